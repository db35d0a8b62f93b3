#include "semantics/cool/expressions.h"

namespace cool {
namespace {

using Parts = std::vector<Expr*>;

Parts parts_of(const Assign& e) { return {e.value}; }
Parts parts_of(const If& e) { return {e.condition, e.then_branch, e.else_branch}; }
Parts parts_of(const Block& e) { return e.body; }
Parts parts_of(const Let& e) { return {e.init, e.body}; }
Parts parts_of(const While& e) { return {e.condition, e.body}; }
Parts parts_of(const Unary& e) { return {e.operand}; }
Parts parts_of(const Binary& e) { return {e.left, e.right}; }
Parts parts_of(const Var& /*e*/) { return {}; }
Parts parts_of(const Self& /*e*/) { return {}; }
Parts parts_of(const BoolConst& /*e*/) { return {}; }
Parts parts_of(const IntConst& /*e*/) { return {}; }
Parts parts_of(const StringConst& /*e*/) { return {}; }
Parts parts_of(const New& /*e*/) { return {}; }
Parts parts_of(const Default& /*e*/) { return {}; }
Parts parts_of(const Primitive& /*e*/) { return {}; }

Parts parts_of(const Call& e) {
  Parts parts{e.receiver};
  parts.insert(parts.end(), e.arguments.begin(), e.arguments.end());
  return parts;
}

Parts parts_of(const Case& e) {
  Parts parts{e.subject};
  for (const Branch& branch : e.branches) parts.push_back(branch.body);
  return parts;
}

}  // namespace

std::string_view spelling(Operator op) {
  switch (op) {
    case Operator::Add: return "+";
    case Operator::Subtract: return "-";
    case Operator::Multiply: return "*";
    case Operator::Divide: return "/";
    case Operator::Less: return "<";
    case Operator::LessEqual: return "<=";
    case Operator::Equal: return "=";
  }
  return {};
}

std::vector<Expr*> children(const Expr& e) {
  return visit_form(e, [](const auto& form) { return parts_of(form); });
}

std::vector<Expr*> tails(const Expr& e) {
  if (const auto* block = e.as<Block>()) return {block->body.back()};
  if (e.kind != Kind::If && e.kind != Kind::Case && e.kind != Kind::Let) return {};
  Parts parts = children(e);
  parts.erase(parts.begin());  // the condition, the subject, the initializer
  return parts;
}

const Call* as_call(const Expr& e) {
  if (const auto* dispatch = e.as<Dispatch>()) return dispatch;
  return e.as<StaticDispatch>();
}

const Binary* as_binary(const Expr& e) {
  if (const auto* arith = e.as<Arith>()) return arith;
  if (const auto* compare = e.as<Compare>()) return compare;
  return e.as<Equal>();
}

Span place_of(const Expr& e, const ExitMessages& exit_messages) {
  if (exit_messages.at != ExitMessages::At::NarrowestPlace)
    return exit_messages.at == ExitMessages::At::FirstToken ? e.span : e.anchor;
  const Call* call = as_call(e);
  return call != nullptr ? call->method_name.span : e.anchor;
}

}  // namespace cool
