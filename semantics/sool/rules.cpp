// The rules of Figures 10.7 to 10.10: one function a rule. When a premise fails, the rule reports
// it and goes on.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "semantics/core/spelling.h"
#include "semantics/core/text.h"
#include "semantics/sool/checker.h"
#include "semantics/sool/diagnostics.h"
#include "semantics/sool/printer.h"

namespace cool::sool {

using derivation::code;
using Shape = Type::Kind;

//  C, E |- Block : Command
//  ------------------------------------ [Program]
//  C, E |- Program id; Block. : Command
void Checker::check(const Program& program) {
  begin(program.name.span);
  check(*program.block, {constant("Command"), Rule::Program, "the program's result"});
  conclude(
      Rule::Program, [&] { return "Program " + program.name.text + "; …"; }, constant("Command"));
}

//  C, E |- list <> C', E'                        C, E |- first <> C1, E1    C1, E1 |- rest <> C2,
//  E2
//  ---------------------- [TypeSec, ConstSec]    ---------------------- [TypeDefLst, ConstDefList]
//  C, E |- type list <> C', E'                   C, E |- first; rest <> C2, E2
void Checker::section(Declarations all, bool of_types) {
  std::vector<std::pair<int, int>> before;
  const auto conclude_from = [&](std::size_t i, std::size_t count, Rule rule,
                                 const std::string& heading) {
    conclude(rule, [&](bool holds) {
      return fmt::format("{} ⊢ {} ⋄ {}", context_name(before[i]),
                         code(heading + print_line(all.subspan(i, count))),
                         holds ? context_name(names_) : "?");
    });
  };
  if (all.empty()) return;
  begin({});
  for (std::size_t i = 0; i < all.size(); ++i) {
    before.push_back(names_);
    if (i + 1 < all.size()) begin({});
    begin(all[i].name.span);
    of_types ? type_definition(all[i]) : constant_definition(all[i]);
    conclude_from(i, 1, of_types ? Rule::TypeDef : Rule::ConstDef, "");
  }
  for (std::size_t i = all.size() - 1; i-- > 0;)
    conclude_from(i, all.size() - i, of_types ? Rule::TypeDefLst : Rule::ConstDefList, "");
  conclude_from(0, all.size(), of_types ? Rule::TypeSec : Rule::ConstSec,
                of_types ? "type " : "const ");
}

//  t is not in dom(C)
//  ---------------------------------- [TypeDef]
//  C, E |- t = T <> C + {t = T}, E
void Checker::type_definition(const Declaration& t) {
  defined_ = t.name.text;
  const Meant& T = resolve(*t.type, Rule::TypeDef);
  const bool is_new = C_.find(t.name.text) == nullptr && types_.constant(t.name.text) == nullptr;
  note([&] { return fmt::format("{} ∉ dom(C{})", code(t.name.text), names_.first); }, is_new);
  if (!is_new)
    report(errors::DefinedTwice, t.name.span, Rule::TypeDef,
           fmt::format("the type `{}` is already defined", t.name.text));
  C_.add(t.name.text, &types_.abbreviation(t.name.text, is_new ? T : types_.unknown()));
  const int outer = std::exchange(names_.first, ++newest_.first);
  note([&] {
    return fmt::format("C{} = C{} ∪ {{{}}}", names_.first, outer,
                       code(t.name.text + " = " + print_line(T, 40)));
  });
}

//  C, E |- e : T    id is not in dom(E)
//  ------------------------------------------ [ConstDef]
//  C, E |- id : T = e <> C, E + {id : T}
void Checker::constant_definition(const Declaration& x) {
  const std::string outer = std::exchange(defined_, x.name.text);
  const Meant& T = resolve(*x.type, Rule::ConstDef);
  check(*x.value, {T, Rule::ConstDef, "the value of `" + x.name.text + "`"});
  const bool is_new = E_.find(x.name.text) == nullptr;
  note([&] { return fmt::format("{} ∉ dom(E{})", code(x.name.text), names_.second); }, is_new);
  if (!is_new)
    report(errors::DefinedTwice, x.name.span, Rule::ConstDef,
           fmt::format("`{}` is already defined", x.name.text));
  bind(x, T);
  defined_ = outer;
}

//  ----------------------------- [Identifier]
//  C, E + {id : T} |- id : C(T)
auto Checker::identifier(const Expr& e) -> Verdict {
  const std::string& id = e.name.text;
  if (const auto* T = E_.find(id)) return {Rule::Identifier, **T};
  const Meant* Integer = &constant("Integer");
  if (id == "Plus" || id == "Minus" || id == "Times")
    return {Rule::Constant, types_.make(Shape::Function, {Integer, Integer, Integer})};

  auto& error = report(errors::UnknownIdentifier, e.name.span, Rule::Identifier,
                       fmt::format("`{}` is not declared", id));
  SpellingGuess guess(id);
  for (std::size_t i = 0; i < E_.names().size() && !diagnostics_.is_full(); ++i)
    guess.consider(E_.names()[i]);
  if (id == defined_)
    error.help(
        "a constant is not in scope in its own definition; only methods can recur, through `self`");
  if (id == "self" || id == "close") error.help("it is bound only in methods");
  if (error.remarks.empty()) guess.advise(error);
  return {Rule::Identifier, types_.unknown()};
}

//  -------------------------- [Nil]
//  C, E |- nil : ObjectType M
auto Checker::nil(const Expr& e, const Demand* context) -> Verdict {
  if (context != nullptr && (context->type.is(Shape::Object) || !context->type.is_known()))
    return {Rule::Nil, context->type};
  report(errors::NilWithoutType, e.span, Rule::Nil,
         context == nullptr ? "nothing here says which object type `nil` has"
                            : fmt::format("`nil` has only object types, and `{}` is none",
                                          name_of(context->type)));
  return {Rule::Nil, types_.unknown()};
}

//  C, E |- e : Ref T
//  ------------------ [Value]
//  C, E |- val e : T
auto Checker::value(const Expr& e) -> Verdict {
  const Meant& R = infer(*e.parts[0]);
  return {Rule::Value, require(R, Shape::Ref, *e.parts[0], Rule::Value, "`val` needs a reference")
                           ? R.part(0)
                           : types_.unknown()};
}

//  C, E + {id1 : T1, ..., idn : Tn} |- Block : Tn+1
//  ------------------------------------------------------------------------------- [Function]
//  C, E |- function(id1 : T1, ..., idn : Tn) : Tn+1 is Block : T1 * ... * Tn -> Tn+1
auto Checker::function(const Expr& e) -> Verdict {
  const Extension extension(*this);
  std::vector<const Meant*> T;
  std::set<std::string_view> names;
  for (const Declaration& x : e.declarations) {
    if (!names.insert(x.name.text).second)
      report(errors::DefinedTwice, x.name.span, Rule::Function,
             fmt::format("there are two parameters `{}`", x.name.text));
    T.push_back(&resolve(*x.type, Rule::Function));
    bind(x, *T.back());
  }
  T.push_back(&resolve(*e.type, Rule::Function));
  check(*e.parts[0], {*T.back(), Rule::Function, "the function's result"});
  return {Rule::Function, types_.make(Shape::Function, T)};
}

//  C, E |- e : T1 * ... * Tn -> Tn+1    C, E |- ei : Ti
//  ---------------------------------------------------- [Application]
//  C, E |- e(e1, ..., en) : Tn+1
auto Checker::application(const Expr& e) -> Verdict {
  const Meant& F = infer(*e.parts[0]);
  const std::size_t n = e.parts.size() - 1;
  const bool is_function =
      require(F, Shape::Function, *e.parts[0], Rule::Application, "only a function can be applied");
  const bool fits = is_function && F.expanded().parts.size() == n + 1;
  if (is_function && !fits) {
    report(
        errors::ArgumentCount, e.span, Rule::Application,
        fmt::format("a function of type `{}` takes {}, but is given {}", name_of(F),
                    counted(F.expanded().parts.size() - 1, "argument"),
                    n == 1 && e.parts[1]->kind == Expr::Kind::Unit ? "none" : std::to_string(n)));
  }
  for (std::size_t i = 0; i < n; ++i)
    check(*e.parts[i + 1], {fits ? F.part(i) : types_.unknown(), Rule::Application,
                            fmt::format("argument {}", i + 1)});
  return {Rule::Application, is_function ? F.result() : types_.unknown()};
}

//  [Application] again: an operator is a [Constant], whose type its first operand chooses.
auto Checker::operation(const Expr& e) -> Verdict {
  const bool starts_with_nil = e.parts[0]->kind == Expr::Kind::Nil && e.parts.size() == 2;
  const Meant& F = operator_type(e, infer(*e.parts[starts_with_nil ? 1 : 0]));
  if (e.parts.size() == 2)
    check(*e.parts[starts_with_nil ? 0 : 1], {F.is_known() ? F.part(1) : F, Rule::Application,
                                              "the other operand of `" + e.name.text + "`"});
  begin(e.name.span);
  conclude(
      Rule::Constant, [&] { return e.name.text; }, F);
  if (is_recording() && !recorder_->node().premises.empty()) {
    auto& premises = recorder_->node().premises;
    std::rotate(premises.begin(), premises.end() - 1, premises.end());
  }
  return {Rule::Application, F.is_known() ? F.result() : F};
}

//  C, E |- e : T
//  --------------------- [Reference]
//  C, E |- ref e : Ref T
auto Checker::reference(const Expr& e, const Demand* context) -> Verdict {
  if (context == nullptr || (context->type.is_known() && !context->type.is(Shape::Ref)))
    return {Rule::Reference, types_.make(Shape::Ref, {&infer(*e.parts[0])})};
  check(*e.parts[0], {context->type.is_known() ? context->type.part(0) : context->type,
                      Rule::Reference, "the initial value"});
  return {Rule::Reference, context->type};
}

//  C, E |- inst : IV    C', E' |- meth : M
//  ------------------------------------------- [Class]
//  C, E |- class(inst, meth) : ClassType(IV, M)
auto Checker::plain_class(const Expr& e) -> Verdict {
  const Meant& IV = infer(*e.parts[0]);
  const Meant& M = declared(*e.parts[1], Rule::Class);
  const Extension extension(*this);
  bind_self(IV, M);
  infer(*e.parts[1]);
  return {Rule::Class, types_.make(Shape::Class, {&IV, &M})};
}

//  C, E |- e : ClassType(IVsup, Msup)    C, E |- inst : IVsub    C', E' |- meth : Msub
//  ------------------------------------------------------------------------------------ [Subclass]
//  C, E |- class inherits e modifies l1, ..., lm (inst, meth) : ClassType(IV, M)
auto Checker::subclass(const Expr& e) -> Verdict {
  const Meant& parent = infer(*e.parts[2]);
  const bool is_class = require(parent, Shape::Class, *e.parts[2], Rule::Subclass,
                                "only a class can be inherited from");
  const Meant& IV_sub = infer(*e.parts[0]);
  const Meant& M_sub = declared(*e.parts[1], Rule::Subclass);
  if (is_class) check_overlap(e, parent, M_sub);
  const Meant& IV = is_class ? combine(parent.part(0), IV_sub) : types_.unknown();
  const Meant& M = is_class ? combine(parent.part(1), M_sub) : types_.unknown();
  const Extension extension(*this);
  bind_self(IV, M);
  infer(*e.parts[1]);
  return {Rule::Subclass, types_.make(Shape::Class, {&IV, &M})};
}

//  C, E |- e : ClassType(IV, M)
//  ----------------------------- [New]
//  C, E |- new e : ObjectType M
auto Checker::new_object(const Expr& e) -> Verdict {
  const Meant& T = infer(*e.parts[0]);
  const bool is_class = require(T, Shape::Class, *e.parts[0], Rule::New, "`new` needs a class");
  return {Rule::New, is_class ? types_.make(Shape::Object, {&T.part(1)}) : types_.unknown()};
}

//  C, E |- e : ObjectType {m1 : T1, ...}              C, E |- e : VisObjectType(IVR, {m1 : U1,
//  ...})
//  ------------------------------------- [Message]    ---------------------------- [VisObj Message]
//  C, E |- e <- mi : Ti                               C, E |- e <- mj : Uj
auto Checker::message(const Expr& e) -> Verdict {
  const Meant& T = receiver(*e.parts[0]);
  if (T.is(Shape::VisObject))
    return {Rule::VisObjMessage, select(T, T.part(1), e.name, Rule::VisObjMessage)};
  const bool is_object =
      require(T, Shape::Object, *e.parts[0], Rule::Message, "only an object receives messages");
  return {Rule::Message,
          is_object ? select(T, T.part(0), e.name, Rule::Message) : types_.unknown()};
}

//  C, E |- e : VisObjectType({l1 : T1, ...}, M)
//  -------------------------------------------- [Inst Vble]
//  C, E |- e.lk : Tk
auto Checker::instance_variable(const Expr& e) -> Verdict {
  const Meant& T = infer(*e.parts[0]);
  const bool is_visible = require(T, Shape::VisObject, *e.parts[0], Rule::InstVble,
                                  "only `self` shows its instance variables");
  return {Rule::InstVble,
          is_visible ? select(T, T.part(0), e.name, Rule::InstVble) : types_.unknown()};
}

//  C, E |- ei : Ti
//  ------------------------------------------------ [Record]
//  C, E |- {l1 : T1 = e1, ...} : {l1 : T1, ...}
auto Checker::record(const Expr& e) -> Verdict {
  const Meant& R = declared(e, Rule::Record);
  for (const Declaration& l : e.declarations) {
    const bool is_named = recorder_ != nullptr && recorder_->where().class_name == defined_ &&
                          recorder_->where().feature == l.name.text;
    check(*l.value,
          {resolve(*l.type, Rule::Record), Rule::Record, "the value of `" + l.name.text + "`"},
          is_named);
  }
  return {Rule::Record, R};
}

//  C, E |- TDefs <> C1, E    C1, E |- CDefs <> C1, E1    C1, E1 |- S : Command    C1, E1 |- e : T
//  --------------------------------------------------------------------------------------- [Block]
//  C, E |- TDefs CDefs { S return e } : T
//
// T is always declared outside the block, so it mentions none of the block's types.
auto Checker::block(const Expr& e, const Demand* context) -> Verdict {
  const Extension extension(*this);
  const std::string outer = defined_;
  section(e.types, true);
  defined_ = outer;
  section(e.declarations, false);
  statement_list(*e.parts[0], Rule::Block);
  check(*e.parts[1], *context);
  return {Rule::Block, context->type};
}

//  C, E |- id : Ref T    C, E |- e : T
//  ----------------------------------- [Assn]
//  C, E |- id := e : Command
auto Checker::assignment(const Expr& e) -> Verdict {
  const Meant& R = infer(*e.parts[0]);
  const bool is_variable =
      require(R, Shape::Ref, *e.parts[0], Rule::Assn, "only a variable can be assigned");
  check(*e.parts[1],
        {is_variable ? R.part(0) : types_.unknown(), Rule::Assn, "the assigned value"});
  return {Rule::Assn, constant("Command")};
}

//  C, E |- e : Boolean    C, E |- S1 : Command    C, E |- S2 : Command
//  ------------------------------------------------------------------- [Cond]
//  C, E |- if e then { S1 } else { S2 } : Command
auto Checker::conditional(const Expr& e) -> Verdict {
  check(*e.parts[0], {constant("Boolean"), Rule::Cond, "the condition"});
  statement_list(*e.parts[1], Rule::Cond);
  statement_list(*e.parts[2], Rule::Cond);
  return {Rule::Cond, constant("Command")};
}

//  C, E |- e : Boolean    C, E |- S : Command
//  ------------------------------------------ [While]
//  C, E |- while e do { S } : Command
auto Checker::loop(const Expr& e) -> Verdict {
  check(*e.parts[0], {constant("Boolean"), Rule::While, "the condition"});
  statement_list(*e.parts[1], Rule::While);
  return {Rule::While, constant("Command")};
}

//  C, E |- S1 : Command    C, E |- S2 : Command
//  -------------------------------------------- [StmtList]
//  C, E |- S1; S2 : Command
void Checker::statement_list(const Expr& e, Rule within) {
  const Meant& Command = constant("Command");
  if (e.kind != Expr::Kind::Statements) return check(e, {Command, within, "a statement"});
  const std::span<Expr* const> S = e.parts;
  for (std::size_t i = 0; i < S.size(); ++i) {
    if (i + 1 < S.size()) begin(S[i]->span.through(S.back()->span));
    check(*S[i], {Command, S.size() > 1 ? Rule::StmtList : within, "a statement"});
  }
  for (std::size_t i = S.size() - 1; i-- > 0;)
    conclude(
        Rule::StmtList, [&] { return print_line(S.subspan(i)); }, Command);
}

//  [Constant], [Void] and [No Op] have no premises.
auto Checker::rule_for(const Expr& e, const Demand* context) -> Verdict {
  switch (e.kind) {
    case Expr::Kind::Identifier: return identifier(e);
    case Expr::Kind::Constant: return {Rule::Constant, constant(e.type->name)};
    case Expr::Kind::Unit: return {Rule::Void, constant("Void")};
    case Expr::Kind::Nil: return nil(e, context);
    case Expr::Kind::Val: return value(e);
    case Expr::Kind::Ref: return reference(e, context);
    case Expr::Kind::Function: return function(e);
    case Expr::Kind::Application: return application(e);
    case Expr::Kind::Operation: return operation(e);
    case Expr::Kind::Class: return e.parts.size() > 2 ? subclass(e) : plain_class(e);
    case Expr::Kind::New: return new_object(e);
    case Expr::Kind::Message: return message(e);
    case Expr::Kind::Field: return instance_variable(e);
    case Expr::Kind::Record: return record(e);
    case Expr::Kind::Block: return block(e, context);
    case Expr::Kind::Nop: return {Rule::NoOp, constant("Command")};
    case Expr::Kind::Assignment: return assignment(e);
    case Expr::Kind::If: return conditional(e);
    case Expr::Kind::While: return loop(e);
    case Expr::Kind::Statements: break;
  }
  throw std::logic_error("statements are checked as a list");
}

}  // namespace cool::sool
