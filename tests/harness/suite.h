// The conformance suite: programs whose comments say what they must do (specs/programs/README.md).
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "specs/dialect.h"
#include "support/diagnostics/diagnostic.h"
#include "tests/harness/shell.h"

namespace cool::test {

struct ExpectedMessage {
  Severity severity;
  std::string words;
  std::uint32_t line = 0;    // 0: anywhere
  std::uint32_t column = 0;  // 0: anywhere on the line
};

struct SuiteProgram {
  std::string name;  // from the root of the checkout
  std::vector<SourcePtr> sources = {};
  const Dialect* dialect = &manual_dialect;
  std::string input = {};
  std::string output = {};
  std::optional<ExpectedMessage> runtime_error = {};
  std::vector<ExpectedMessage> messages = {};
};

std::vector<SuiteProgram> accepted_programs();  // with the examples
std::vector<SuiteProgram> rejected_programs();

// The same demands on every engine. `ran.err` starts with the run-time error, if there was one.
void expect_run(const SuiteProgram& program, const Ran& ran);

// Every error and warning must be expected, and everything expected must be there.
void expect_messages(const SuiteProgram& program, const std::vector<Diagnostic>& diagnostics);

}  // namespace cool::test
