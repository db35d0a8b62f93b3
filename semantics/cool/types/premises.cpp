// The helpers of the type rules: the judgment itself, and the side conditions. Each also tells the
// observer what it has established, so the rules need not.
#include <stdexcept>
#include <unordered_map>

#include "semantics/cool/types/checker.h"

namespace cool {
namespace {

// An operator or a call. The other forms take their types from a part, or from a declaration.
bool is_operation(const Expr& e) {
  return as_binary(e) != nullptr || as_call(e) != nullptr || e.kind == Kind::Not ||
         e.kind == Kind::Neg || e.kind == Kind::IsVoid;
}

}  // namespace

Checker::Checker(const ClassTable& classes, const Dialect& dialect, Diagnostics& diagnostics,
                 TypingObserver* observer, std::uint32_t first_string)
    : classes_(classes),
      dialect_(dialect),
      diagnostics_(diagnostics),
      observer_(observer),
      report_(classes, diagnostics),
      string_count_(first_string),
      Int(Type::of(classes.basic(Basic::Int))),
      String(Type::of(classes.basic(Basic::String))),
      Bool(Type::of(classes.basic(Basic::Bool))),
      Object(Type::of(classes.basic(Basic::Object))) {
  if (observer != nullptr) observer->attach(classes, diagnostics);
}

void Checker::establish(const typing::Fact& fact) const {
  if (observer_ != nullptr) observer_->establish(fact);
}

void Checker::check(Class& C) {
  const ObjectEnv O_C(classes_, C);
  const auto check_feature = [&](auto& feature) {
    if (observer_ != nullptr) observer_->begin(O_C, C, &feature);
    const Conclusion conclusion = rule(O_C, classes_.methods(), C, feature);
    if (observer_ != nullptr) observer_->conclude(conclusion.rule, conclusion.type);
  };
  for (Feature& feature : C.features) std::visit(check_feature, feature);
}

Type Checker::check(const ObjectEnv& O, const MethodEnv& M, const Class& C, Expr& e) {
  if (observer_ != nullptr) observer_->begin(O, C, &e);
  const std::size_t errors_before = diagnostics_.error_count();
  const Conclusion conclusion = visit_form(e, [&](auto& form) { return rule(O, M, C, form); });
  // We cannot tell what type a wrong `"a" + "b"` was meant to have. It gets the unknown type, so
  // that the expressions around it cause no further errors.
  const bool is_wrong = diagnostics_.error_count() > errors_before;
  e.type = is_wrong && is_operation(e) ? Type::unknown() : conclusion.type;
  if (observer_ != nullptr) observer_->conclude(conclusion.rule, conclusion.type);
  return e.type;
}

auto Checker::rule(const ObjectEnv& /*O*/, const MethodEnv& /*M*/, const Class& /*C*/,
                   Default& /*e*/) -> Conclusion {
  throw std::logic_error("a default takes its type from its declaration");
}

auto Checker::rule(const ObjectEnv& /*O*/, const MethodEnv& /*M*/, const Class& /*C*/,
                   Primitive& /*e*/) -> Conclusion {
  throw std::logic_error("a built-in method takes its type from its declaration");
}

void Checker::check_has(Type T, const ObjectEnv& O, const MethodEnv& M, const Class& C, Expr& part,
                        Rule rule, const Expr& whole) {
  const Type found = check(O, M, C, part);
  if (cool::conforms(found, T)) return;
  establish(typing::Mismatch{found, T});
  report_.wrong_type(rule, whole, part, T);
}

std::vector<Type> Checker::check_each(const ObjectEnv& O, const MethodEnv& M, const Class& C,
                                      const std::vector<Expr*>& expressions) {
  std::vector<Type> types;
  types.reserve(expressions.size());
  for (Expr* e : expressions) types.push_back(check(O, M, C, *e));
  return types;
}

Type Checker::type_of_self(const Class& C) {
  const Type T = Type::self_type(C);
  establish(typing::VariableType{{"self", {}}, T});
  return T;
}

Type Checker::look_up(const ObjectEnv& O, const Class& C, Identifier& x, Rule rule) {
  const std::optional<Type> found = O(x);
  const Type T = as_declared(found.value_or(Type::unknown()), C);
  establish(typing::VariableType{x, T});
  if (!found) report_.unknown_identifier(rule, x, O, C);
  return T;
}

Type Checker::define(std::string_view name, Type T) {
  establish(typing::Definition{std::string(name), T});
  return T;
}

Type Checker::declared(const Name& T, const Class& C, Rule rule) {
  const Type named = classes_.resolve(T, C, diagnostics_, &describe(rule));
  return define(rule == Rule::New ? "T'" : "T0'", as_declared(named, C));
}

Type Checker::declared(const Method& f) {
  establish(typing::Signature{Type::of(*f.owner), f.name, &f});
  return as_declared(f.result, *f.owner);
}

Type Checker::declared_class(const Name& T, std::string_view role, Rule rule) {
  return classes_.resolve_class(T, role, diagnostics_, &describe(rule));
}

Type Checker::declared(Attribute& x) {
  x.initialization->id.is_attribute = true;
  x.initialization->id.slot = x.slot;
  if (!is_written(x.init())) {
    x.initialization->type = x.init().type = as_declared(x.type, *x.owner);
    static_cast<Default&>(x.init()).attribute = &x;
  }
  const Type T = as_declared(x.type, *x.owner);
  establish(typing::VariableType{x.name, T});
  return T;
}

const Method* Checker::look_up(const MethodEnv& M, Type T, Call& e, Rule rule) {
  if (!T.is_known()) return nullptr;
  e.method = M.find(*T.cls, e.method_name.text);
  establish(typing::Signature{T, e.method_name, e.method});
  if (e.method == nullptr) report_.unknown_method(rule, e, *T.cls);
  return e.method;
}

void Checker::check_arguments(const std::vector<Type>& T, const Method& f, const Call& e,
                              Rule rule) {
  if (T.size() != f.formals.size()) return report_.argument_count(rule, e);
  for (std::size_t i = 0; i < T.size(); ++i) {
    const Type formal = f.formals[i].type;
    if (!conforms(T[i], formal)) report_.argument(rule, e, i, formal);
  }
}

Type Checker::result_of(const Method& f, Type T0) {
  return define("T" + std::to_string(f.formals.size() + 1), f.result.is_self_type ? T0 : f.result);
}

bool Checker::conforms(Type A, Type B) {
  if (A.is_known() && B.is_known()) establish(typing::Conformance{A, B});
  return cool::conforms(A, B);
}

Type Checker::join(Type A, Type B) {
  const Type J = cool::join(A, B);
  establish(typing::Join{A, B, J});
  return J;
}

bool Checker::comparable(Type T1, Type T2) {
  const bool is_unknown = !T1.is_known() || !T2.is_known();
  const bool holds = is_unknown || T1 == T2 || (!T1.is_value_type() && !T2.is_value_type());
  establish(typing::Comparability{T1, T2, holds});
  return holds;
}

void Checker::declare_branches(Case& e) {
  std::unordered_map<const Class*, const Branch*> first_for;
  for (Branch& branch : e.branches) {
    forbid_self(branch.id, "a branch's variable", diagnostics_);
    branch.declared = declared_class(branch.type_name, "the type of a branch", Rule::Case);
    const auto [first, is_new] = first_for.try_emplace(branch.declared.cls, &branch);
    if (!is_new && branch.declared.is_known()) report_.duplicate_branch(branch, *first->second);
  }
}

}  // namespace cool
