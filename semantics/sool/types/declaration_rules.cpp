// The rules of Figure 10.7. `<>` is the book's diamond: what follows it holds after the
// declaration.
#include <fmt/core.h>

#include <utility>

#include "semantics/sool/diagnostics.h"
#include "semantics/sool/syntax/printer.h"
#include "semantics/sool/types/checker.h"

namespace cool::sool {

using derivation::code;

//  C, E |- TDefLst <> C', E'
//  ------------------------------ [TypeSec]
//  C, E |- type TDefLst <> C', E'
void Checker::type_section(Declarations all) {
  const ContextName before = context_;
  begin({});
  definition_list(Rule::TypeDefLst, all, &Checker::type_definition);
  conclude(Rule::TypeSec, before, all);
}

//  C, E |- CDefLst <> C', E'
//  ------------------------------- [ConstSec]
//  C, E |- const CDefLst <> C', E'
void Checker::constant_section(Declarations all) {
  const ContextName before = context_;
  begin({});
  definition_list(Rule::ConstDefList, all, &Checker::constant_definition);
  conclude(Rule::ConstSec, before, all);
}

//  C, E |- first <> C1, E1    C1, E1 |- rest <> C2, E2
//  --------------------------------------------------- [TypeDefLst] [ConstDefList]
//  C, E |- first; rest <> C2, E2
// A list may be longer than the stack is deep, so loops stand for the recursion on `rest`.
void Checker::definition_list(Rule rule, Declarations all,
                              void (Checker::*definition)(const Declaration&)) {
  std::vector<ContextName> before;
  for (const Declaration& first : all) {
    before.push_back(context_);
    if (&first != &all.back()) begin({});
    (this->*definition)(first);
  }
  for (std::size_t i = all.size() - 1; i-- > 0;) conclude(rule, before[i], all.subspan(i));
}

//  t is not in dom(C)
//  ------------------------------- [TypeDef]
//  C, E |- t = T <> C + {t = T}, E
void Checker::type_definition(const Declaration& t) {
  const ContextName before = context_;
  const std::string outer = std::exchange(being_defined_, t.name.text);
  begin(t.name.span);
  const Type& T = resolve(*t.type, Rule::TypeDef);
  const bool is_built_in = types_.constant(t.name.text) != nullptr;
  const bool is_new = !C_.find(t.name.text) && !is_built_in;
  note([&] { return fmt::format("{} ∉ dom(C{})", code(t.name.text), context_.C); }, is_new);
  if (!is_new) {
    report(diag::DefinedTwice, t.name.span, Rule::TypeDef,
           fmt::format("the type `{}` is already defined", t.name.text));
  }
  if (!is_built_in) define(t.name.text, is_new ? T : types_.unknown());
  conclude(Rule::TypeDef, before, {&t, 1});
  being_defined_ = outer;
}

//  C, E |- e : T    id is not in dom(E)
//  ------------------------------------- [ConstDef]
//  C, E |- id : T = e <> C, E + {id : T}
void Checker::constant_definition(const Declaration& x) {
  const ContextName before = context_;
  const std::string outer = std::exchange(being_defined_, x.name.text);
  begin(x.name.span);
  const Type& T = resolve(*x.type, Rule::ConstDef);
  check(*x.value, {T, Rule::ConstDef, "the value of `" + x.name.text + "`"});
  const bool is_new = !E_.find(x.name.text);
  note([&] { return fmt::format("{} ∉ dom(E{})", code(x.name.text), context_.E); }, is_new);
  if (!is_new) {
    report(diag::DefinedTwice, x.name.span, Rule::ConstDef,
           fmt::format("`{}` is already defined", x.name.text));
  }
  bind(x, x.type->lacks_superclass && diagnostics_.has_errors() ? types_.unknown() : T);
  conclude(Rule::ConstDef, before, {&x, 1});
  being_defined_ = outer;
}

}  // namespace cool::sool
