// Where the courses' tools differ from the manual, as one table. See docs/language.md.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "specs/runtime_errors.h"

namespace cool {

struct Dialect {
  std::string_view name;
  bool large_literal_saturates;  // otherwise a literal above 2147483647 is an error
  bool defaults_are_assigned;    // [New] assigns an attribute with no initializer its default again
  bool escapes_are_kept;         // "\n" is two characters until out_string prints it
  bool ordering_on_any_type;     // `<` and `<=` are typed like `=`
  bool in_int_skips_lines;       // otherwise a blank line reads as 0
  bool in_int_saturates;         // otherwise a number out of range reads as 0
  bool main_may_be_inherited;
  bool environment_precedes_store;  // judgments are written `so, E, S`
  std::size_t max_depth;            // open dispatches and `new`s; 0 leaves it to --max-depth
  const ExitMessages* exit_messages;
};

inline constexpr Dialect manual_dialect{
    .name = "manual",
    .large_literal_saturates = false,
    .defaults_are_assigned = true,
    .escapes_are_kept = false,
    .ordering_on_any_type = false,
    .in_int_skips_lines = true,
    .in_int_saturates = false,
    .main_may_be_inherited = false,
    .environment_precedes_store = false,
    .max_depth = 0,
    .exit_messages = &our_exit_messages,
};

inline constexpr Dialect stanford_dialect{
    .name = "stanford",
    .large_literal_saturates = true,
    .defaults_are_assigned = false,
    .escapes_are_kept = false,
    .ordering_on_any_type = false,
    .in_int_skips_lines = false,
    .in_int_saturates = true,
    .main_may_be_inherited = false,
    .environment_precedes_store = false,
    .max_depth = 0,
    .exit_messages = &stanford_exit_messages,
};

inline constexpr Dialect virginia_dialect{
    .name = "virginia",
    .large_literal_saturates = false,
    .defaults_are_assigned = false,
    .escapes_are_kept = true,
    .ordering_on_any_type = true,
    .in_int_skips_lines = false,
    .in_int_saturates = false,
    .main_may_be_inherited = true,
    .environment_precedes_store = true,
    .max_depth = 999,
    .exit_messages = &virginia_exit_messages,
};

inline constexpr std::array dialects{&manual_dialect, &stanford_dialect, &virginia_dialect};

constexpr const Dialect* find_dialect(std::string_view name) {
  for (const Dialect* dialect : dialects) {
    if (dialect->name == name) return dialect;
  }
  return nullptr;
}

}  // namespace cool
