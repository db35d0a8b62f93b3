// The words that spim keeps for itself, beyond the instructions that are simulated.
#pragma once

#include <string_view>

namespace cool::spim {

// A directive for debuggers and other assemblers, which changes nothing.
struct IgnoredDirective {
  std::string_view name;
  // A letter for each: `r`egister, `n`umber, `s`tring or `l`abel. One in upper case is optional.
  std::string_view operands;
};

// Null if there is none of that name.
const IgnoredDirective* find_ignored_directive(std::string_view name);

bool is_floating_point(std::string_view word);  // an instruction or a directive
bool is_floating_point_register(std::string_view word);

// spim 8.0 knows the names of these instructions of MIPS32 release 2, and ignores them.
bool is_of_release_2(std::string_view word);

// Whether spim refuses the word as a label: in every version, or only in 8.0.
bool is_reserved(std::string_view word);
bool is_reserved_in_spim_8(std::string_view word);

}  // namespace cool::spim
