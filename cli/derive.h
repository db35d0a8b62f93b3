// The options that ask for a derivation, and the writing of one.
#pragma once

#include "cli/command_line.h"
#include "cli/streams.h"
#include "semantics/core/derivation/render.h"
#include "semantics/core/derivation/where.h"

namespace cool::cli {

struct DeriveArguments {
  bool derive = false;
  std::string format;
  std::optional<std::string> at;
  std::optional<std::string> output;
  bool is_ascii = false;

  void declare(CommandLine& line, const std::string& judgment);

  // Any of the options asks for one.
  bool is_wanted() const { return derive || !format.empty() || at || output || is_ascii; }
  bool takes_standard_output() const { return is_wanted() && output.value_or("-") == "-"; }
  derivation::Where where() const {
    return at ? derivation::Where::parse(*at) : derivation::Where();
  }

  // With no --format, the ending of the output's name chooses it.
  void write(const derivation::Document& document, Streams& io) const;
};

// As wide as the terminal, or as COLUMNS says.
derivation::TextStyle text_style_for(const OutputStream& stream);

}  // namespace cool::cli
