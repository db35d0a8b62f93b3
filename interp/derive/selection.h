// Which judgments of a run `--at` asks for. A line or a method may be reached many times, and only
// the first few matches are shown.
#pragma once

#include "derivation/where.h"
#include "semantics/cool/program.h"

namespace cool::interp {

class Selection {
 public:
  // Throws UserError if `where` is not in the program.
  Selection(const Program& program, derivation::Where where);

  enum class Match { No, Shown, NotShown };

  // Ask for each judgment that is not within a match. Judgments are numbered from 1.
  Match match(const Expr& e, std::uint64_t number);
  bool asks_for(std::uint64_t number) const { return where_.number == number; }

  // What to tell the user if there was no match, or too many.
  std::optional<std::string> note() const;

 private:
  bool is_on_the_line(Span span) const;

  derivation::Where where_;
  const Expr* entry_;
  const Expr* body_ = nullptr;
  Span line_;
  std::uint64_t matches_ = 0;
  std::uint64_t first_not_shown_ = 0;
};

}  // namespace cool::interp
