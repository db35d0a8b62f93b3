// A moment of the evaluator in words: the judgment, its variables, and the calls that lead to it.
#pragma once

#include "repl/evaluator/inspect.h"
#include "repl/evaluator/timeline.h"

namespace cool::repl {

class MomentView : public SteppedRun {
 public:
  MomentView(const Session& session, Timeline& timeline) : session_(session), timeline_(timeline) {}

  MomentKind kind() const override { return timeline_.now().kind; }
  std::size_t depth() const override { return timeline_.frames().size(); }
  bool has_premises() const override;
  Place place() const override;

  bool is_at_present() const override { return timeline_.is_at_present(); }
  bool can_go_back() const override { return timeline_.can_go_back(); }
  void go_back() override { timeline_.go_back(); }
  void go_forward() override { timeline_.go_forward(); }
  bool take_interrupt() override { return interp::Machine::take_interrupt(); }

  std::string judgment(Colour colour) override;
  std::string value_of(const std::string& path) override;
  std::string environment() override;
  std::string store() override;

 private:
  // The part of the open judgments that one call has made, as indexes of the timeline's frames.
  struct OpenCall {
    std::size_t body;
    std::size_t innermost;
  };

  std::vector<OpenCall> open_calls() const;  // innermost first; the last is the REPL's input
  std::size_t call_count() const override { return open_calls().size() - 1; }
  std::string describe_call(std::size_t call) const override;
  Span span_within(std::size_t call) const override;
  std::size_t selected_frame() const;
  std::vector<Variable> variables(std::size_t frame) const;  // those that are not hidden
  std::string listed(const std::vector<Variable>& variables);
  std::string environment_changes(const std::vector<Variable>& E);
  std::string store_changes(const std::vector<Variable>& E);

  const Session& session_;
  Timeline& timeline_;
  derivation::Document unused_;
  interp::DisplayNames names_{unused_, session_.program().dialect};
  std::optional<std::vector<Variable>> shown_E_;
  std::uint64_t shown_writes_ = 0;
};

}  // namespace cool::repl
