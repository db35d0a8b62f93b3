// A run as the stepper sees it: a series of moments, of which one is shown.
#pragma once

#include "support/diagnostics/report.h"

namespace cool::repl {

enum class MomentKind { Begin, NextIteration, End };

// What breakpoints are compared with.
struct Place {
  std::string rule;           // at a beginning that may be a pair of rules, such as "If"
  std::string rule_at_start;  // of the same judgment
  Span span;
  Span outer_span;     // of the judgment around it, unless this is a body
  std::string method;  // `Class.method`, if this is its body
};

class SteppedRun {
 public:
  virtual ~SteppedRun() = default;

  virtual MomentKind kind() const = 0;
  virtual std::size_t depth() const = 0;  // the open judgments, with this one
  virtual bool has_premises() const = 0;
  virtual Place place() const = 0;

  // A judgment with no premises is one step: its end.
  bool is_a_step() const { return kind() != MomentKind::Begin || has_premises(); }

  virtual bool is_at_present() const = 0;
  virtual bool can_go_back() const = 0;
  virtual void go_back() = 0;
  virtual void go_forward() = 0;
  virtual bool take_interrupt() = 0;

  // With what has changed in E and S since this was last called. It selects the innermost call.
  virtual std::string judgment(Colour colour) = 0;

  // These look at the selected call.
  virtual std::string value_of(
      const std::string& path) = 0;  // a variable or self, then attributes: `l.tail`
  virtual std::string environment() = 0;
  virtual std::string store() = 0;

  std::string call_stack() const;
  std::string select_caller(std::size_t levels);
  std::string select_callee(std::size_t levels);

 protected:
  // Calls count from the innermost. One past the outermost stands for the REPL's input.
  virtual std::size_t call_count() const = 0;
  virtual std::string describe_call(std::size_t call) const = 0;
  virtual Span span_within(std::size_t call) const = 0;  // of its innermost judgment

  // "[Rule] e : result    at place", and the line of the source.
  static std::string heading(const std::string& rule, const std::string& e,
                             const std::string& result, Span span, Colour colour);

  std::size_t selected_call_ = 0;

 private:
  std::string describe_selected() const;
};

}  // namespace cool::repl
