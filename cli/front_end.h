// The arguments that name a Cool program, and the way from them to a checked one.
#pragma once

#include "cli/command_line.h"
#include "cli/streams.h"
#include "semantics/cool/program.h"

namespace cool::cli {

struct DialectArgument {
  std::string name = "manual";

  void declare(CommandLine& line);
  const Dialect& operator*() const { return *find_dialect(name); }
};

struct ProgramArguments {
  std::vector<std::string> files;
  DialectArgument dialect;
  std::optional<std::string> expression;

  // With no help for `-e`, the command has no such option.
  void declare(CommandLine& line, const std::string& expression_help);
};

struct Checked {
  std::unique_ptr<Program> program;
  std::optional<Expression> expression = {};
  bool accepted = false;
};

// Writes the diagnostics to standard error.
Checked check(const ProgramArguments& arguments, CheckOptions options, Streams& io);

}  // namespace cool::cli
