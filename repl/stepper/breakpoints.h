// Where the stepper stops: at a line, in a method, or at a rule. They last from one `:step` to the
// next.
#pragma once

#include <optional>

#include "derivation/where.h"
#include "repl/stepper/timeline.h"

namespace cool::repl {

// The rule that a moment shows. At a beginning that may be a pair of rules, such as "If".
std::string rule_at(const Moment& moment);

// A judgment with no premises is one step: its end.
bool is_a_step(const Moment& moment);

class Breakpoints {
 public:
  // Each returns what to tell the user.
  std::string add(const std::string& text, const Program& program);
  std::string remove(const std::string& number_or_all);
  std::string list() const;

  // The number of one that stops at the timeline's moment, or 0.
  int hit(const Timeline& timeline) const;

 private:
  struct Breakpoint {
    int number;
    std::string description;
    derivation::Where line = {};
    std::string method = {};  // `Class.method`, or `.method` in any class
    std::string rule = {};
  };

  std::vector<Breakpoint> all_;
  int count_ = 0;
};

}  // namespace cool::repl
