// The stepper's moment in words: the judgment, its variables, and the calls that lead to it.
#pragma once

#include "interp/derive/naming.h"
#include "repl/session.h"
#include "repl/timeline.h"

namespace cool::repl {

class MomentView {
 public:
  MomentView(const Session& session, const Timeline& timeline)
      : session_(session), timeline_(timeline) {}

  // With what has changed in E and S since this was last called.
  std::string judgment(Colour colour);

  std::string variable(const std::string& name);
  std::string environment();
  std::string call_stack() const;

 private:
  struct Variable {
    std::string name;
    interp::Location l;
    interp::Place place;

    bool operator==(const Variable&) const = default;
  };

  std::vector<Variable> variables() const;  // those that are not hidden
  std::string listed(const std::vector<Variable>& variables);
  std::string environment_changes(const std::vector<Variable>& E);
  std::string store_changes(const std::vector<Variable>& E);

  const Session& session_;
  const Timeline& timeline_;
  derivation::Document unused_;
  interp::Naming names_{unused_, session_.program().dialect};
  std::optional<std::vector<Variable>> shown_E_;
  std::uint64_t shown_writes_ = 0;
};

}  // namespace cool::repl
