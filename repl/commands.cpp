// The commands that start with a colon.
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "cli/derive.h"
#include "cli/output.h"
#include "interp/derive/recorder.h"
#include "repl/inspect.h"
#include "repl/repl.h"
#include "repl/stepper.h"
#include "semantics/cool/derive/typing_recorder.h"
#include "semantics/cool/syntax/printer.h"
#include "semantics/core/encoding.h"
#include "semantics/core/files.h"
#include "semantics/core/spelling.h"
#include "semantics/core/text.h"

namespace cool::repl {
namespace {

constexpr std::string_view run_the_program = "(new Main).main()";
constexpr std::string_view saved_header = "-- Classes saved by cool-repl.\n";

// Takes the options off the front of `:derive`'s arguments.
cli::DeriveArguments take_derive_options(std::string_view& arguments, interp::Folding& folding) {
  std::vector<std::string> words;
  while (arguments.starts_with('-')) {
    words.push_back(take_word(arguments));
    const bool value_follows =
        words.back() != "--ascii" && words.back().find('=') == std::string::npos;
    if (value_follows && !arguments.empty()) words.push_back(take_word(arguments));
  }
  cli::DeriveArguments options;
  cli::parse_command_line({":derive", "", ""}, words, [&](cli::CommandLine& line) {
    options.declare(line, "");
    line.count("--depth", folding.depth, "");
    line.count("--turns", folding.turns, "");
  });
  if (arguments.empty()) throw CommandError("an expression must follow the options");
  if (options.output) cli::refuse_to_overwrite({}, *options.output);
  folding.turns = std::min(folding.turns, interp::Folding::most_turns);
  return options;
}

}  // namespace

// An abbreviation means the first command that it fits.
auto Repl::commands() -> const std::vector<Command>& {
  static const std::vector<Command> all{
      {"type", "e", "The static type of e", &Repl::type},
      {"derive", "e", "Evaluate e, and show its derivation", &Repl::derive},
      {"derive-type", "e", "The derivation of e's type; both take -o FILE and --format=F",
       &Repl::derive_type},
      {"step", "[e]", "Evaluate e, or the program, one judgment at a time", &Repl::step},
      {"env", "", "The variables", &Repl::env},
      {"store", "", "E, and what it reaches of S", &Repl::store},
      {"class", "C", "The attributes and methods of C", &Repl::one_class},
      {"classes", "", "The inheritance tree", &Repl::classes},
      {"asm", "C.m", "The MIPS code of a method", &Repl::assembly},
      {"load", "FILE...", "Define the classes of the files", &Repl::load_files},
      {"reload", "", "Read the loaded files again", &Repl::reload},
      {"run", "", "Evaluate (new Main).main()", &Repl::run_main},
      {"rule", "[NAME]", "A rule of the manual, or the names of all", &Repl::rule},
      {"save", "FILE", "Write the classes as a Cool source file", &Repl::save},
      {"reset", "", "Forget all classes, variables and breakpoints", &Repl::reset},
      {"help", "", "This list", &Repl::help},
      {"quit", "", "Leave; so does Ctrl-D", &Repl::quit},
  };
  return all;
}

auto Repl::find_command(std::string_view abbreviation) -> const Command* {
  const std::string_view start = abbreviation == "dt"  ? "derive-type"
                                 : abbreviation == "?" ? "help"
                                 : abbreviation == "i" || abbreviation == "info"
                                     ? "class"  // as in GHCi
                                     : abbreviation;
  for (const Command& command : commands()) {
    if (!start.empty() && command.name.starts_with(start)) return &command;
  }
  return nullptr;
}

void Repl::handle_command(std::string_view text) {
  const std::string name = take_word(text);
  const Command* command = find_command(name);
  if (command == nullptr) {
    SpellingGuess guess(name);
    for (const Command& one : commands()) guess.consider(one.name);
    throw CommandError(fmt::format(
        "there is no command `:{}`; {}", name,
        guess.best().empty() ? "`:help` lists them" : "did you mean `:" + guess.best() + "`?"));
  }
  const bool has_arguments =
      !text.empty() && !(command->arguments.empty() && text.starts_with("--"));
  if (has_arguments == command->arguments.empty() && !command->arguments.starts_with('[')) {
    throw CommandError(fmt::format("write `:{}{}{}`", command->name, has_arguments ? "" : " ",
                                   command->arguments));
  }
  (this->*command->run)(text);
}

void Repl::help(std::string_view /*arguments*/) {
  io_.out
      << "An expression is evaluated, and its value becomes `it`. `let x : Int <- 5` binds x, and\n"
         "`class A { … }` defines or redefines a class. Unfinished input goes on; Ctrl-C drops "
         "it.\n\n";
  for (const Command& command : commands()) {
    std::string shortest(command.name == "derive-type" ? "dt" : command.name.substr(0, 1));
    while (find_command(shortest) != &command)
      shortest = command.name.substr(0, shortest.size() + 1);
    io_.out << fmt::format("  {:<16} {:<8} {}\n",
                           fmt::format(":{} {}", command.name, command.arguments), ":" + shortest,
                           command.help);
  }
}

void Repl::type(std::string_view arguments) {
  if (const auto e = check(arguments)) {
    io_.out << fmt::format("{} : {}\n", printable(print_line(*e->root, *settings_.dialect)),
                           e->root->type.name());
  }
}

void Repl::derive(std::string_view arguments) {
  interp::Folding folding;
  const cli::DeriveArguments options = take_derive_options(arguments, folding);
  const std::optional<Expression> e = check(arguments);
  if (!e) return;
  interp::Recorder recorder(session_->program(), options.where(), folding);
  const interp::Result result = session_->interpreter().run(*e, {&recorder});
  std::vector<SourcePtr> sources = session_->program().tree.sources;
  sources.push_back(e->tree.sources.front());
  const derivation::Document document = recorder.finish(result.error, std::move(sources));
  io_.out.start_line();
  options.write(document, io_);
  show_result(*e, result);
}

void Repl::derive_type(std::string_view arguments) {
  interp::Folding unused;
  const cli::DeriveArguments options = take_derive_options(arguments, unused);
  TypingRecorder recorder(options.where(), *settings_.dialect);
  check(arguments, &recorder);
  const derivation::Document document = recorder.finish();
  if (!document.derivations.empty()) options.write(document, io_);
}

void Repl::step(std::string_view arguments) {
  const std::optional<Expression> e = check(arguments.empty() ? run_the_program : arguments);
  if (!e) return;
  Stepper stepper(*session_, breakpoints_, console_, io_);
  const interp::Result result = session_->interpreter().run(*e, {&stepper});
  if (!stepper.was_quit()) show_result(*e, result);
}

void Repl::run_main(std::string_view /*arguments*/) {
  if (session_->program().entry == nullptr)
    throw CommandError("there is no class `Main` that defines `main()`; `:load` a program first");
  if (const auto error = session_->interpreter().run_main().error) report(*error);
}

void Repl::env(std::string_view /*arguments*/) {
  if (session_->variables().empty()) io_.out << "No variables; `let x : Int <- 5` makes one.\n";
  for (const Formal& x : session_->variables()) show_binding(x);
}

void Repl::store(std::string_view /*arguments*/) { io_.out << show_store(*session_); }
void Repl::rule(std::string_view arguments) {
  io_.out << show_rule(arguments, cli::text_style_for(io_.out));
}
void Repl::one_class(std::string_view arguments) {
  io_.out << show_class(session_->program(), arguments);
}
void Repl::classes(std::string_view /*arguments*/) {
  io_.out << show_class_tree(session_->program());
}
void Repl::assembly(std::string_view arguments) {
  io_.out << show_assembly(session_->program(), arguments);
}
void Repl::quit(std::string_view /*arguments*/) { is_done_ = true; }

void Repl::load_files(std::string_view arguments) {
  std::error_code ignored;
  if (std::filesystem::is_regular_file(arguments, ignored)) {  // one name, even with blanks in it
    load({std::string(arguments)});
    return;
  }
  std::vector<std::string> files;
  while (!arguments.empty()) files.push_back(take_word(arguments));
  load(files);
}

void Repl::reload(std::string_view /*arguments*/) {
  std::vector<std::string> files = session_->definitions().files();
  files.insert(files.end(), rejected_files_.begin(), rejected_files_.end());
  if (files.empty()) throw CommandError("no file has been loaded");
  load(files);
}

void Repl::save(std::string_view arguments) {
  const bool is_forced = arguments.starts_with("--force ");
  if (is_forced) take_word(arguments);
  const std::string path = take_word(arguments);
  if (!arguments.empty())
    throw CommandError("`:save` takes one file; put a name with blanks in quotes");
  std::error_code ignored;
  if (!is_forced && std::filesystem::is_regular_file(path, ignored) &&
      !decode_text(read_file(path, 200)).starts_with(saved_header)) {
    throw CommandError(fmt::format(
        "`{}` exists, and was not written by `:save`; `:save --force` overwrites it", path));
  }
  const auto& classes = session_->program().tree.classes;
  if (classes.empty()) throw CommandError("there are no classes to save");
  std::string text(saved_header);
  for (const Class& C : classes) text += fmt::format("\n{};\n", C.span.text());
  write_file(path, text);
  io_.out << fmt::format("Saved {} {} in {}{}.\n", classes.size(),
                         classes.size() == 1 ? "class" : "classes", printable(path),
                         session_->variables().empty() ? "" : "; variables are not saved");
}

}  // namespace cool::repl
