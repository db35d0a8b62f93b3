#include "semantics/sool/syntax/tree.h"

namespace cool::sool {

const TypeExpr* Program::record_type(const std::vector<Declaration>& own,
                                     const TypeExpr* inherited) {
  TypeExpr T{.kind = Shape::Record, .inherited = inherited};
  for (const Declaration& field : own) {
    T.labels.push_back(field.name);
    T.parts.push_back(field.type);
  }
  T.fields = fields_.extend(inherited != nullptr ? inherited->fields : Fields(), T.labels, T.parts);
  return make(std::move(T));
}

const TypeExpr* Program::function_type(const Expr& function) {
  TypeExpr T{Shape::Function};
  for (const Declaration& parameter : function.declarations) T.parts.push_back(parameter.type);
  T.parts.push_back(function.type);
  T.lacks_superclass = function.type->lacks_superclass;
  return make(std::move(T));
}

Expr* Program::returning(Expr* result) {
  Expr* statements =
      make({Expr::Kind::Statements, result->span, {make({Expr::Kind::Nop, result->span})}});
  return make({Expr::Kind::Block, result->span, {statements, result}});
}

}  // namespace cool::sool
