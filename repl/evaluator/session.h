// What the REPL knows: classes, variables and their values. It reads nothing and prints nothing.
#pragma once

#include "interp/interpreter.h"
#include "repl/definitions.h"

namespace cool::repl {

class Session {
 public:
  Session(const Dialect& dialect, interp::RunOptions options);

  const Program& program() const { return *program_; }
  const Definitions& definitions() const { return definitions_; }
  const std::vector<Formal>& variables() const { return variables_; }
  const Formal* find_variable(const std::string& name) const;
  interp::Interpreter& interpreter() { return *interpreter_; }
  interp::Location location_of(const Formal& x) const {
    return &interpreter_->variables()[x.id.slot];
  }
  interp::Value value_of(const Formal& x) const { return *location_of(x); }

  std::optional<Expression> check(const std::string& text, Diagnostics& diagnostics,
                                  TypingObserver* observer = nullptr) const;

  // A name that is bound again keeps its slot, so the old value becomes garbage.
  void bind(const std::string& name, Type T, interp::Value v);

  // Evaluates the initializers of these nested `let`s in turn, and binds all or none.
  std::optional<interp::RuntimeError> bind_each(const std::vector<const Let*>& lets,
                                                const Expression& whole);

  // The classes as they would be with these sources; there is no program if that has an error.
  struct Proposal {
    Definitions definitions;
    std::unique_ptr<Program> program;
  };
  Proposal propose(const std::vector<SourcePtr>& sources, Origin origin,
                   Diagnostics& diagnostics) const;

  // Objects move to the new classes, and so get their methods. One whose class now has other
  // attributes or ancestors cannot, and the variables that reach it are dropped.
  ClassChanges change_to(Proposal proposal);

 private:
  void forget_variables();
  std::uint32_t declare(const std::string& name, Type T);

  interp::RunOptions options_;
  Definitions definitions_;
  std::unique_ptr<Program> program_;
  std::unique_ptr<interp::Interpreter> interpreter_;
  std::vector<Formal> variables_;  // by slot
  std::unordered_map<std::string, std::uint32_t> slots_;
  std::optional<ObjectEnv>
      types_;  // kept from one input to the next; its names are those of `slots_`
};

}  // namespace cool::repl
