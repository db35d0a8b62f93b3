// The mistakes in a written derivation: at most one for each line.
#pragma once

#include <set>

#include "rulebook/diagnostics.h"
#include "rulebook/mark/answer.h"

namespace cool::rulebook {

struct Slip {
  const AnswerLine* line = nullptr;
  Diagnostic error = {};
};

// What follows a wrong line may carry its slip on, or may be right in spite of it. So there is more
// than one way to read such a line; by default, it is taken at its word.
enum class Allowance : std::uint8_t {
  Mended,  // what follows is judged as if it said what it should
  Stray,   // it is not meant as the premise in whose place it stands
};

using Allowances = std::set<std::pair<const AnswerLine*, Allowance>>;

struct Slips {
  const Allowances& allowances;
  std::vector<Slip> all = {};

  bool is_mended(const AnswerLine& line) const {
    return allowances.contains({&line, Allowance::Mended});
  }
  bool is_stray(const AnswerLine& line) const {
    return allowances.contains({&line, Allowance::Stray});
  }
  bool has(const AnswerLine& line) const { return std::ranges::count(all, &line, &Slip::line) > 0; }

  void add(const AnswerLine& line, Span at, std::string message,
           const DiagnosticKind& kind = diag::WrongStep) {
    if (!has(line)) all.push_back({&line, {&kind, at, std::move(message)}});
  }
};

}  // namespace cool::rulebook
