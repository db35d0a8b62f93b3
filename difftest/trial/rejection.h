// Whether a checker rejected a program, and on which lines. A status other than 0 does not show it:
// a checker that crashes has one too, and many that reject have none.
#pragma once

#include <optional>
#include <set>

#include "difftest/process/process.h"
#include "difftest/trial/behaviour.h"
#include "specs/dialect.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::difftest {

// Throws UsageError unless this is a regular expression.
void require_pattern(const std::string& error_pattern);

// For a run on an ill-typed program: makes it Rejected or a Crash if its messages say so, and sets
// its `error_lines`. With an `error_pattern`, only lines that match it are messages, and its first
// group, if it has one, is the line's number.
void read_rejection(Behaviour& run, const Transcript& transcript,
                    const std::optional<std::string>& error_pattern);

// Whether a line of the tool's matches. Lines of `expected_output` are the program's.
bool reports_error(const Transcript& transcript, const std::string& error_pattern,
                   std::string_view expected_output);

// The line of a traceback that says where in its own code the checker gave up, or "" if there is
// none. It tells one crash from another.
std::string crash_site(const Behaviour& run);

// Whether both have a traceback, with the same site and the same exception.
bool is_same_crash(const Behaviour& a, const Behaviour& b);

// The lines on which a checker may fairly report the error. Checkers differ in which token of a
// construct they take, so these are all the lines of the construct whose rule fails.
std::set<std::uint32_t> fair_lines(const Diagnostic& error, const Dialect& dialect);

}  // namespace cool::difftest
