#include "difftest/reducer/subject.h"

#include <algorithm>

#include "semantics/cool/syntax/lexer.h"
#include "semantics/cool/syntax/printer.h"
#include "semantics/cool/types/checker.h"

namespace cool::reduction {
namespace {

// Weights say which of two programs reads better. A variable outweighs `new`, which outweighs a
// constant; a call outweighs a small body, so that inlining one counts as progress.
constexpr std::uint64_t class_weight = 10;
constexpr std::uint64_t feature_weight = 6;
constexpr std::uint64_t binding_weight = 3;
constexpr std::uint64_t call_weight = 16;
constexpr std::uint64_t self_type_precision = 1000;

std::uint64_t weight_of(const Expr& e) {
  if (const Call* call = as_call(e)) {
    const bool is_built_in = call->method != nullptr && call->method->owner->basic != Basic::No;
    return (is_built_in ? 4 : call_weight) + (e.kind == Kind::StaticDispatch ? 1 : 0);
  }
  if (const auto* choice = e.as<Case>()) return 1 + binding_weight * choice->branches.size();
  if (e.kind == Kind::New || e.kind == Kind::Let) return 2;
  if (e.kind == Kind::Var) return 3;
  return e.kind == Kind::Block || e.kind == Kind::Neg || children(e).empty() ? 1 : 3;
}

Size size_of(const Subject& subject) {
  Size size{.bytes = subject.text().size()};
  for (const Class& C : subject.classes())
    size.weight += class_weight + feature_weight * C.features.size();
  for (const Method* f : subject.methods) size.weight += binding_weight * f->formals.size();
  for (const Site& site : subject.sites) {
    size.weight += weight_of(site.e);
    if (const auto* number = site.e.as<IntConst>()) size.constants += number->value;
    if (const auto* string = site.e.as<StringConst>()) size.constants += string->value.size();
  }
  for (const Token& token : subject.tokens) {
    if (is_keyword(token.kind) && token.span.text() != spelling(token.kind)) ++size.bytes;
    if (token.kind != TokenKind::TypeName) continue;
    const Class* named = subject.program->classes.find(token.text);
    size.precision += named != nullptr ? named->depth : self_type_precision;
  }
  return size;
}

// Neither a missing initializer nor the `self` of `f(x)` has any text.
bool has_text(const Expr& e) { return is_written(e) && e.span.begin != e.span.end; }

void add_sites(const Site& site, std::vector<Site>& sites) {
  if (!has_text(site.e)) return;
  sites.push_back(site);
  for (const Expr* part : children(site.e)) add_sites({*part, &site.e, site.C, site.method}, sites);
}

void add_parts(const Expr& e, std::vector<const Expr*>& parts) {
  if (has_text(e)) parts.push_back(&e);
  for (const Expr* part : children(e)) add_parts(*part, parts);
}

bool hides(const Expr& e, const Expr* part, std::string_view name) {
  if (const auto* let = e.as<Let>()) return part == let->body && let->id.text == name;
  const auto* choice = e.as<Case>();
  return choice != nullptr && std::ranges::any_of(choice->branches, [&](const Branch& branch) {
           return part == branch.body && branch.id.text == name;
         });
}

void add_uses(std::string_view name, const Expr& e, std::vector<const Expr*>& uses) {
  if (const auto* var = e.as<Var>(); var != nullptr && var->id.text == name) uses.push_back(&e);
  if (const auto* set = e.as<Assign>(); set != nullptr && set->id.text == name) uses.push_back(&e);
  for (const Expr* part : children(e)) {
    if (!hides(e, part, name)) add_uses(name, *part, uses);
  }
}

const Method* first_definition(const Method* f) {
  while (f != nullptr && f->hidden != nullptr) f = f->hidden;
  return f;
}

std::optional<Tree> parsed(std::string text, const Dialect& dialect) {
  const SourcePtr source = make_source("candidate.cl", std::move(text));
  Diagnostics ignored;
  return parse_program({&source, 1}, dialect, ignored);
}

std::unique_ptr<Program> typed_despite_errors(Tree tree, const Dialect& dialect) {
  Diagnostics ignored;
  auto program = std::make_unique<Program>(std::move(tree), CheckOptions{&dialect}, ignored);
  Checker checker(program->classes, dialect, ignored, nullptr, 0);
  for (Class& C : program->tree.classes) {
    if (program->classes.find(C.name.text) == &C) checker.check(C);
  }
  return program;
}

}  // namespace

std::optional<Subject> Subject::read(std::string text, const Dialect& dialect,
                                     difftest::Candidates candidates) {
  std::optional<Tree> tree = parsed(std::move(text), dialect);
  if (!tree) return std::nullopt;
  Diagnostics ignored;
  Subject subject{candidates == difftest::Candidates::WellTyped
                      ? check_program(std::move(*tree), {.dialect = &dialect}, ignored)
                      : typed_despite_errors(std::move(*tree), dialect)};
  if (subject.program == nullptr) return std::nullopt;

  subject.tokens = lex(*subject.program->tree.sources.front(), dialect, ignored);
  for (const Class& C : subject.classes()) {
    for (const Feature& feature : C.features) {
      const auto* f = std::get_if<Method>(&feature);
      if (f != nullptr) subject.methods.push_back(f);
      const Expr& root = f != nullptr ? *f->body : std::get<Attribute>(feature).init();
      add_sites({root, nullptr, C, f}, subject.sites);
    }
  }
  subject.size = size_of(subject);
  return subject;
}

const Method* Subject::main() const {
  const Class* C = program->classes.find("Main");
  return C != nullptr ? program->classes.methods().find(*C, "main") : nullptr;
}

const Token& Subject::token_after(Span span) const {
  return *std::partition_point(tokens.begin(), tokens.end() - 1,
                               [&](const Token& token) { return token.span.begin < span.end; });
}

bool Subject::mentions(std::string_view name) const {
  return std::ranges::any_of(tokens, [&](const Token& token) {
    return token.kind != TokenKind::String && token.text == name;
  });
}

std::vector<const Method*> Subject::family(const Method& f) const {
  std::vector<const Method*> members = methods;
  std::erase_if(members,
                [&](const Method* g) { return first_definition(g) != first_definition(&f); });
  return members;
}

std::vector<const Site*> Subject::calls_of(const Method& f) const {
  const Method* first = first_definition(&f);
  std::vector<const Site*> calls;
  for (const Site& site : sites) {
    const Call* call = as_call(site.e);
    if (call != nullptr && first_definition(call->method) == first) calls.push_back(&site);
  }
  return calls;
}

std::optional<std::string> laid_out(std::string text, const Dialect& dialect) {
  const std::optional<Tree> tree = parsed(std::move(text), dialect);
  return tree ? std::optional(print_program(*tree, dialect)) : std::nullopt;
}

std::vector<const Expr*> parts_within(const Expr& e) {
  std::vector<const Expr*> parts;
  add_parts(e, parts);
  return parts;
}

std::vector<const Expr*> uses_of(std::string_view name, const Expr& e) {
  std::vector<const Expr*> uses;
  add_uses(name, e, uses);
  return uses;
}

const Name& name_of(const Feature& feature) {
  return std::visit([](const auto& f) -> const Name& { return f.name; }, feature);
}

Span span_of(const Feature& feature) {
  return std::visit([](const auto& f) { return f.span; }, feature);
}

}  // namespace cool::reduction
