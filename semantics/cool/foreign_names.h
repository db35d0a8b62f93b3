// Names that people bring from Java, Python and C++, and what Cool has in their place. The parser
// and the checker both advise from these tables. Capitals and underscores are ignored.
#pragma once

#include <optional>
#include <string_view>

#include "support/diagnostics/diagnostic.h"

namespace cool {

// Help that several different mistakes lead to.
inline constexpr const char* how_to_get_void =
    "void has no name: test for it with `isvoid`, or get it from a variable with no initializer, "
    "as in `let nothing : T in nothing`";
inline constexpr const char* how_to_return =
    "Cool has no `return`: a method's value is its body's, and a block's is that of its last "
    "expression";

// `null`, `None`, `nullptr`.
bool is_name_for_void(std::string_view name);

// For `int`, `Boolean` or `void`: the basic class to write, and the help that says so.
struct ForeignType {
  std::string_view basic_class;
  std::string_view advice;
};
std::optional<ForeignType> find_foreign_type(std::string_view name);

// What a function of another language is for.
enum class Purpose { Print, Read, Length, Equality, Substring, Append, Conversion, Exit, Return };
std::optional<Purpose> find_foreign_function(std::string_view name);

// The `--` that follows the name, if it does so as in `i--;` and not to start a comment.
std::optional<Span> decrement_after(Span name);
void advise_on_decrement(Diagnostic& at_the_dashes, std::string_view name);

}  // namespace cool
