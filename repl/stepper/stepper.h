// Waits, at each beginning and end of a judgment, for the user to say how far to go.
#pragma once

#include "repl/backend.h"

namespace cool::repl {

class Stepper {
 public:
  Stepper(SteppedRun& run, const Backend& backend, Breakpoints& breakpoints, Terminal terminal)
      : run_(run),
        backend_(backend),
        breakpoints_(breakpoints),
        console_(terminal.console),
        io_(terminal.io) {}

  // The run calls this at each new moment, and must end if the user has quit.
  void on_moment();
  bool was_quit() const { return was_quit_; }

  struct Command {
    std::string_view name;
    std::string_view arguments;
    std::string_view help;
  };
  static const std::vector<Command>& commands();
  static const Command* find_command(std::string_view abbreviation);
  static std::string help();

 private:
  bool should_stop();
  void prompt_for_commands();
  bool execute(std::string_view line);  // returns whether to go forward
  void go_back();
  void show_rule_named(const std::string& name);

  SteppedRun& run_;
  const Backend& backend_;
  Breakpoints& breakpoints_;
  Console& console_;
  cli::Streams& io_;

  std::optional<std::size_t> until_depth_;  // go on to an end at most so deep; or else one step
  std::string last_line_ = "step";
  bool was_quit_ = false;
};

}  // namespace cool::repl
