// Run-time errors in an implementation's own words. The manual says only that a run ends "with an
// error message", so a report cannot be known by its text. It is known by what it is not: text that
// the program itself could have printed.
#pragma once

#include <bitset>
#include <set>

#include "difftest/reducer/reduce.h"
#include "difftest/trial/behaviour.h"

namespace cool::difftest {

// All that a program prints comes from numbers, its string constants, its input and classes' names.
class ProgramVocabulary {
 public:
  ProgramVocabulary(const TestCase& test, const Dialect& dialect);

  bool could_print(std::string_view line) const;

 private:
  void add(std::string_view text);

  std::bitset<256> bytes_;
  std::set<std::string, std::less<>> lines_;
};

// For a run that should have ended in a run-time error after `expected_output`. If a report follows
// that output, and no output follows the report, it is moved to `run.detail` and the run has
// failed.
void read_own_report(Behaviour& run, std::string_view expected_output,
                     const ProgramVocabulary& vocabulary);

// Whether a short report is clearly about another error than the one that cool-run words so.
bool names_another_error(std::string_view report, std::string_view expected_words);

}  // namespace cool::difftest
