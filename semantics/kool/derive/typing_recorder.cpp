#include "semantics/kool/derive/typing_recorder.h"

#include <fmt/core.h>

#include "support/text/text.h"

namespace cool::kool {
namespace {

using derivation::code;
using derivation::Formula;

Formula notation(Type T) { return T != unknown ? code(show(T)) : "?"; }

Formula subtyping(Type A, Type B) {
  const auto side = [](Type T) {
    return T->form == Form::Function ? "(" + notation(T) + ")" : notation(T);
  };
  return side(A) + " ≤ " + side(B);
}

// The start of what the user wrote, on one line.
Formula notation(Span span) {
  constexpr std::size_t widest = 48;
  std::string line;
  for (const char c : span.text()) {
    if (line.size() > 4 * widest) break;
    const bool is_blank = c == ' ' || c == '\t' || c == '\r' || c == '\n';
    if (!is_blank || !line.ends_with(' ')) line += is_blank ? ' ' : c;
  }
  return code(abbreviate(line, widest));
}

}  // namespace

TypingRecorder::TypingRecorder(DerivationRecorder* tree, const ClassTable& classes,
                               const Context& context)
    : tree_(tree), classes_(classes), context_(context) {
  if (tree == nullptr) return;
  for (const Class* C : classes.declared()) {
    if (C->type->name == tree->where().class_name)
      named_ = classes.member(*C, tree->where().feature);
  }
}

bool TypingRecorder::is_on() const { return tree_ != nullptr && tree_->is_recording(); }

void TypingRecorder::begin(Span span, bool is_named) {
  if (tree_ == nullptr || !tree_->begin(span, is_named)) return;
  std::string title = show(context_.C->type);
  if (context_.member->is_declaration()) title += fmt::format(".{}", context_.member->name.text());
  if (span != context_.member->span || !context_.member->is_declaration())
    title += ", at " + span.place();
  tree_->derivation().title = title;
  if (context_.member->kind != StmtKind::Method || span != context_.member->span)
    tree_->derivation().given.push_back({bindings()});
}

Formula TypingRecorder::bindings() const {
  constexpr std::size_t most = 12;
  const auto& locals = context_.locals.bindings();
  const std::size_t first = locals.size() > most ? locals.size() - most : 0;
  Formula list = first > 0 ? "…" : "";
  const auto add = [&](std::string_view name, Type T) {
    list += fmt::format("{}{} ↦ {}", list.empty() ? "" : ", ", code(name), notation(T));
  };
  for (std::size_t i = first; i < locals.size(); ++i) {
    if (context_.locals.index_of(locals[i].name) == i) add(locals[i].name, locals[i].value);
  }
  if (context_.result) add("return", *context_.result);
  return list.empty() ? "Γ = ∅" : "Γ = [" + list + "]";
}

void TypingRecorder::conclude(Rule rule, const Expr& e, Type T) {
  if (tree_ == nullptr) return;
  const Type shown = tree_->holds() ? T : unknown;
  tree_->conclude(describe(rule), is_on()
                                      ? fmt::format("Γ, {} ⊢ {} : {}", notation(context_.C->type),
                                                    notation(e.span), notation(shown))
                                      : "");
}

void TypingRecorder::conclude(Rule rule, const Stmt& s) {
  if (tree_ == nullptr) return;
  Formula judgment;
  if (is_on() && s.kind == StmtKind::Method) {
    const Span heading{s.span.source, s.span.begin, s.parts.back()->span.begin};
    judgment =
        fmt::format("{} ⊢ {}{}", notation(context_.C->type), notation(heading), code("{ … }"));
  } else if (is_on()) {
    judgment = fmt::format("Γ, {} ⊢ {}", notation(context_.C->type), notation(s.span));
    if (s.kind == StmtKind::Variable && &s != context_.member)
      judgment += fmt::format(" ⇒ Γ[{} ↦ {}]", code(s.name.text()), notation(s.type));
  }
  tree_->conclude(describe(rule), std::move(judgment));
}

void TypingRecorder::begin_summary(Span span, const std::string& title) {
  if (tree_->begin(span)) tree_->derivation().title = title;
}

void TypingRecorder::begin_program(const std::vector<bool>& members_hold) {
  if (tree_ == nullptr) return;
  begin_summary({}, "The program");
  for (std::size_t i = 0; i < members_hold.size(); ++i)
    derive_class(*classes_.declared()[i], members_hold[i]);
}

void TypingRecorder::derive_class(const Class& C, bool members_hold) {
  const Span written = C.declaration->parent;
  const Formula name = notation(C.type);
  const Formula parent = written.source != nullptr ? notation(written) : notation(Object);
  begin_summary(C.declaration->name, show(C.type));
  tree_->add(name + " is declared once", C.is_declared_once);
  tree_->add(fmt::format("{} is declared, and is not {} or below it", parent, name),
             C.has_proper_parent);
  tree_->add("no two members have one name", C.has_distinct_members);
  tree_->add(fmt::format("∅, {} ⊢ each member", name), members_hold);
  tree_->conclude(describe(Rule::Class), fmt::format("⊢ {}{}{}{}{}", code("class "), name,
                                                     code(" extends "), parent, code(" { … }")));
}

void TypingRecorder::begin_new_main(Span name) {
  if (tree_ != nullptr) begin_summary(name, "new Main()");
}

void TypingRecorder::conclude_new_main() {
  if (tree_ == nullptr) return;
  const Formula Main = code("Main");
  tree_->conclude(describe(Rule::New), fmt::format("∅, {} ⊢ {} : {}", Main, code("new Main()"),
                                                   tree_->holds() ? Main : "?"));
}

void TypingRecorder::conclude_program() {
  if (tree_ != nullptr) tree_->conclude(describe(Rule::Program), "⊢ the program");
}

void TypingRecorder::local(std::string_view name, Type T) {
  if (is_on()) tree_->add(fmt::format("Γ({}) = {}", code(name), notation(T)), T != unknown);
}

void TypingRecorder::member(Type D, std::string_view name, Type T) {
  if (!is_on()) return;
  tree_->add(fmt::format("member({}, {}) = {}", notation(D), code(name), notation(T)),
             T != unknown);
}

void TypingRecorder::extends(Type D) {
  if (is_on()) tree_->add(fmt::format("{} extends {}", notation(context_.C->type), notation(D)));
}

void TypingRecorder::scope() {
  if (is_on()) tree_->add(bindings());
}

void TypingRecorder::subtype(Type A, Type B, Span span) {
  if (tree_ == nullptr || A == unknown || B == unknown) return;
  if (classes_.is_subtype(A, B)) return derive_subtype(A, B, span);
  tree_->add(subtyping(A, B), false);
}

void TypingRecorder::derive_subtype(Type A, Type B, Span span) {
  begin(span, false);
  Rule rule = Rule::SubRefl;
  if (A != B && A->form == Form::Class) {
    rule = Rule::SubClass;
    tree_->add(fmt::format("{} is an ancestor of {}", notation(B), notation(A)));
  } else if (A != B) {
    rule = Rule::SubFunction;
    for (std::size_t i = 0; i < A->parameters.size(); ++i)
      derive_subtype(B->parameters[i], A->parameters[i], span);
    derive_subtype(A->result, B->result, span);
  }
  tree_->conclude(describe(rule), is_on() ? subtyping(A, B) : "");
}

}  // namespace cool::kool
