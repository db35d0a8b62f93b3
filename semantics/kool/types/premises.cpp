// The premises that several rules share, each with the message for when it fails.
#include <fmt/core.h>

#include "semantics/kool/diagnostics.h"
#include "semantics/kool/types/checker.h"
#include "support/text/spelling.h"
#include "support/text/text.h"

namespace cool::kool {

Diagnostic& Checker::report(const DiagnosticKind& kind, Span span, std::string message) {
  return diagnostics_.report(kind, span, std::move(message)).in(describe(rule_));
}

void Checker::report_type(const Expr& e, Type found, std::string_view role,
                          std::string_view needed) {
  report(diag::WrongType, e.span,
         fmt::format("{} has type {}, but must be {}", role, quote(found), needed));
}

void Checker::require(const Expr& e, Type needed, std::string_view role) {
  const Type T = check(e);
  if (T != needed && T != unknown) report_type(e, T, role, quote(needed));
}

Type Checker::require(const Expr& e, Form needed, std::string_view role) {
  return require_form(e, check(e), needed, role);
}

Type Checker::require_form(const Expr& e, Type T, Form needed, std::string_view role) {
  if (T == unknown || T->form == needed) return T;
  report_type(e, T, role,
              needed == Form::Class   ? "an object"
              : needed == Form::Array ? "an array"
                                      : "a method");
  return unknown;
}

void Checker::require_subtype(const Expr& e, Type found, Type needed, std::string_view role) {
  record_.subtype(found, needed, e.span);
  if (classes_.is_subtype(found, needed)) return;
  explain(report(diag::NotASubtype, e.span,
                 fmt::format("{} has type {}, which is not a subtype of {}", role, quote(found),
                             quote(needed))),
          found, needed);
}

// Says why A is not a subtype of B, where their names do not.
void Checker::explain(Diagnostic& error, Type A, Type B) const {
  if (A->form != B->form) return;
  if (A->form == Form::Array && classes_.is_subtype(A->result, B->result))
    error.help("arrays are invariant: their element types must be the same");
  if (A->form != Form::Function) return;
  if (A->parameters.size() != B->parameters.size() ||
      (A->parameters[0] == Void) != (B->parameters[0] == Void)) {
    error.help("the numbers of parameters differ");
    return;
  }
  for (std::size_t i = 0; i < A->parameters.size(); ++i) {
    if (classes_.is_subtype(B->parameters[i], A->parameters[i])) continue;
    error.help(fmt::format("parameter {} must accept every {}, but has type {}", i + 1,
                           quote(B->parameters[i]), quote(A->parameters[i])));
    return;
  }
  error.help(
      fmt::format("the result {} is not a subtype of {}", quote(A->result), quote(B->result)));
}

void Checker::require_declared(std::span<const Span> classes) {
  for (const Span name : classes) {
    if (types_.class_named(name.text()) == unknown)
      classes_.report_undeclared(name, diagnostics_).in(describe(rule_));
  }
}

Type Checker::require_assignable(const Expr& e) {
  const Type T = check(e);
  if (e.kind == ExprKind::Identifier || e.kind == ExprKind::Member || e.kind == ExprKind::Index)
    return T;
  report(diag::NotAssignable, e.span,
         "only a variable, a member or an element of an array can be assigned to");
  return unknown;
}

Type Checker::look_up(const Class& D, Span name, bool may_be_local) {
  const Stmt* found = classes_.member(D, name.text());
  const Type T = found != nullptr ? found->type : unknown;
  record_.member(D.type, name.text(), T);
  if (found == nullptr && !D.may_be_incomplete) report_no_member(D, name, may_be_local);
  return T;
}

void Checker::report_no_member(const Class& D, Span name, bool may_be_local) {
  Diagnostic& error = report(
      diag::UndeclaredMember, name,
      fmt::format("{} {} is not declared in class {}",
                  may_be_local ? "variable or member" : "member", quote(name), quote(D.type)));
  if (diagnostics_.is_full()) return;
  SpellingGuess guess(name.text());
  if (may_be_local) {
    for (const auto& local : context_.locals.bindings()) guess.consider(local.name);
  }
  for (const Class* owner = &D; owner != nullptr; owner = owner->parent) {
    for (const auto& entry : owner->members) guess.consider(entry.first);
  }
  guess.advise(error);
}

// The type of the member that has the name of class D.
Type Checker::constructor(Type D, Span where) {
  if (D == unknown) return unknown;
  const Stmt* found = classes_.member(classes_.of(D), D->name);
  const Type F = found != nullptr ? found->type : unknown;
  record_.member(D, D->name, F);
  if (found == nullptr && !classes_.of(D).may_be_incomplete) {
    Diagnostic& error =
        report(diag::NoConstructor, where, fmt::format("class {} has no constructor", quote(D)));
    if (D != Object) error.help(fmt::format("give it a method `void {}() {{}}`", show(D)));
  }
  if (F == unknown || F->form == Form::Function) return F;
  report(
      diag::NoConstructor, where,
      fmt::format("the constructor of {} has type {}, but must be a method", quote(D), quote(F)));
  return unknown;
}

// Each argument is a subtype of its parameter. Only an empty list of arguments stands for `void`.
void Checker::check_arguments(Arguments arguments, Type F, Span callee) {
  const bool takes_none = F != unknown && F->parameters.size() == 1 && F->parameters[0] == Void;
  const bool fits = F != unknown &&
                    (arguments.size() == F->parameters.size() || (takes_none && arguments.empty()));
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Type T = check(*arguments[i]);
    if (!fits) continue;
    require_subtype(*arguments[i], T, F->parameters[i],
                    fmt::format("argument {} of {}", i + 1, quote(callee)));
  }
  if (F == unknown || fits) return;
  report(diag::ArgumentCount, callee,
         fmt::format("{} has type {} and takes {}, but is given {}", quote(callee), quote(F),
                     counted(takes_none ? 0 : F->parameters.size(), "argument"), arguments.size()));
}

}  // namespace cool::kool
