// A program's dump after a phase, in either course's format.
#pragma once

#include <optional>
#include <string>

#include "specs/dialect.h"

namespace cool::courses {

// `course` is Stanford's or Virginia's dialect, and `phase` is "lex", "parse" or "type". Gives
// nothing if the course's tools reject the program.
std::optional<std::string> write_dump(const Dialect& course, std::string_view phase,
                                      const std::string& file_name, const std::string& text);

}  // namespace cool::courses
