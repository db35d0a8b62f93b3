// The stepper's moment in words: the judgment, its variables, and the calls that lead to it.
#pragma once

#include "repl/inspect.h"
#include "repl/stepper/timeline.h"

namespace cool::repl {

class MomentView {
 public:
  MomentView(const Session& session, const Timeline& timeline)
      : session_(session), timeline_(timeline) {}

  // With what has changed in E and S since this was last called.
  std::string judgment(Colour colour);

  // These look at the selected call, which `judgment` resets to the innermost.
  std::string value_of(const std::string& path);  // a variable or self, then attributes: `l.tail`
  std::string environment();
  std::string store();

  std::string call_stack() const;
  std::string select_caller(std::size_t levels);
  std::string select_callee(std::size_t levels);

 private:
  // The part of the open judgments that one call has made, as indexes of the timeline's frames.
  struct OpenCall {
    std::size_t body;
    std::size_t innermost;
  };

  std::vector<OpenCall> open_calls() const;  // innermost first; the last is the REPL's input
  std::string describe(const OpenCall& call) const;
  std::string describe_selected() const;
  std::size_t selected_frame() const;
  std::vector<Variable> variables(std::size_t frame) const;  // those that are not hidden
  std::string listed(const std::vector<Variable>& variables);
  std::string environment_changes(const std::vector<Variable>& E);
  std::string store_changes(const std::vector<Variable>& E);

  const Session& session_;
  const Timeline& timeline_;
  derivation::Document unused_;
  interp::DisplayNames names_{unused_, session_.program().dialect};
  std::optional<std::vector<Variable>> shown_E_;
  std::uint64_t shown_writes_ = 0;
  std::size_t selected_call_ = 0;  // counted from the innermost
};

}  // namespace cool::repl
