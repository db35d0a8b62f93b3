// What the type rules are written with: the judgment itself, and the side conditions.
#include <stdexcept>
#include <unordered_map>

#include "semantics/cool/types/checker.h"

namespace cool {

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
      Object(Type::of(classes.basic(Basic::Object))) {}

void Checker::check(Class& C) {
  const ObjectEnv O_C(classes_, C);
  const auto check_feature = [&](auto& feature) {
    if (observer_ != nullptr) observer_->begin(C, &feature);
    const Verdict verdict = rule(O_C, classes_.methods(), C, feature);
    if (observer_ != nullptr) observer_->conclude(verdict.rule, verdict.type);
  };
  for (Feature& feature : C.features) std::visit(check_feature, feature);
}

Type Checker::check(const ObjectEnv& O, const MethodEnv& M, const Class& C, Expr& e) {
  if (observer_ != nullptr) observer_->begin(C, &e);
  const Verdict verdict = visit_form(e, [&](auto& form) { return rule(O, M, C, form); });
  e.type = verdict.type;
  if (observer_ != nullptr) observer_->conclude(verdict.rule, verdict.type);
  return e.type;
}

auto Checker::rule(const ObjectEnv& /*O*/, const MethodEnv& /*M*/, const Class& /*C*/,
                   Default& /*e*/) -> Verdict {
  throw std::logic_error("a default takes its type from its declaration");
}

auto Checker::rule(const ObjectEnv& /*O*/, const MethodEnv& /*M*/, const Class& /*C*/,
                   Primitive& /*e*/) -> Verdict {
  throw std::logic_error("a built-in method takes its type from its declaration");
}

void Checker::check_has(Type T, const ObjectEnv& O, const MethodEnv& M, const Class& C, Expr& part,
                        Rule rule, const Expr& whole) {
  const Type found = check(O, M, C, part);
  if (!cool::conforms(found, T)) report_.wrong_type(rule, whole, part, T);
}

std::vector<Type> Checker::check_each(const ObjectEnv& O, const MethodEnv& M, const Class& C,
                                      const std::vector<Expr*>& expressions) {
  std::vector<Type> types;
  types.reserve(expressions.size());
  for (Expr* e : expressions) types.push_back(check(O, M, C, *e));
  return types;
}

Type Checker::look_up(const ObjectEnv& O, const Class& C, Identifier& x, Rule rule) {
  const std::optional<Type> T = O(x);
  if (!T) report_.unknown_identifier(rule, x, O, C);
  return T.value_or(Type::unknown());
}

Type Checker::declared(const Name& T, const Class& C, Rule rule) {
  return classes_.resolve(T, C, diagnostics_, &describe(rule));
}

Type Checker::declared_class(const Name& T, std::string_view role, Rule rule) {
  return classes_.resolve_class(T, role, diagnostics_, &describe(rule));
}

Type Checker::declared(Attribute& x) {
  x.initialization->id.is_attribute = true;
  x.initialization->id.slot = x.slot;
  if (!is_written(x.init())) {
    x.initialization->type = x.init().type = x.type;
    static_cast<Default&>(x.init()).attribute = &x;
  }
  return x.type;
}

const Method* Checker::look_up(const MethodEnv& M, Type T, Call& e, Rule rule) {
  if (!T.is_known()) return nullptr;
  e.method = M.find(*T.cls, e.method_name.text);
  if (e.method == nullptr) report_.unknown_method(rule, e, *T.cls);
  return e.method;
}

void Checker::check_arguments(const std::vector<Type>& T, const Method& f, const Call& e,
                              Rule rule) {
  if (T.size() != f.formals.size()) return report_.argument_count(rule, e);
  for (std::size_t i = 0; i < T.size(); ++i) {
    if (!conforms(T[i], f.formals[i].type)) report_.argument(rule, e, i, f.formals[i].type);
  }
}

Type Checker::result_of(const Method& f, Type T0) { return f.result.is_self_type ? T0 : f.result; }

bool Checker::conforms(Type A, Type B) { return cool::conforms(A, B); }

bool Checker::comparable(Type T1, Type T2) {
  if (!T1.is_known() || !T2.is_known()) return true;
  return T1 == T2 || (!T1.is_value_type() && !T2.is_value_type());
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
