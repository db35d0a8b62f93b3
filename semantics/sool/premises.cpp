// What the rules are written with: the judgment itself, side conditions, and messages.
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "semantics/core/source_faults.h"
#include "semantics/core/spelling.h"
#include "semantics/sool/checker.h"
#include "semantics/sool/diagnostics.h"
#include "semantics/sool/printer.h"
#include "specs/limits.h"

namespace cool::sool {

using derivation::code;

const Meant& Checker::infer(const Expr& e, const Demand* context) {
  begin(e.span);
  const Verdict verdict = rule_for(e, context);
  conclude(
      verdict.rule, [&] { return print_line(e); }, verdict.type);
  return verdict.type;
}

// Figures 10.4 and 10.6 send messages to a variable with no `val`, so that step is supplied.
const Meant& Checker::receiver(const Expr& e) {
  begin(e.span);
  const Meant& T = infer(e);
  const bool is_variable = T.is(Type::Kind::Ref) && T.part(0).is(Type::Kind::Object);
  if (is_variable)
    conclude(
        Rule::Value, [&] { return "val " + print_line(e); }, T.part(0));
  if (!is_variable && recorder_ != nullptr) recorder_->conclude_by_only_premise();
  return is_variable ? T.part(0) : T;
}

const Meant& Checker::resolve(const Type& T, Rule rule) {
  if (T.kind == Type::Kind::Name) {
    if (const auto* defined = C_.find(T.name)) return **defined;
    if (const Meant* built_in = types_.constant(T.name)) return *built_in;
    auto& error =
        report(errors::UnknownType, T.span, rule, fmt::format("there is no type `{}`", T.name));
    SpellingGuess guess(T.name);
    for (const char* name :
         {"Integer", "Real", "Boolean", "Character", "String", "Void", "Command"})
      guess.consider(name);
    for (std::size_t i = 0; i < C_.names().size() && !diagnostics_.is_full(); ++i)
      guess.consider(C_.names()[i]);
    if (T.name == defined_) error.help("SOOL has no recursive types, and a class is not a type");
    if (T.name == "SelfType") error.help("it is defined only in the bodies of methods");
    if (error.remarks.empty()) guess.advise(error);
    return types_.unknown();
  }
  if (T.kind == Type::Kind::VisObject) {
    report(errors::VisibleTypeWritten, T.span, rule,
           "a visible object type is only for `self`, and no program may write one");
    return types_.unknown();
  }
  std::vector<const Meant*> parts;
  std::set<std::string_view> labels;
  parts.reserve(T.parts.size());
  for (const Type* part : T.parts) parts.push_back(&resolve(*part, rule));
  for (const Name& l : T.labels) {
    if (labels.insert(l.text).second) continue;
    report(errors::DefinedTwice, l.span, rule,
           fmt::format("the label `{}` stands twice in one record", l.text));
    return types_.unknown();
  }
  const Meant& meant = types_.make(T.kind, parts, T.labels);
  if (meant.depth <= limits::nesting) return meant;
  const Type* leaf = &T;
  while (!leaf->parts.empty()) leaf = leaf->parts.back();
  report_nested_too_deeply(leaf->span, diagnostics_);
  return types_.unknown();
}

// The type that a record of a class declares for itself.
const Meant& Checker::declared(const Expr& record, Rule rule) {
  Type T{Type::Kind::Record};
  const std::function<void(const Type&)> forbid_self_type = [&](const Type& part) {
    if (part.name == "SelfType" && C_.find(part.name) != nullptr && rule != Rule::Record) {
      report(errors::VisibleTypeWritten, part.span, rule,
             "`SelfType` may not occur in the type of a method");
    }
    for (const Type* inner : part.parts) forbid_self_type(*inner);
  };
  for (const Declaration& l : record.declarations) {
    forbid_self_type(*l.type);
    T.labels.push_back(l.name);
    T.parts.push_back(l.type);
  }
  return resolve(T, rule);
}

void Checker::bind(const Declaration& x, const Meant& T) {
  E_.add(x.name.text, &T);
  const int outer = std::exchange(names_.second, ++newest_.second);
  note([&] {
    return fmt::format("E{} = E{} ∪ {{{}}}", names_.second, outer,
                       code(x.name.text + ": " + print_line(T, 40)));
  });
}

void Checker::bind_self(const Meant& IV, const Meant& M) {
  std::vector<const Meant*> references;
  for (std::size_t i = 0; i < IV.parts.size(); ++i)
    references.push_back(&types_.make(Type::Kind::Ref, {&IV.part(i)}));
  const Meant& IV_ref = IV.is_known() ? types_.make(Type::Kind::Record, references, IV.labels) : IV;
  const Meant& SelfType =
      types_.abbreviation("SelfType", types_.make(Type::Kind::VisObject, {&IV_ref, &M}));
  const Meant& close =
      types_.make(Type::Kind::Function, {&SelfType, &types_.make(Type::Kind::Object, {&M})});
  C_.add("SelfType", &SelfType);
  E_.add("self", &SelfType);
  E_.add("close", &close);
  const std::pair<int, int> outer = std::exchange(names_, {++newest_.first, ++newest_.second});
  note([&] {
    return fmt::format("C{} = C{} ∪ {{{}}}", names_.first, outer.first,
                       code("SelfType = " + print_line(SelfType.expanded(), 70)));
  });
  note([&] {
    return fmt::format("E{} = E{} ∪ {{{}}}", names_.second, outer.second,
                       code("self: SelfType, close: " + print_line(close, 50)));
  });
}

// inherited ⊕ own
const Meant& Checker::combine(const Meant& inherited, const Meant& own) {
  if (!own.is_known()) return own;
  std::vector<Name> labels = inherited.labels;
  std::copy_if(own.labels.begin(), own.labels.end(), std::back_inserter(labels),
               [&](const Name& l) { return inherited.field(l.text) == nullptr; });
  std::vector<const Meant*> parts;
  parts.reserve(labels.size());
  for (const Name& l : labels)
    parts.push_back(own.field(l.text) != nullptr ? own.field(l.text) : inherited.field(l.text));
  return types_.make(Type::Kind::Record, parts, labels);
}

void Checker::check_overlap(const Expr& e, const Meant& parent, const Meant& M_sub) {
  const auto fail = [&](const DiagnosticKind& kind, const Name& l, std::string_view pattern) {
    report(kind, l.span, Rule::Subclass, fmt::format(fmt::runtime(pattern), l.text));
  };
  for (const Declaration& x : e.parts[0]->declarations) {
    if (parent.part(0).field(x.name.text) != nullptr)
      fail(errors::InstanceVariableRedefined, x.name,
           "the instance variable `{}` is inherited, and cannot be defined again");
  }
  if (!M_sub.is_known()) return;
  std::set<std::string_view> listed;
  for (const Name& l : e.modifies) {
    listed.insert(l.text);
    if (parent.part(1).field(l.text) == nullptr)
      fail(errors::Modifies, l, "`modifies` names `{}`, which the superclass lacks");
    if (M_sub.field(l.text) == nullptr)
      fail(errors::Modifies, l, "`modifies` names `{}`, which this class does not define");
  }
  for (const Name& m : M_sub.labels) {
    const Meant* original = parent.part(1).field(m.text);
    if (original == nullptr) continue;
    if (!listed.contains(m.text))
      fail(errors::Modifies, m, "`{}` overrides a method, so `modifies` must name it");
    show_subtyping(*M_sub.field(m.text), *original);
    if (types_.is_subtype(*M_sub.field(m.text), *original)) continue;
    report_mismatch({Expr::Kind::Function, m.span}, *M_sub.field(m.text),
                    {*original, Rule::Subclass, "the override of `" + m.text + "`"});
  }
}

const Meant& Checker::operator_type(const Expr& e, const Meant& first) {
  const std::string& op = e.name.text;
  const std::string& operand = first.expanded().name;
  const bool is_number = operand == "Integer" || (operand == "Real" && op != "mod");
  const bool is_logical = op == "and" || op == "or" || op == "not";
  const bool is_equality = op == "=" || op == "<>";
  const bool is_order = op.starts_with('<') || op.starts_with('>');
  const bool applies = is_logical    ? operand == "Boolean"
                       : is_equality ? first.is(Type::Kind::Name) || first.is(Type::Kind::Object)
                       : is_order    ? is_number || operand == "Character" || operand == "String"
                                     : is_number || (op == "+" && operand == "String");
  if (first.is_known() && !applies) {
    report(errors::WrongShape, e.name.span, Rule::Application,
           fmt::format("`{}` does not apply to a value of type `{}`", op, name_of(first)));
  }
  if (!applies || !first.is_known()) return types_.unknown();
  const Meant* any_object =
      &types_.make(Type::Kind::Object, {&types_.make(Type::Kind::Record, {})});
  std::vector<const Meant*> parts(e.parts.size(),
                                  first.is(Type::Kind::Object) ? any_object : &first);
  parts.push_back(is_equality || is_order ? &constant("Boolean") : &first);
  return types_.make(Type::Kind::Function, parts);
}

bool Checker::require(const Meant& T, Type::Kind shape, const Expr& e, Rule rule,
                      std::string_view needs) {
  if (T.is(shape) || !T.is_known()) return T.is_known();
  auto& error = report(errors::WrongShape, e.span, rule,
                       fmt::format("{}, but this has type `{}`", needs, name_of(T)));
  if (T.is(Type::Kind::Ref) && T.part(0).is(shape))
    error.help("`val` gives what a reference holds");
  return false;
}

const Meant& Checker::select(const Meant& whole, const Meant& record, const Name& label,
                             Rule rule) {
  if (const Meant* T = record.field(label.text)) return *T;
  auto& error =
      report(errors::UnknownLabel, label.span, rule,
             fmt::format("the type `{}` has no {} `{}`", name_of(whole),
                         rule == Rule::InstVble ? "instance variable" : "method", label.text));
  SpellingGuess guess(label.text);
  for (const Name& l : record.labels) guess.consider(l.text);
  guess.advise(error);
  return types_.unknown();
}

void Checker::report_mismatch(const Expr& e, const Meant& S, const Demand& demand) {
  const std::string why = types_.why_not(S, demand.type);
  auto& error = report(errors::Mismatch, e.span, demand.rule,
                       fmt::format("{} has type `{}`, where `{}` is needed{}{}", demand.subject,
                                   name_of(S), name_of(demand.type), why.empty() ? "" : ": ", why));
  if (S.is(Type::Kind::Ref) && types_.is_subtype(S.part(0), demand.type))
    error.help("`val` gives what a reference holds");
  if (S.is(Type::Kind::VisObject) && demand.type.is(Type::Kind::Object))
    error.help("`close(self)` hides the instance variables");
  if (S.is(Type::Kind::Class) && demand.type.is(Type::Kind::Object))
    error.help("`new` makes an object of a class");
}

Diagnostic& Checker::report(const DiagnosticKind& kind, Span place, Rule rule,
                            std::string message) {
  if (!reported_.emplace(&kind, place.begin).second) return repeated_ = {&kind, place, ""};
  return diagnostics_.report(kind, place, std::move(message)).in(describe(rule));
}

std::string Checker::name_of(const Meant& T) const {
  for (std::size_t i = 0;
       i < C_.names().size() && T.kind != Type::Kind::Name && !diagnostics_.is_full(); ++i) {
    if ((*C_.find(C_.names()[i]))->number == T.number) return C_.names()[i];
  }
  return print_line(T);
}

void Checker::begin(Span span, bool is_named) {
  if (recorder_ == nullptr || !recorder_->begin(span, is_named)) return;
  const bool is_whole = recorder_->node().number == 1;
  recorder_->derivation().title = is_whole                 ? "The program"
                                  : span.source != nullptr ? "At " + span.place()
                                                           : "A part";
  if (is_whole) recorder_->derivation().given = {{"C0 = ∅"}, {"E0 = ∅"}};
  shown_.clear();
}

void Checker::note(const std::function<Formula()>& condition, bool holds) {
  if (is_recording()) recorder_->add(condition(), holds);
}

void Checker::conclude(Rule rule, const std::function<Formula(bool holds)>& conclusion) {
  if (recorder_ == nullptr) return;
  const bool holds = recorder_->holds();
  recorder_->conclude(describe(rule), is_recording() ? conclusion(holds) : "");
}

void Checker::conclude(Rule rule, const std::function<std::string()>& subject, const Meant& T) {
  conclude(rule, [&](bool holds) {
    return fmt::format("{} ⊢ {} : {}", context_name(names_), code(subject()),
                       holds ? code(print_line(T, 50)) : "?");
  });
}

derivation::Formula Checker::context_name(std::pair<int, int> names) {
  return fmt::format("C{}, E{}", names.first, names.second);
}

}  // namespace cool::sool
