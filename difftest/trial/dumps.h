// The dumps of a student's phase, made ready to compare with ours.
#pragma once

#include <string>

#include "specs/dialect.h"

namespace cool::difftest {

// Of the file that a phase of Virginia's writes beside `program.cl`: "-lex", "-ast" or "-type".
std::string dump_suffix(std::string_view phase);

// The course whose format a dump has. If it is empty, the dialect decides.
const Dialect& course_of(std::string_view dump, const Dialect& dialect);

// Without what a right phase may write in several ways: line ends, the file's name and, in
// Stanford's trees, the lines of nodes.
std::string comparable_dump(std::string_view dump, const Dialect& course);

}  // namespace cool::difftest
