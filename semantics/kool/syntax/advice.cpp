#include "semantics/kool/syntax/advice.h"

namespace cool::kool {

std::string_view advise_on_java(const std::vector<Token>& tokens, std::size_t at) {
  const auto before = [&](std::size_t back) {
    return back <= at ? tokens[at - back].span.text() : "";
  };
  const auto is_modifier = [](std::string_view word) {
    return word == "public" || word == "private" || word == "protected" || word == "static" ||
           word == "final";
  };
  const std::string_view found = before(0);
  if (is_modifier(found) || is_modifier(before(1)) || is_modifier(before(2)))
    return "KOOL has no modifiers; every member is public";
  if (found == "++") return "`++` stands before its operand";
  if (found == "instanceof") return "it is spelt `instanceOf`";
  if (found == "if" && before(1) == "else") return "`else` takes a block: `else { if … }`";
  if (before(1) == "new" || (before(2) == "new" && found == "["))
    return "`new` makes only objects; `int a[3];` declares an array";
  const bool is_primitive = found == "int" || found == "bool" || found == "string";
  if (is_primitive && before(1) == "(" && tokens[at + 1].is(")")) return "only objects can be cast";

  // `A(int x)`, `A(B x)` and `A() {` at the start of a member.
  for (std::size_t back = 2; back <= 3; ++back) {
    const bool is_heading = back < at && tokens[at - back].is_name() && before(back - 1) == "(";
    const std::string_view end = before(back + 1);
    const bool has_parameter = back == 2 ? is_primitive : found == "{" || tokens[at].is_name();
    if (is_heading && has_parameter && (end == "{" || end == "}" || end == ";"))
      return "every method has a result type, and a constructor's is `void`";
  }
  return "";
}

}  // namespace cool::kool
