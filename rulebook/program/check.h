// Checking a program by a rulebook: first what the rules reject outright, and then the type rules.
// These throw Halt if a rule recurses for ever.
#pragma once

#include "rulebook/machine/machine.h"
#include "rulebook/program/parse.h"

namespace cool::rulebook {

struct Program {
  Program(const Rulebook& rules, std::vector<SourcePtr> texts, std::vector<Parsed> parsed);

  World world() const { return {&book.grammar(), &table, &book.dialect}; }
  std::string print(const Value& phrase, std::size_t limit = std::string::npos) const;

  const Rulebook& book;
  std::vector<SourcePtr> sources;
  std::vector<Parsed> classes;
  ClassTable table;
};

// Nothing if it reports a syntax error.
std::unique_ptr<Program> parse_program(const Rulebook& book, const std::vector<SourcePtr>& sources,
                                       Diagnostics& diagnostics);

void check_classes(Program& program, Diagnostics& diagnostics, Observer* observer = nullptr);

// The conditions on a program as a whole, such as that it has a `Main`.
void check_main(const Program& program, Diagnostics& diagnostics);

// The class in which an expression is checked and run by itself.
inline const Value class_of_expressions = Value::name("IO");

// The O for such an expression.
Value initial_types(const Program& program);

// Of a phrase that has passed the conditions. Undefined if it reports an error.
Value type_of(const Program& program, const Value& e, const Value& O, Diagnostics& diagnostics);

// The phrase, whose origin has its type; or nothing, if it reports an error.
std::optional<Value> check_expression(const Program& program, const SourcePtr& source,
                                      const Value& O, Diagnostics& diagnostics,
                                      Observer* observer = nullptr);

}  // namespace cool::rulebook
