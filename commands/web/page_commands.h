// The commands that only the playground has.
#pragma once

#include "codegen/compile.h"
#include "commands/options/rule_options.h"
#include "editor/hover.h"
#include "editor/position.h"
#include "editor/problems.h"
#include "playground/page_repl.h"
#include "playground/problems_json.h"
#include "support/system/files.h"
#include "support/text/encoding.h"

namespace cool {

struct DocumentArguments {
  cli::ProgramArguments input;
  cli::RuleArguments rules;

  void declare(cli::CommandLine& line) {
    input.declare(line, "");
    rules.declare(line);
  }

  SourcePtr source() const { return read_source(input.files.at(0)); }
  editor::Settings settings() const {
    return {.dialect = &*input.dialect, .rules = read_sources(rules.files), .needs_main = true};
  }
};

struct ProblemsCommand : DocumentArguments {
  Status run(cli::Streams& io) const {
    const SourcePtr file = source();
    io.out << playground::problems_json(editor::problems_in(file, settings()), *file);
    return Status::Success;
  }
};

struct HoverCommand : DocumentArguments {
  std::uint64_t line_number = 0;
  std::uint64_t character = 0;

  void declare(cli::CommandLine& line) {
    DocumentArguments::declare(line);
    line.count("--line", line_number, "From 0", 0);
    line.count("--character", character, "From 0, in UTF-16 units", 0);
  }

  Status run(cli::Streams& io) const {
    const SourcePtr file = source();
    const std::uint32_t offset = editor::offset_of(
        *file, {static_cast<std::uint32_t>(line_number), static_cast<std::uint32_t>(character)});
    if (const auto hover = editor::hover_in(file, offset, settings()))
      io.out << hover->in_one_line();
    return Status::Success;
  }
};

struct AssemblyCommand {
  cli::ProgramArguments input;
  codegen::Options options;

  void declare(cli::CommandLine& line) {
    input.declare(line, "");
    line.level("-O", options.optimises, "Optimise");
  }

  Status run(cli::Streams& io) {
    const Checked checked = cli::check(input, {}, io);
    if (!checked.accepted) return Status::Rejected;
    options.dialect = &*input.dialect;
    options.exit_messages = options.dialect->exit_messages;
    io.out << compile(*checked.program, options);
    return Status::Success;
  }
};

// A later call in the same instance goes on with the first one's classes and variables.
struct PageReplCommand : DocumentArguments {
  std::optional<std::string> prompts;
  std::uint64_t max_depth = 0;
  std::uint64_t max_heap = 0;

  void declare(cli::CommandLine& line) {
    DocumentArguments::declare(line);
    line.text("--prompts", "FILE", prompts, "Write each prompt there, as a line");
    line.count("--max-depth", max_depth, "Allow N open calls");
    line.size("--max-heap", max_heap, "Allow SIZE of objects");
  }

  Status run(cli::Streams& io) const {
    static std::unique_ptr<rulebook::Rulebook> book;
    static std::optional<playground::PageRepl> repl;
    if (!repl) {
      if (rules.are_given()) book = rules.load(*input.dialect, io);
      if (rules.are_given() && !book) return Status::Rejected;
      repl.emplace(repl::Settings{&*input.dialect, max_depth, max_heap, book.get()}, input.files,
                   prompts.value());
    }
    repl->run();
    return Status::Success;
  }
};

// A file that the user opens, as every command would read it.
struct DecodeCommand {
  std::vector<std::string> files;
  std::optional<std::string> output;

  void declare(cli::CommandLine& line) {
    line.operands("FILE", files, "As it was saved");
    line.text("-o", "OUT", output, "For its text");
  }

  Status run(cli::Streams& io) const {
    const SourcePtr source = read_source(files.at(0));
    if (looks_binary(source->text())) return Status::Rejected;
    io.write_output(output.value(), source->text());
    return Status::Success;
  }
};

}  // namespace cool
