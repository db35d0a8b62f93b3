// The REPL's classes and variables under a rulebook. It reads nothing and prints nothing.
#pragma once

#include "repl/definitions.h"
#include "rulebook/program/run.h"

namespace cool::repl {

class RulesSession {
 public:
  explicit RulesSession(const rulebook::Rulebook& book);

  struct Variable {
    rulebook::Value name;
    rulebook::Value type;
    rulebook::Value location;
  };

  const rulebook::Program& program() const { return *program_; }
  const Definitions& definitions() const { return definitions_; }
  const std::vector<Variable>& variables() const { return variables_; }
  const rulebook::Value& types() const { return O_; }
  rulebook::State& state() { return state_; }
  const rulebook::State& state() const { return state_; }

  void bind(const rulebook::Value& name, const rulebook::Value& T, const rulebook::Value& v);
  void set_variables(std::vector<Variable> variables);

  // A value may hold a phrase, so the text that it was read from is kept.
  const SourcePtr& keep(SourcePtr source) { return texts_.emplace_back(std::move(source)); }

  // The classes as they would be with these sources; there is no program if that has an error.
  struct Proposal {
    Definitions definitions;
    std::unique_ptr<rulebook::Program> program;
  };
  Proposal propose(const std::vector<SourcePtr>& sources, Origin origin,
                   Diagnostics& diagnostics) const;

  // A variable is dropped if it reaches an object whose class now has other attributes or
  // ancestors.
  ClassChanges change_to(Proposal proposal);

 private:
  rulebook::Value changed_class_in(const Variable& x, const rulebook::ClassTable& now) const;

  const rulebook::Rulebook& book_;
  Definitions definitions_;
  std::vector<SourcePtr> texts_;
  std::unique_ptr<rulebook::Program> program_;
  std::vector<Variable> variables_;
  rulebook::Value O_;
  rulebook::State state_;
};

// The text of each class, without its `;`.
ClassTexts class_texts(const rulebook::Program& program);

}  // namespace cool::repl
