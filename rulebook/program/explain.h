// Failures in words: the premise that does not hold, with its values.
#pragma once

#include "rulebook/program/check.h"
#include "support/diagnostics/call_stack.h"
#include "support/diagnostics/report.h"

namespace cool::rulebook {

// Of a type judgment.
void report_failure(const Failure& failure, const Program& program, Diagnostics& diagnostics);

struct RunError {
  std::string message;
  Origin origin = {};                  // of the phrase at fault
  std::optional<ErrorKind> kind = {};  // if the manual or a limit describes it
  std::string subject = {};            // the class that the message names
  std::vector<Remark> notes = {};
  std::vector<CallGroup> stack = {};
  bool is_stuck = false;

  Status status() const {
    return kind && *kind != ErrorKind::Unsound ? status_of(*kind) : Status::RuntimeError;
  }
};

RunError describe(const Halt& halt, const Program& program);

std::string render(const RunError& error, Colour colour, std::string_view label = "runtime error");

}  // namespace cool::rulebook
