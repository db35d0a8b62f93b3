// The functions of each class: its methods, and those that make its objects.
#include "codegen/ir/cfg.h"
#include "codegen/lower/expressions.h"
#include "codegen/lower/lower.h"

namespace cool::codegen {
namespace {

using ir::Op;
using ir::Value;

class ClassLowering {
 public:
  ClassLowering(Symbols& symbols, ir::Program& ir, const Class& C)
      : symbols_(symbols),
        functions_(ir.functions),
        C_(C),
        own_(symbols.constructor(C)),
        inherited_(C.parent != nullptr ? symbols.constructor(*C.parent) : own_) {}

  void run() {
    create();
    if (own_.set_strings != inherited_.set_strings) set_strings();
    if (own_.initialize != inherited_.initialize) initialize();
    for (const Method* f : C_.own_methods) method(*f);
  }

 private:
  void create() {
    Builder code(functions_[own_.create]);
    code.at(C_.name.span);
    const Value self = code.value(Op::New, {}, ir::Type::Ref, id_of(C_));
    call_if_any(code, own_.set_strings, self);
    call_if_any(code, own_.initialize, self);
    code.add(Op::Return, {self});
  }

  void set_strings() {
    Builder code(functions_[*own_.set_strings]);
    const Value self = code.add_parameter(ir::Type::Ref);
    call_if_any(code, inherited_.set_strings, self);
    for (const Attribute* a : C_.own_attributes) {
      if (a->type.cls->basic != Basic::String) continue;
      code.at(a->name.span);
      code.add(Op::Store, {self, symbols_.string("")}, ir::Type::None,
               symbols_.field(C_, a->name.text));
    }
    code.add(Op::Return, {});
  }

  void initialize() {
    Builder code(functions_[*own_.initialize]);
    const Value self = code.add_parameter(ir::Type::Ref);
    call_if_any(code, inherited_.initialize, self);
    ExpressionLowering expressions(symbols_, code, C_, self, {});
    for (const Attribute* a : own_.own_initializers) {
      expressions.lower(*a->initialization, ir::Type::None);
    }
    code.add(Op::Return, {});
  }

  void method(const Method& f) {
    Builder code(functions_[symbols_.function(f)]);
    code.at(f.name.span);
    const Value self = code.add_parameter(ir::Type::Ref);
    std::vector<Value> formals;
    formals.reserve(f.formals.size());
    for (const Formal& x : f.formals) formals.push_back(code.add_parameter(representation(x.type)));
    const Value place = takes_place(f) ? code.add_parameter(ir::Type::Place) : Value();

    if (place.exists() && f.body->kind == Kind::Primitive) {
      code.add(Op::Abort, {self, place});
    } else {
      ExpressionLowering expressions(symbols_, code, C_, self, std::move(formals));
      code.add(Op::Return, {expressions.lower(*f.body, representation(f.result))});
    }
  }

  static void call_if_any(Builder& code, std::optional<ir::FunctionId> function, Value self) {
    if (function) code.add(Op::Call, {self}, ir::Type::None, *function);
  }

  Symbols& symbols_;
  ir::IdVector<ir::FunctionId, ir::Function>& functions_;
  const Class& C_;
  const Constructor& own_;
  const Constructor& inherited_;
};

}  // namespace

ir::Program lower(const Program& program, const ExitMessages& exit_messages) {
  ir::Program ir;
  Symbols symbols(program, exit_messages, ir);
  ir.success_message = symbols.string(std::string(exit_messages.success));
  ir.entry = ir.functions.add({"program.main", ir::Type::None});
  for (const Class* C : program.classes.all()) {
    if (!C->is_value_class()) ClassLowering(symbols, ir, *C).run();
  }

  Builder code(ir.functions[ir.entry]);
  if (program.entry != nullptr) {
    ExpressionLowering(symbols, code, program.classes.basic(Basic::Object), {}, {})
        .lower(*program.entry, ir::Type::None);
  }
  code.add(Op::Return, {});

  for (ir::Function& f : ir.functions) order_blocks(f);
  return ir;
}

}  // namespace cool::codegen
