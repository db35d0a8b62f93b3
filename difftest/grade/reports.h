// A grade, for the terminal, for Gradescope, for CI and for the student.
#pragma once

#include "difftest/grade/grade.h"

namespace cool::difftest {

std::string grade_as_text(const Grade& grade);
std::string gradescope_results(const Grade& grade);
std::string grade_as_junit(const Grade& grade);
std::string grade_as_page(const Grade& grade);

}  // namespace cool::difftest
