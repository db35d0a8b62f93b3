// What the operators make of values. Ints are 32-bit two's complement, and wrap.
#pragma once

#include "interp/machine/runtime_class.h"

namespace cool::interp {

inline std::int32_t wrap(std::int64_t i) { return static_cast<std::int32_t>(i); }

// `i2` is not 0 for a division.
inline std::int32_t arithmetic(std::int32_t i1, Operator op, std::int32_t i2) {
  if (op == Operator::Add) return wrap(std::int64_t{i1} + i2);
  if (op == Operator::Subtract) return wrap(std::int64_t{i1} - i2);
  if (op == Operator::Multiply) return wrap(std::int64_t{i1} * i2);
  return i2 == -1 ? wrap(-std::int64_t{i1}) : i1 / i2;  // the hardware traps on MIN / -1
}

// What is not about integers is kept out of line, so that rules need not save registers for it.
[[gnu::noinline]] inline bool are_equal_strings(Value v1, Value v2) {
  return is_string(v1) && is_string(v2) && v1.as_string() == v2.as_string();
}

inline bool equal(Value v1, Value v2) {
  if (v1 == v2 || !v1.is_pointer() || !v2.is_pointer()) return v1 == v2;
  return are_equal_strings(v1, v2);
}

[[gnu::noinline]] inline bool compare_others(Value v1, Operator op, Value v2) {
  if (op == Operator::LessEqual && equal(v1, v2)) return true;
  if (v1.is_bool() && v2.is_bool()) return !v1.as_bool() && v2.as_bool();
  return is_string(v1) && is_string(v2) && v1.as_string() < v2.as_string();
}

// Only Ints reach this in the manual's dialect.
inline bool compare(Value v1, Operator op, Value v2) {
  if (v1.is_int() && v2.is_int()) [[likely]] {
    return op == Operator::Less ? v1.as_int() < v2.as_int() : v1.as_int() <= v2.as_int();
  }
  return compare_others(v1, op, v2);
}

}  // namespace cool::interp
