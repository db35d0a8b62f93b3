// Names that people bring from Java, Python and C++, and what Cool has in their place. The parser
// and the checker both advise from these tables. Capitals and underscores are ignored.
#pragma once

#include <optional>
#include <string_view>

#include "support/diagnostics/diagnostic.h"

namespace cool {

// `null`, `None`, `nullptr`.
bool is_name_for_void(std::string_view name);
inline constexpr std::string_view how_to_get_void =
    "void has no name: test for it with `isvoid`, or get it from a variable with no initializer, "
    "as in `let nothing : T in nothing`";

// For `int`, `Boolean` or `void`: the basic class to write, and the help that says so.
struct ForeignType {
  std::string_view basic_class;
  std::string_view advice;
};
std::optional<ForeignType> find_foreign_type(std::string_view name);

// What a function of another language is for.
enum class Purpose { Print, Read, Length, Equality, Substring, Append, Conversion, Exit, Return };
std::optional<Purpose> find_foreign_function(std::string_view name);

// The `--` that follows the name, if it does so as in `i--;` and not as the start of a remark.
std::optional<Span> decrement_after(Span name);
void advise_on_decrement(Diagnostic& at_the_dashes, std::string_view name);

}  // namespace cool
