#include "interp/interpreter.h"

#include "interp/evaluator.h"

namespace cool::interp {

Result Interpreter::run_main(std::vector<Observer*> observers) {
  const Program& program = machine_.program();
  return run(*program.entry, program.string_count, std::move(observers));
}

Result Interpreter::run(const Expression& expression, std::vector<Observer*> observers) {
  return run(*expression.root, expression.string_count, std::move(observers));
}

Result Interpreter::run(const Expr& e, std::uint32_t string_count,
                        std::vector<Observer*> observers) {
  Witness witness{std::move(observers)};
  Result result;
  result.error = machine_.run(string_count, [&] {
    const RuntimeClass& IO = machine_.runtime_class(machine_.program().classes.basic(Basic::IO));
    if (self_.is_void()) self_ = Value(machine_.allocate_object(IO, &e));
    result.value = evaluate(machine_, witness, self_, e);
  });
  return result;
}

}  // namespace cool::interp
