#include "interp/machine/runtime_error.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "support/text/text.h"

namespace cool::interp {
namespace {

std::string render_group(const CallGroup& group) {
  std::string text;
  for (const Activation& call : group.calls) {
    const bool is_entry = call.site->span == place_of(*call.site);  // nobody wrote that call
    text += fmt::format("  in {}{}\n", describe(call),
                        is_entry ? "" : ", called at " + place_of(*call.site).place());
  }
  if (group.times == 1) return text;
  const std::string what = group.calls.size() == 1 ? "call" : counted(group.calls.size(), "call");
  return text +
         fmt::format("  (the {} above: {} times in a row)\n", what, with_commas(group.times));
}

}  // namespace

// The innermost and the outermost groups tell the story.
std::string render_stack(const std::vector<CallGroup>& stack) {
  constexpr std::size_t inner = 12;
  constexpr std::size_t outer = 6;
  std::string text;
  std::size_t hidden = 0;
  for (std::size_t i = 0; i < stack.size(); ++i) {
    if (i >= inner && i + outer < stack.size()) {
      hidden += stack[i].calls.size() * stack[i].times;
      continue;
    }
    if (hidden > 0)
      text += fmt::format("  ({} not shown)\n", counted(std::exchange(hidden, 0), "call"));
    text += render_group(stack[i]);
  }
  return text;
}

std::string RuntimeError::message() const {
  switch (kind) {
    case ErrorKind::DispatchOnVoid:
    case ErrorKind::StaticDispatchOnVoid: return "dispatch on void";
    case ErrorKind::CaseOnVoid: return "case on void";
    case ErrorKind::NoCaseBranch: return "no case branch for class " + subject;
    case ErrorKind::DivisionByZero: return "division by zero";
    case ErrorKind::NegativePosition:
    case ErrorKind::PositionPastTheEnd:
    case ErrorKind::NegativeCount:
    case ErrorKind::CountPastTheEnd: return "substring out of range";
    case ErrorKind::Abort: return "abort called from class " + subject;
    case ErrorKind::StackOverflow: return "stack overflow";
    case ErrorKind::HeapOverflow: return "heap overflow";
    case ErrorKind::StepLimit: return "step limit reached";
    case ErrorKind::Unsound: return "unsound: " + subject;
    case ErrorKind::Interrupted: return "interrupted";
    case ErrorKind::OutputFailed: return "the output cannot be written";
  }
  return {};
}

Status RuntimeError::status() const {
  if (kind == ErrorKind::Unsound) return Status::InternalFault;
  if (kind == ErrorKind::OutputFailed) return Status::Usage;
  const bool is_limit = kind == ErrorKind::StackOverflow || kind == ErrorKind::HeapOverflow ||
                        kind == ErrorKind::StepLimit;
  return is_limit ? Status::Limit : Status::RuntimeError;
}

std::vector<CallGroup> fold_repeats(const std::vector<Activation>& calls) {
  constexpr std::size_t longest_cycle = 12;
  std::vector<CallGroup> groups;
  for (auto first = calls.begin(); first != calls.end();) {
    std::ptrdiff_t length = 1;
    std::ptrdiff_t times = 1;
    for (std::ptrdiff_t period = 1;
         period <= std::ptrdiff_t{longest_cycle} && period * 3 <= calls.end() - first; ++period) {
      const auto run = std::mismatch(first + period, calls.end(), first).first - first;
      if (run >= period * 3) {
        length = period;
        times = run / period;
        break;
      }
    }
    groups.push_back({{first, first + length}, static_cast<std::size_t>(times)});
    first += length * times;
  }
  return groups;
}

std::string describe(const Activation& call) {
  return call.method != nullptr ? call.method->full_name() : "new " + call.instantiated->name.text;
}

std::string render(const RuntimeError& error, Colour colour) {
  const Span place = error.place();
  std::string text =
      render_heading(place, Severity::Error, "runtime error", error.message(), colour);
  text += render_excerpt(place, colour);
  if (!error.detail.empty())
    text += render_heading(place, Severity::Note, "note", error.detail, colour);
  return text + render_stack(error.stack);
}

}  // namespace cool::interp
