// The forms of Int, Bool and String.
#include "difftest/generator/writer.h"

namespace cool::difftest {

Text Writer::integer() {
  if (!state_.may_overflow() || !plan_.has(Trait::BoundaryIntegers) || random_.chance(55)) {
    const int i = random_.chance(75) ? random_.between(-3, 9) : random_.between(-999, 999);
    return i < 0 ? "~" + std::to_string(-i) : std::to_string(i);
  }
  if (random_.chance(15))
    return std::to_string(0x10020000 + 4 * random_.below(200));  // in spim's heap
  return random_.pick({"2147483647", "2147483647", "2147483646", "~2147483647 - 1",
                       "~2147483647 - 1", "~2147483647", "~1", "1073741824", "32767", "32768",
                       "~32768", "~32769", "65535", "65536", "46341", "007"});
}

// A compiler may put a constant operand in the instruction, where it has 8 or 16 bits.
auto Writer::constant_operand(const Goal& goal) -> Attempt {
  const int limit = random_.pick({128, 256, 32768, 32768, 32768, 65536});
  const Text digits = std::to_string(limit + random_.pick({-1, 0, 0, 1}));
  const Text constant = random_.chance(30) ? "~" + digits : digits;
  const Text other = logged(expression(int_id), {int_id});
  const Text op = goal.type.cls == int_id ? random_.pick({" + ", " + ", " - "})
                                          : random_.pick({" < ", " <= ", " = "});
  const Text e = random_.chance(60) ? cat({other, op, constant}) : cat({constant, op, other});
  return goal.type.cls == int_id ? small(e) : e;
}

Text Writer::string() {
  Text text = "\"";
  for (int pieces = random_.between(0, 3); pieces > 0; --pieces) {
    if (!plan_.has(Trait::Escapes) || random_.chance(state_.options.portable ? 75 : 50)) {
      text += random_.pick(
          {"a", "a", "b", "ab", "abc", "cool", "hello", "A", "Int", "0", " ", "0123456789"});
    } else if (random_.chance(8) && !state_.options.dialect->escapes_are_kept) {
      text += "\\\n";
    } else if (state_.options.portable) {
      text += random_.pick(
          {"\\n", "\\t", "\\t", "\\\"", "\\\\x", "\\b", "\\f", "\\q", "--", "(*", "*)"});
    } else {
      text += random_.pick({"\\n", "\\t", "\\b", "\\f", "\\\\", "\\\"", "\\0", "\\q", "\\\\n", "\t",
                            "#", "%s", "--", "(*", "*/", "'", "é", "?\?/", "\x7F"});
    }
  }
  return text + "\"";
}

// Where overflow must not happen, every Int stays within 1000, whose square fits.
Text Writer::small(const Text& e) const {
  return state_.may_overflow() || !plan_.log.has("small") ? e : cat({"(new Log).small(", e, ")"});
}

auto Writer::arithmetic(const Goal& /*goal*/) -> Attempt {
  if (random_.chance(12)) return "~" + operand(int_id);

  // With nothing to keep a product small, one factor is a digit.
  const bool needs_small_factor = !state_.may_overflow() && !plan_.log.has("small");
  Text text = operand(int_id);
  for (int i = 0, count = random_.chance(25) ? 2 : 1; i < count; ++i) {
    const Text op = random_.pick({" + ", " - ", " * "});
    if (op == " * " && needs_small_factor) {
      text += op + std::to_string(random_.between(2, 7));
    } else {
      text += op + (i == 0 ? operand(int_id) : parenthesised(leaf({{int_id}})));
    }
  }
  return small(text);
}

auto Writer::read_then_assign(const Goal& goal) -> Attempt {
  for (const PlannedVariable* x : visible()) {
    if (x->type.cls != int_id || x->is_read_only || random_.chance(30)) continue;
    const Text name = x->name;
    return small(cat({name, random_.pick({" + (", " - ("}), name, " <- ", expression(goal), ")"}));
  }
  return std::nullopt;
}

// The manual does not say how a negative quotient is rounded.
auto Writer::division(const Goal& /*goal*/) -> Attempt {
  if (state_.options.portable && !plan_.log.has("size"))
    return cat({std::to_string(random_.below(100)), " / ", std::to_string(random_.between(1, 9))});
  const auto sized = [&](const Text& e) {
    return state_.options.portable ? cat({"(new Log).size(", e, ")"}) : parenthesised(e);
  };
  const bool is_corner =
      state_.may_overflow() && plan_.has(Trait::BoundaryIntegers) && random_.chance(15);
  const Text dividend = is_corner ? logged("~2147483647 - 1", {int_id}) : sized(expression(int_id));
  if (random_.chance(40)) {
    return cat(
        {dividend, " / ",
         sized(random_.pick({"1", "2", "2", "3", "4", "7", "8", "10", "16", "~1", "~2", "~3"}))});
  }
  const Text divisor = is_corner ? logged("~1", {int_id}) : sized(expression(int_id));
  if (omits_guard()) return cat({dividend, " / ", divisor});
  const Text k = fresh_read_only({int_id}).name;
  return cat({dividend, " / (let ", k, " : Int <- ", divisor, " in if ", k, " = 0 then 5 else ", k,
              " fi)"});
}

auto Writer::length(const Goal& /*goal*/) -> Attempt {
  return small(operand(string_id) + ".length()");
}

// The courses' tools differ at the end of the input, so a portable program's reads are counted.
auto Writer::input(const Goal& goal) -> Attempt {
  if (state_.options.portable && !runs_once_) return std::nullopt;
  ++state_.reads;
  const Text receiver = plan_.descends(C_, io_id) ? "" : "(new IO).";
  return goal.type.cls == int_id ? small(receiver + "in_int()") : receiver + "in_string()";
}

auto Writer::churn(const Goal& /*goal*/) -> Attempt {
  const int iterations =
      runs_once_ && random_.chance(40) ? random_.between(300, 700) : random_.between(2, 12);
  if (!pay(iterations > 12 ? budget_ / 2 : 4)) return std::nullopt;
  return small(cat({"(new Log).churn(", std::to_string(iterations), ")"}));
}

auto Writer::comparison(const Goal& /*goal*/) -> Attempt {
  const ClassId C = state_.options.dialect->ordering_on_any_type && !state_.options.portable
                        ? plan_.any_basic_class(random_)
                        : int_id;
  const Text left = operand(C);
  const bool is_tie = left.size() < 12 && left.find('(') == Text::npos && random_.chance(20);
  return cat({left, random_.pick({" < ", " <= "}), is_tie ? left : operand(C)});
}

auto Writer::equality(const Goal& /*goal*/) -> Attempt {
  const ClassId C = plan_.any_class(random_);
  if (C == object_id) return std::nullopt;  // an operand might have a basic type
  if (C == string_id && random_.chance(40)) return string_equality({{bool_id}});
  return cat({operand(C), " = ", operand(C)});
}

// Strings that are made apart, and are alike or nearly so.
auto Writer::string_equality(const Goal& /*goal*/) -> Attempt {
  const Text start = parenthesised(leaf({{string_id}}));
  return cat({start, ".concat(\"ab\") = ", start.starts_with("(") ? "\"\"" : start, ".concat(",
              random_.pick({"\"ab\"", "\"ac\"", "\"a\"", "\"abc\""}), ")"});
}

auto Writer::boxed_equality(const Goal& /*goal*/) -> Attempt {
  const auto boxed = [&](const Text& e) { return cat({"(new Log).object(", e, ")"}); };
  if (random_.chance(25))
    return cat({boxed(expression(object_id)), " = ", boxed(expression(object_id))});

  // Values that are equal but made apart, or that differ only in their class or their last byte.
  const auto [left, right] =
      random_.pick<std::pair<Text, Text>>({{"1", "true"},
                                           {"0 < 1", "(new Log).int(1)"},
                                           {"false", "0"},
                                           {"0", "\"\""},
                                           {"(new Log).int(1)", "1"},
                                           {"(new Log).int(7)", "(new Log).int(7)"},
                                           {"true", "0 < 1"},
                                           {"\"a\".concat(\"b\")", "\"ab\""},
                                           {"\"a\".concat(\"c\")", "\"ab\""},
                                           {"new Object", "new Object"}});
  return cat({boxed(left), " = ", boxed(right)});
}

auto Writer::negation(const Goal& /*goal*/) -> Attempt { return "not " + expression(bool_id); }

auto Writer::void_test(const Goal& /*goal*/) -> Attempt {
  return "isvoid " + parenthesised(expression({any_type()}));
}

// One side is a constant, so strings do not grow exponentially.
auto Writer::concatenation(const Goal& /*goal*/) -> Attempt {
  if (random_.chance(50)) return cat({operand(string_id), ".concat(", string(), ")"});
  return cat({string(), ".concat(", expression(string_id), ")"});
}

auto Writer::substring(const Goal& /*goal*/) -> Attempt {
  if (random_.chance(25)) {  // a range that needs no guard
    const int start = random_.between(0, 4);
    const Text length = std::to_string(random_.between(0, 4));
    return cat({"\"abcdefgh\".substr(", std::to_string(start), ", ", length, ")"});
  }
  const Text whole = expression(string_id);
  const int from = random_.between(0, 5);
  const int count = random_.between(0, 6);
  const Text i = std::to_string(from);
  const Text l = std::to_string(count);
  if (omits_guard()) return cat({parenthesised(whole), ".substr(", i, ", ", l, ")"});
  const Text k = fresh_read_only({string_id}).name;
  const Text range = random_.pick({cat({i, ", ", l}), cat({k, ".length() - ", l, ", ", l}),
                                   cat({i, ", ", k, ".length() - ", i})});
  return cat({"let ", k, " : String <- ", whole, " in if ", k, ".length() < ",
              std::to_string(from + count), " then ", k, " else ", k, ".substr(", range, ") fi"});
}

}  // namespace cool::difftest
