// The limits on what the front end accepts. docs/language.md states them for users.
#pragma once

#include <cstddef>

namespace cool::limits {

inline constexpr std::size_t source_bytes = std::size_t{32} << 20;
inline constexpr std::size_t nesting = 20'000;      // the height of an expression's tree
inline constexpr std::size_t string_length = 1024;  // of a constant (manual, 7.1)
inline constexpr std::size_t errors = 100;          // reported for one program

}  // namespace cool::limits
