// Which judgments `--at` asks for. A run may reach a line or a method many times, and only the
// first few matches are shown.
#pragma once

#include "derivation/where.h"
#include "rulebook/program/check.h"

namespace cool::rulebook {

enum class System { Typing, Operational };

class Selection {
 public:
  // For a run, throws UserError if `where` is not in the program.
  Selection(const Program& program, derivation::Where where, System system);

  bool is_everything() const { return where_.is_everything(); }

  // Ask for each judgment that is not within one that is shown. They are numbered from 1.
  bool shows(const OpenJudgment& judgment, std::uint64_t number);

  // What to tell the user if a run had no match, or too many.
  std::optional<std::string> note() const;

 private:
  derivation::Where where_;
  System system_;
  Value phrase_;  // of Class.feature
  std::uint64_t matches_ = 0;
  std::uint64_t first_not_shown_ = 0;
  std::optional<std::size_t> skipped_depth_;  // of a match that is not shown, and may be open
};

}  // namespace cool::rulebook
