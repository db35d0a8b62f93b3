// Variables, operators and calls. control_flow.cpp has the forms that branch.
#include "codegen/lower/expressions.h"

#include <limits>

namespace cool::codegen {

using ir::Op;
using ir::Relation;
using ir::Value;

Value ExpressionLowering::lower(const Expr& e, ir::Type wanted) {
  return convert(visit_form(e, [&](const auto& it) { return form(it, wanted); }), wanted);
}

Value ExpressionLowering::convert(Value v, ir::Type wanted) {
  if (wanted == ir::Type::None) return {};
  if (v.type == wanted) return v;
  return code_.value(wanted == ir::Type::Ref ? Op::Box : Op::Unbox, {v}, wanted);
}

Value ExpressionLowering::form(const Assign& e, ir::Type /*wanted*/) {
  const Value v = lower(*e.value);
  code_.at(e.anchor);
  if (e.id.is_attribute) {
    const ir::FieldId field = symbols_.field(C_, e.id.text);
    code_.add(Op::Store, {self_, convert(v, symbols_.ir().fields[field].type)}, ir::Type::None,
              field);
  } else {
    variables_[e.id.slot] = convert(v, variables_[e.id.slot].type);
  }
  return v;
}

Value ExpressionLowering::form(const Var& e, ir::Type /*wanted*/) {
  if (!e.id.is_attribute) return variables_[e.id.slot];
  code_.at(e.anchor);
  return code_.value(Op::Load, {self_}, representation(e.type), symbols_.field(C_, e.id.text));
}

Value ExpressionLowering::form(const Self& /*e*/, ir::Type /*wanted*/) { return self_; }

Value ExpressionLowering::form(const BoolConst& e, ir::Type /*wanted*/) {
  return Value::Bool(e.value);
}

Value ExpressionLowering::form(const IntConst& e, ir::Type /*wanted*/) {
  return Value::Int(e.value);
}

Value ExpressionLowering::form(const StringConst& e, ir::Type /*wanted*/) {
  return symbols_.string(e.value);
}

Value ExpressionLowering::form(const Default& e, ir::Type /*wanted*/) {
  return symbols_.default_of(e.type);
}

Value ExpressionLowering::form(const Block& e, ir::Type wanted) {
  for (std::size_t i = 0; i + 1 < e.body.size(); ++i) lower(*e.body[i], ir::Type::None);
  return lower(*e.body.back(), wanted);
}

Value ExpressionLowering::form(const Let& e, ir::Type wanted) {
  return bind(lower(*e.init, representation(e.declared)), *e.body, wanted);
}

Value ExpressionLowering::bind(Value v, const Expr& scope, ir::Type wanted) {
  variables_.push_back(v);
  const Value result = lower(scope, wanted);
  variables_.pop_back();
  return result;
}

Value ExpressionLowering::form(const New& e, ir::Type /*wanted*/) {
  if (e.type.is_value_type()) return symbols_.default_of(e.type);
  code_.at(e.anchor);
  if (!e.type.is_self_type) {
    return code_.value(Op::Call, {}, ir::Type::Ref, symbols_.constructor(*e.type.cls).create);
  }
  const ir::VirtualMethod constructor{Symbols::new_selector, id_of(C_)};
  return code_.value(Op::Dispatch, {self_}, ir::Type::Ref, constructor);
}

Value ExpressionLowering::form(const Dispatch& e, ir::Type /*wanted*/) {
  const bool has_one_target = e.receiver->type.is_value_type();  // these have no subclasses
  return call(e, e, has_one_target ? Binding::Static : Binding::Dynamic);
}

Value ExpressionLowering::form(const StaticDispatch& e, ir::Type /*wanted*/) {
  return call(e, e, Binding::Static);
}

// The arguments come first, then the receiver (manual, 7.4).
Value ExpressionLowering::call(const Expr& e, const Call& call, Binding binding) {
  const bool is_static = binding == Binding::Static;
  const Method& f = *call.method;
  std::vector<Value> operands(1);
  for (std::size_t i = 0; i < call.arguments.size(); ++i) {
    operands.push_back(lower(*call.arguments[i], representation(f.formals[i].type)));
  }
  const Expr& receiver = *call.receiver;
  operands[0] = lower(receiver, ir::Type::Ref);

  code_.at(place_of(e));
  if (f.owner->basic == Basic::String) {
    return string_method(e, f.body->as<Primitive>()->builtin, std::move(operands));
  }
  if (receiver.kind != Kind::Self && receiver.kind != Kind::New && !receiver.type.is_value_type()) {
    const ErrorKind kind = is_static ? ErrorKind::StaticDispatchOnVoid : ErrorKind::DispatchOnVoid;
    code_.add(Op::CheckReceiver, {operands[0], symbols_.place(e, kind)});
  }
  if (takes_place(f)) operands.push_back(symbols_.place(e, ErrorKind::Abort));
  const ir::Type result = representation(f.result);
  if (is_static) return code_.value(Op::Call, std::move(operands), result, symbols_.function(f));
  const ir::VirtualMethod method{symbols_.selector(f), id_of(*receiver.type.cls)};
  return code_.value(Op::Dispatch, std::move(operands), result, method);
}

Value ExpressionLowering::string_method(const Expr& e, Builtin builtin,
                                        std::vector<Value> operands) {
  if (builtin == Builtin::Concat) return code_.value(Op::Concat, operands, ir::Type::Ref);
  const Value length = code_.value(Op::Length, {operands[0]}, ir::Type::Int);
  if (builtin == Builtin::Length) return length;
  const auto check = [&](Value end, Value position, Value count, ErrorKind kind) {
    code_.add(Op::CheckRange, {end, position, count, symbols_.place(e, kind)});
  };
  // One check covers every bad range, unless the dialect has a message for each way to be wrong.
  if (symbols_.exit_messages()[ErrorKind::NegativePosition] !=
      symbols_.exit_messages()[ErrorKind::CountPastTheEnd]) {
    const Value largest = Value::Int(std::numeric_limits<std::int32_t>::max());
    check(largest, operands[1], Value::Int(0), ErrorKind::NegativePosition);
    check(length, operands[1], Value::Int(0), ErrorKind::PositionPastTheEnd);
    check(largest, operands[2], Value::Int(0), ErrorKind::NegativeCount);
  }
  check(length, operands[1], operands[2], ErrorKind::CountPastTheEnd);
  return code_.value(Op::Substr, std::move(operands), ir::Type::Ref);
}

// The methods of Object and IO. `abort` ends its function, so classes.cpp has it.
Value ExpressionLowering::form(const Primitive& e, ir::Type /*wanted*/) {
  if (e.builtin == Builtin::TypeName) return code_.value(Op::TypeName, {self_}, ir::Type::Ref);
  if (e.builtin == Builtin::Copy) return code_.value(Op::Copy, {self_}, ir::Type::Ref);
  if (e.builtin == Builtin::InString) return code_.value(Op::InString, {}, ir::Type::Ref);
  if (e.builtin == Builtin::InInt) return code_.value(Op::InInt, {}, ir::Type::Int);
  code_.add(e.builtin == Builtin::OutString ? Op::OutString : Op::OutInt, {variables_[0]});
  return self_;
}

Value ExpressionLowering::form(const IsVoid& e, ir::Type /*wanted*/) {
  const Value v = lower(*e.operand);
  code_.at(e.anchor);
  if (v.type != ir::Type::Ref) return Value::Bool(false);
  return code_.compare(v, Relation::Equal, Value::Void());
}

Value ExpressionLowering::form(const Not& e, ir::Type /*wanted*/) {
  const Value b = lower(*e.operand);
  code_.at(e.anchor);
  return code_.compare(b, Relation::Equal, Value::Bool(false));
}

Value ExpressionLowering::form(const Neg& e, ir::Type /*wanted*/) {
  const Value i = lower(*e.operand);
  code_.at(e.anchor);
  return code_.value(Op::Subtract, {Value::Int(0), i}, ir::Type::Int);
}

std::pair<Value, Value> ExpressionLowering::operands(const Expr& e, const Binary& binary) {
  const Value left = lower(*binary.left);
  const Value right = lower(*binary.right);
  code_.at(e.anchor);
  return {left, right};
}

Value ExpressionLowering::form(const Arith& e, ir::Type /*wanted*/) {
  const auto [a, b] = operands(e, e);
  if (e.op == Operator::Add) return code_.value(Op::Add, {a, b}, ir::Type::Int);
  if (e.op == Operator::Subtract) return code_.value(Op::Subtract, {a, b}, ir::Type::Int);
  if (e.op == Operator::Multiply) return code_.value(Op::Multiply, {a, b}, ir::Type::Int);
  code_.add(Op::CheckDivisor, {b, symbols_.place(e, ErrorKind::DivisionByZero)});
  return code_.value(Op::Divide, {a, b}, ir::Type::Int);
}

Value ExpressionLowering::form(const Compare& e, ir::Type /*wanted*/) {
  const auto [a, b] = operands(e, e);
  return code_.compare(a, e.op == Operator::Less ? Relation::Less : Relation::LessEqual, b);
}

Value ExpressionLowering::form(const Equal& e, ir::Type /*wanted*/) {
  const auto [a, b] = operands(e, e);
  const auto both_are = [&](Basic basic) {
    return e.left->type.cls->basic == basic && e.right->type.cls->basic == basic;
  };
  if (both_are(Basic::String)) return code_.value(Op::EqualStrings, {a, b}, ir::Type::Bool);
  if (both_are(Basic::Object)) return code_.value(Op::EqualObjects, {a, b}, ir::Type::Bool);
  return code_.compare(a, Relation::Equal, b);
}

}  // namespace cool::codegen
