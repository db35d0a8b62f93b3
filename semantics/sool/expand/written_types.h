// Types as the expansion sees them: written, and not yet checked. Null stands for a type that
// cannot be found, because of an error that the checker will report.
#pragma once

#include "semantics/common/scope_stack.h"
#include "semantics/sool/syntax/tree.h"

namespace cool::sool {

class WrittenTypes {
 public:
  explicit WrittenTypes(Program& program) : program_(program) {}

  [[nodiscard]] ScopeStack<const TypeExpr*>::Scope enter() { return definitions_.enter(); }
  void define(const Declaration& t) { definitions_.bind(t.name.text, definition(t.type)); }
  const TypeExpr* definition(const TypeExpr* T) const;  // T, unless it is an abbreviation

  const TypeExpr* make(Shape shape, std::vector<const TypeExpr*> parts);
  const TypeExpr* last_part(const TypeExpr* T, Shape shape) const;  // if T has that shape
  bool is_reference(const TypeExpr* T) const { return last_part(T, Shape::Ref) != nullptr; }
  static const TypeExpr* field(const TypeExpr* record, const Name& label);

  // In the abbreviated language a procedure returns Void, and in the expanded one Command.
  const TypeExpr* as_result(const TypeExpr* T);
  const TypeExpr* with_commands(const TypeExpr* T);

 private:
  Program& program_;
  ScopeStack<const TypeExpr*> definitions_;
};

}  // namespace cool::sool
