#include "repl/inspect.h"

#include <fmt/core.h>

#include <set>

#include "codegen/lower/lower.h"
#include "codegen/mips/emit.h"
#include "interp/derive/display_names.h"
#include "repl/repl.h"
#include "semantics/cool/syntax/printer.h"
#include "support/text/spelling.h"
#include "support/text/text.h"

namespace cool::repl {
namespace {

[[noreturn]] void throw_not_found(const std::string& what, const SpellingGuess& guess) {
  throw UserError(
      fmt::format("there is no {}{}", what,
                  guess.best().empty() ? "" : "; did you mean `" + guess.best() + "`?"));
}

const Class& find_class(const Program& program, std::string_view name) {
  if (const Class* C = program.classes.find(name)) return *C;
  SpellingGuess guess(name);
  for (const Class* C : program.classes.all()) guess.consider(C->name.text);
  throw_not_found(fmt::format("class `{}`", name), guess);
}

std::string letters_of(std::string_view name) {
  std::string letters;
  for (const char c : name) {
    if (std::isalpha(static_cast<unsigned char>(c)) != 0) letters += static_cast<char>(c | 0x20);
  }
  return letters;
}

// The type rules use these two without defining them.
struct Definition {
  std::vector<std::string_view> names;
  std::string_view text;
};

const std::vector<Definition> type_operations{
    {{"≤", "<=", "conforms", "conformance", "subtype", "subtyping"},
     "Conformance, A ≤ B (Definition 4.1 and section 4.1): an A may stand where a B is expected.\n"
     "  A ≤ A\n"
     "  C ≤ P            if C inherits from P\n"
     "  A ≤ P            if A ≤ C and C ≤ P\n"
     "  SELF_TYPE_C ≤ P  if C ≤ P\n"
     "The operator `<=` on integers has the rules Compare and Comp.\n"},
    {{"⊔", "join", "lub"},
     "Join, A ⊔ B (section 7.5): the closest common ancestor of two types.\n"
     "  A ⊔ B = the least C with A ≤ C and B ≤ C\n"
     "  A ⊔ A = A\n"
     "  A ⊔ B = B ⊔ A\n"
     "  SELF_TYPE_D ⊔ A = D ⊔ A\n"}};

}  // namespace

bool is_named(std::string_view rule, std::string_view written) {
  return letters_of(rule) == letters_of(written) ||
         letters_of(rule.substr(0, rule.find('-'))) == letters_of(written);
}

std::string show_rule(std::string_view name, const derivation::TextStyle& style) {
  std::string text;
  SpellingGuess guess(name);
  for (const Definition& definition : type_operations) {
    for (const std::string_view known : definition.names) {
      if (name == known || letters_of(name) == known) return std::string(definition.text);
      guess.consider(known);
    }
  }
  for (const auto& [system, rules] :
       {RuleSystem{"Type", typing::rules}, RuleSystem{"Operational", operational::rules}}) {
    if (name.empty()) text += fmt::format("{} rules:", system);
    for (const InferenceRule& rule : rules) {
      guess.consider(rule.name);
      if (name.empty()) {
        text += fmt::format("{}{}", (&rule - rules.data()) % 7 == 0 ? "\n  " : " ", rule.name);
      } else if (is_named(rule.name, name)) {
        text += fmt::format("{}{} rule, section {}:\n{}", text.empty() ? "" : "\n", system,
                            rule.section, derivation::render_rule(rule, style));
      }
    }
    if (name.empty()) text += '\n';
  }
  if (name.empty()) text += "Operations on types:\n  ≤ (or <=) ⊔ (or join)\n";
  if (text.empty()) throw_not_found(fmt::format("rule `{}`", name), guess);
  return text;
}

std::string show_operational_rule(std::string_view name, const derivation::TextStyle& style) {
  std::string text;
  for (const InferenceRule& rule : operational::rules) {
    if (is_named(rule.name, name))
      text += (text.empty() ? "" : "\n") + derivation::render_rule(rule, style);
  }
  return text;
}

std::string show_store(const Session& session) {
  derivation::Document document;
  interp::DisplayNames names(document, session.program().dialect);
  std::vector<Variable> variables;
  for (const Formal& x : session.variables()) {
    variables.push_back({x.id.text, session.location_of(x), {interp::Value::Void(), x.id.slot}});
  }
  return show_store(variables, names);
}

std::string show_store(const std::vector<Variable>& variables, interp::DisplayNames& names) {
  constexpr std::size_t most_cells = 200;
  std::vector<derivation::Binding> E;
  std::vector<std::pair<interp::LocationId, interp::Value>> cells;
  std::set<interp::Location> listed;
  for (const Variable& x : variables) {
    cells.emplace_back(x.id, *x.l);
    listed.insert(x.l);
    E.push_back({x.name, names.location(x.id)});
  }

  std::string S;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const auto [l, v] = cells[i];
    if (i < most_cells) {
      const derivation::Formula value =
          has_attributes(v) ? fmt::format("{}({})", v.as_object()->cls->name(),
                                          interp::listed(names.attributes(v), " = ", most_cells))
                            : names.value(v).text;
      S += fmt::format("{}l{} → {}", i == 0 ? "" : ",\n     ", names.location(l), value);
    }
    if (!has_attributes(v)) continue;
    for (const Attribute* a : v.as_object()->cls->attributes) {
      const interp::Location cell = v.as_object()->attributes() + a->slot;
      if (listed.insert(cell).second) cells.push_back({{v, a->slot}, *cell});
    }
  }
  if (cells.size() > most_cells)
    S += fmt::format(",\n     and {} more", with_commas(cells.size() - most_cells));
  return derivation::plain(
      fmt::format("E = [{}]\nS = [{}]\n", interp::listed(E, " : ", most_cells), S));
}

std::string show_class(const Program& program, std::string_view name) {
  const Class& C = find_class(program, name);
  std::string attributes;
  for (const Attribute* a : C.all_attributes()) {
    attributes += fmt::format("{}{} : {} <- {}", a->slot == 0 ? "" : ", ", a->name.text,
                              a->type.name(), print_line(a->init(), program.dialect, 60));
  }
  std::string text = fmt::format("class({}) = ({})\n", name, printable(attributes));
  for (const Method* f : C.all_methods()) {
    std::string formals;
    for (const Formal& x : f->formals) formals += x.id.text + ", ";
    const bool says_whose = f->owner != &C && f->body->kind != Kind::Primitive;
    text += fmt::format("implementation({}, {}) = ({}{}){}\n", name, f->name.text, formals,
                        printable(print_line(*f->body, program.dialect, 60)),
                        says_whose ? "  -- from " + f->owner->name.text : "");
  }
  return text;
}

std::string show_class_tree(const Program& program) {
  constexpr std::size_t deepest_drawn = 40;
  std::string text;
  std::vector<bool> has_sibling_below;  // of each ancestor
  for (const Class* C : program.classes.all()) {
    has_sibling_below.resize(C->depth);
    if (C->parent != nullptr) has_sibling_below.back() = C->last_tag < C->parent->last_tag;
    for (std::size_t level = C->depth - std::min<std::size_t>(C->depth, deepest_drawn);
         level < C->depth; ++level) {
      const bool is_own = level + 1 == C->depth;
      text += has_sibling_below[level] ? (is_own ? "├─ " : "│  ") : (is_own ? "└─ " : "   ");
    }
    text += C->name.text + "\n";
  }
  return text;
}

std::string show_assembly(const Program& program, std::string_view class_and_method) {
  const std::size_t dot = class_and_method.find('.');
  if (dot == std::string_view::npos) throw UserError("`:asm` takes Class.method");
  if (&program.dialect == &virginia_dialect)
    throw UserError("the courses of this dialect do not use MIPS");
  const Class& C = find_class(program, class_and_method.substr(0, dot));
  const std::string_view name = class_and_method.substr(dot + 1);
  const Method* f = program.classes.methods().find(C, name);

  const ir::Program ir = codegen::lower(program);
  for (const ir::FunctionId id : ir.functions.ids()) {
    if (ir.functions[id].name == (f != nullptr ? f->full_name() : class_and_method))
      return mips::emit(ir, id);
  }
  if (f != nullptr)
    throw UserError(
        fmt::format("`{}` has no code of its own: each call is compiled in place", f->full_name()));
  SpellingGuess guess(name);
  for (const Method* other : C.all_methods()) guess.consider(other->name.text);
  throw_not_found(fmt::format("method `{}`", class_and_method), guess);
}

}  // namespace cool::repl
