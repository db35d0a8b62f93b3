// The ways in which a run can fail, and what it says when it ends, in each dialect. In a message,
// %f, %l and %c stand for the file, the line and the column, and %C for a class.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "specs/status.h"

namespace cool {

enum class ErrorKind : std::uint8_t {
  DispatchOnVoid,
  StaticDispatchOnVoid,
  CaseOnVoid,
  NoCaseBranch,
  DivisionByZero,
  NegativePosition,  // these four are of `substr`, in the order in which they are tested
  PositionPastTheEnd,
  NegativeCount,
  CountPastTheEnd,
  Abort,
  StackOverflow,

  // No course has a message for the rest.
  HeapOverflow,
  StepLimit,
  Unsound,  // a value does not conform to its static type
  Interrupted,
  OutputFailed,
};

// `subject` is the class that the message names, or what is unsound.
inline std::string words_of(ErrorKind kind, const std::string& subject) {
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

constexpr Status status_of(ErrorKind kind) {
  if (kind == ErrorKind::Unsound) return Status::InternalFault;
  if (kind == ErrorKind::OutputFailed) return Status::Usage;
  const bool is_limit = kind == ErrorKind::StackOverflow || kind == ErrorKind::HeapOverflow ||
                        kind == ErrorKind::StepLimit;
  return is_limit ? Status::Limit : Status::RuntimeError;
}

struct ExitMessages {
  // Which token of an expression gives an error its place.
  enum class At : std::uint8_t { NarrowestPlace, DefiningToken, FirstToken };

  bool go_to_standard_output;  // as the courses' do; the status is then 0
  At at;
  std::string_view success;
  std::array<std::string_view, static_cast<std::size_t>(ErrorKind::StackOverflow) + 1> errors;
  int status_of_abort = 0;

  // "" if there is none.
  constexpr std::string_view operator[](ErrorKind kind) const {
    return kind <= ErrorKind::StackOverflow ? errors[static_cast<std::size_t>(kind)] : "";
  }
};

inline constexpr std::string_view out_of_range =
    "%f:%l:%c: runtime error: substring out of range\n";
inline constexpr ExitMessages our_exit_messages{
    .go_to_standard_output = false,
    .at = ExitMessages::At::NarrowestPlace,
    .success = "",
    .errors = {"%f:%l:%c: runtime error: dispatch on void\n",
               "%f:%l:%c: runtime error: dispatch on void\n",
               "%f:%l:%c: runtime error: case on void\n",
               "%f:%l:%c: runtime error: no case branch for class %C\n",
               "%f:%l:%c: runtime error: division by zero\n", out_of_range, out_of_range,
               out_of_range, out_of_range, "%f:%l:%c: runtime error: abort called from class %C\n"},
};

inline constexpr ExitMessages stanford_exit_messages{
    .go_to_standard_output = true,
    .at = ExitMessages::At::DefiningToken,
    .success = "COOL program successfully executed\n",
    .errors = {"%f:%l: Dispatch to void.\n", "%f:%l: Dispatch to void.\n",
               "%f:%lMatch on void in case statement.\n",
               "No match in case statement for Class %C\n",
               "  Exception 9  [Breakpoint/Division by 0]  Execution aborted\n",
               "Index to substr is negative\nExecution aborted.\n",
               "Index to substr is too big\nExecution aborted.\n",
               "Length to substr is negative\nExecution aborted.\n",
               "Length to substr too long\nExecution aborted.\n", "Abort called from class %C\n"},
};

inline constexpr std::string_view virginia_out_of_range =
    "ERROR: 0: Exception: String.substr out of range\n";
inline constexpr ExitMessages virginia_exit_messages{
    .go_to_standard_output = true,
    .at = ExitMessages::At::FirstToken,
    .success = "",
    .errors = {"ERROR: %l: Exception: dispatch on void\n",
               "ERROR: %l: Exception: static dispatch on void\n",
               "ERROR: %l: Exception: case on void\n",
               "ERROR: %l: Exception: case without matching branch: %C(...)\n",
               "ERROR: %l: Exception: division by zero\n", virginia_out_of_range,
               virginia_out_of_range, virginia_out_of_range, virginia_out_of_range, "abort\n",
               "ERROR: %l: Exception: stack overflow\n"},
    .status_of_abort = 1,
};

}  // namespace cool
