// Why a run ended early, where, and through which calls.
#pragma once

#include <string>
#include <vector>

#include "semantics/cool/classes.h"
#include "specs/status.h"
#include "support/diagnostics/report.h"

namespace cool::interp {

// An open dispatch, or (with no method) an open `new`.
struct Activation {
  const Expr* site;
  const Method* method;
  const Class* instantiated;

  bool operator==(const Activation&) const = default;
};

// Calls, innermost first, that stand in the stack `times` times in a row.
struct CallGroup {
  std::vector<Activation> calls;
  std::size_t times;
};

struct RuntimeError {
  ErrorKind kind;
  const Expr* expression = nullptr;
  std::string subject = {};  // the class that the message names, or what is unsound
  std::string detail = {};   // for a note
  std::vector<CallGroup> stack = {};

  Span place() const { return expression != nullptr ? place_of(*expression) : Span{}; }
  std::string message() const;  // "dispatch on void"
  Status status() const;
};

std::vector<CallGroup> fold_repeats(const std::vector<Activation>& calls);

// "List.length", "new List".
std::string describe(const Activation& call);

std::string render_stack(const std::vector<CallGroup>& stack);
std::string render(const RuntimeError& error, Colour colour);

}  // namespace cool::interp
