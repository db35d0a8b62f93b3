// Where the stepper stops: at a line, in a method, or at a rule. They last from one `:step` to the
// next.
#pragma once

#include <optional>

#include "derivation/where.h"
#include "repl/stepper/stepped_run.h"

namespace cool::repl {

class Backend;

class Breakpoints {
 public:
  // Each returns what to tell the user.
  std::string add(const std::string& text, const Backend& backend);
  std::string remove(const std::string& number_or_all);
  std::string list() const;

  // The number of one that stops at the run's moment, or 0.
  int hit(const SteppedRun& run) const;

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
