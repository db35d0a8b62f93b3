// An observer that waits, at each beginning and end of a judgment, for the user to say how far to
// go.
#pragma once

#include "repl/console/console.h"
#include "repl/stepper/breakpoints.h"
#include "repl/stepper/moment_view.h"
#include "support/cli/streams.h"

namespace cool::repl {

class Stepper : public interp::Observer {
 public:
  Stepper(const Session& session, Breakpoints& breakpoints, Console& console, cli::Streams& io)
      : session_(session), breakpoints_(breakpoints), console_(console), io_(io) {}

  void attach(interp::Machine& machine) override {
    machine_ = &machine;
    machine.observer_takes_interrupts = true;
  }
  void begin(const interp::Judgment& judgment) override;
  void establish(const interp::Fact& fact) override;
  void conclude(const interp::Judgment& judgment, interp::Rule rule, interp::Value v,
                interp::StoreId S) override;
  void tail_premise(interp::Rule rule, const interp::Judgment& last_premise) override;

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
  void on_moment(const Moment& moment);
  bool should_stop();
  void prompt_for_commands();
  bool execute(std::string_view line);  // returns whether to go forward
  void go_back();
  void show_rule_named(const std::string& name);
  const Frame& innermost_open() const;

  const Session& session_;
  Breakpoints& breakpoints_;
  Console& console_;
  cli::Streams& io_;
  interp::Machine* machine_ = nullptr;
  Timeline timeline_;
  MomentView view_{session_, timeline_};

  bool next_is_body_ = false;
  const Method* entered_ = nullptr;
  std::optional<std::size_t> until_depth_;  // go on to an end at most so deep; or else one step
  std::string last_line_ = "step";
  bool was_quit_ = false;
};

}  // namespace cool::repl
