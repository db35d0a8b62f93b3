// What a run says when it ends, in each dialect. In the words, %f, %l and %c stand for the file,
// the line and the column, and %C for a class.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace cool {

enum class Mishap : std::uint8_t {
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
};

struct Endings {
  enum class At : std::uint8_t { NarrowestPlace, DefiningToken, FirstToken };

  bool are_a_courses;  // and so on standard output, with status 0
  At at;
  std::string_view success;
  std::array<std::string_view, 10> mishaps;
  std::string_view stack_overflow = {};  // if the course has words for it
  int status_of_abort = 0;

  constexpr std::string_view operator[](Mishap mishap) const {
    return mishaps[static_cast<std::size_t>(mishap)];
  }
};

inline constexpr std::string_view out_of_range =
    "%f:%l:%c: runtime error: substring out of range\n";
inline constexpr Endings our_endings{
    .are_a_courses = false,
    .at = Endings::At::NarrowestPlace,
    .success = "",
    .mishaps = {"%f:%l:%c: runtime error: dispatch on void\n",
                "%f:%l:%c: runtime error: dispatch on void\n",
                "%f:%l:%c: runtime error: case on void\n",
                "%f:%l:%c: runtime error: no case branch for class %C\n",
                "%f:%l:%c: runtime error: division by zero\n", out_of_range, out_of_range,
                out_of_range, out_of_range,
                "%f:%l:%c: runtime error: abort called from class %C\n"},
};

inline constexpr Endings stanford_endings{
    .are_a_courses = true,
    .at = Endings::At::DefiningToken,
    .success = "COOL program successfully executed\n",
    .mishaps = {"%f:%l: Dispatch to void.\n", "%f:%l: Dispatch to void.\n",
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
inline constexpr Endings virginia_endings{
    .are_a_courses = true,
    .at = Endings::At::FirstToken,
    .success = "",
    .mishaps = {"ERROR: %l: Exception: dispatch on void\n",
                "ERROR: %l: Exception: static dispatch on void\n",
                "ERROR: %l: Exception: case on void\n",
                "ERROR: %l: Exception: case without matching branch: %C(...)\n",
                "ERROR: %l: Exception: division by zero\n", virginia_out_of_range,
                virginia_out_of_range, virginia_out_of_range, virginia_out_of_range, "abort\n"},
    .stack_overflow = "ERROR: %l: Exception: stack overflow\n",
    .status_of_abort = 1,
};

}  // namespace cool
