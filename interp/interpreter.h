// Running checked programs and expressions.
#pragma once

#include "interp/machine.h"

namespace cool::interp {

struct Result {
  Value value = Value::Void();  // good until the next run
  std::optional<RuntimeError> error = {};
};

class Interpreter {
 public:
  Interpreter(const Program& program, RunOptions options) : machine_(program, std::move(options)) {}

  // (new Main).main()
  Result run_main(std::vector<Observer*> observers = {});

  // With an IO as `self`.
  Result run(const Expression& expression, std::vector<Observer*> observers = {});

 private:
  Result run(const Expr& e, std::uint32_t string_count, std::vector<Observer*> observers);

  Machine machine_;
  Value self_ = Value::Void();
  Roots roots_{[this] { return std::as_bytes(std::span(&self_, 1)); }};
};

}  // namespace cool::interp
