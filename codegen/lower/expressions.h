// Lowers the expressions of one function straight into SSA form. A local variable has no place in
// memory: it is whichever value was last assigned to it, and at a join point it becomes a parameter
// of the block.
#pragma once

#include <map>

#include "codegen/lower/assigned_variables.h"
#include "codegen/lower/branch_table.h"
#include "codegen/lower/builder.h"
#include "codegen/lower/symbols.h"

namespace cool::codegen {

class ExpressionLowering {
 public:
  ExpressionLowering(Symbols& symbols, Builder& code, const Class& C, ir::Value self,
                     std::vector<ir::Value> formals)
      : symbols_(symbols), code_(code), C_(C), self_(self), variables_(std::move(formals)) {}

  // The value of `e`, boxed or unboxed to be what is `wanted`. With `None`, only its effects.
  ir::Value lower(const Expr& e, ir::Type wanted);

 private:
  class Join;
  enum class Binding { Static, Dynamic };
  using BranchBodies = std::map<const Branch*, ir::BlockId>;

  ir::Value lower(const Expr& e) { return lower(e, representation(e.type)); }
#define X(Form) ir::Value form(const Form& e, ir::Type wanted);
  COOL_EXPRESSION_KINDS(X)
#undef X

  ir::Value convert(ir::Value v, ir::Type wanted);
  ir::Value bind(ir::Value v, const Expr& scope, ir::Type wanted);
  ir::BlockId branch_on(const Expr& condition);
  ir::BlockId branch_on_range(ir::Value tag, std::int32_t first, std::int32_t count);
  void search(ir::Value tag, std::span<const TagRun> runs, BranchBodies& bodies);
  ir::Value call(const Expr& e, const Call& call, Binding binding);
  ir::Value string_method(const Expr& e, Builtin builtin, std::vector<ir::Value> operands);
  std::pair<ir::Value, ir::Value> operands(const Expr& e, const Binary& binary);

  Symbols& symbols_;
  Builder& code_;
  const Class& C_;
  ir::Value self_;
  std::vector<ir::Value> variables_;  // by slot
  AssignedVariables assigned_;
};

}  // namespace cool::codegen
