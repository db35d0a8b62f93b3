#include "repl/evaluator/session.h"

#include <algorithm>
#include <unordered_set>

namespace cool::repl {
namespace {

using interp::Value;

// All that an object's type safety rests on.
std::string layout_of(const Class& C) {
  std::string layout;
  for (const Class* ancestor = &C; ancestor != nullptr; ancestor = ancestor->parent) {
    layout += ancestor->name.text + "{";
    for (const Attribute* a : ancestor->own_attributes)
      layout += a->name.text + ":" + a->type.name() + ";";
  }
  return layout;
}

// Finds objects that do not fit the new classes.
class LayoutChecker {
 public:
  explicit LayoutChecker(const ClassTable& new_classes) : new_classes_(new_classes) {}

  // The class of one that can be reached from the value.
  const Class* changed_class_reached_from(Value start) {
    std::unordered_set<const interp::Object*> seen;
    for (std::vector<Value> pending{start}; !pending.empty();) {
      const Value v = pending.back();
      pending.pop_back();
      if (!has_attributes(v) || clean_.contains(v.as_object()) ||
          !seen.insert(v.as_object()).second)
        continue;
      const interp::RuntimeClass& X = *v.as_object()->cls;
      if (!fits(*X.definition)) return X.definition;
      pending.insert(pending.end(), v.as_object()->attributes(),
                     v.as_object()->attributes() + X.attributes.size());
    }
    clean_.merge(seen);
    return nullptr;
  }

 private:
  bool fits(const Class& old) {
    const auto [entry, is_new] = fits_.try_emplace(&old);
    const Class* now = is_new ? new_classes_.find(old.name.text) : nullptr;
    if (now != nullptr) entry->second = layout_of(*now) == layout_of(old);
    return entry->second;
  }

  const ClassTable& new_classes_;
  std::unordered_map<const Class*, bool> fits_;
  std::unordered_set<const interp::Object*> clean_;
};

std::set<std::string> classes_in(const SourcePtr& source, const Dialect& dialect) {
  Diagnostics ignored;
  std::set<std::string> names;
  if (const std::optional<Tree> tree = parse_program({&source, 1}, dialect, ignored)) {
    for (const Class& C : tree->classes) names.insert(C.name.text);
  }
  return names;
}

ClassTexts texts_of(const Program& program) {
  ClassTexts texts;
  for (const Class& C : program.tree.classes) texts.emplace_back(C.name.text, C.span.text());
  return texts;
}

std::unique_ptr<Program> check_definitions(const Definitions& definitions, const Dialect& dialect,
                                           Diagnostics& diagnostics) {
  std::optional<Tree> tree = parse_program(definitions.sources(), dialect, diagnostics);
  if (!tree) return nullptr;
  std::erase_if(tree->classes, [&](const Class& C) {
    return definitions.is_replaced(C.name.text, C.span.source);
  });
  return check_program(std::move(*tree), {.dialect = &dialect, .needs_main = false}, diagnostics);
}

}  // namespace

Session::Session(const Dialect& dialect, interp::RunOptions options)
    : options_(std::move(options)) {
  Diagnostics none;
  program_ = check_definitions(definitions_, dialect, none);
  interpreter_ = std::make_unique<interp::Interpreter>(*program_, options_);
  forget_variables();
}

void Session::forget_variables() {
  types_.emplace(program_->classes, program_->classes.basic(Basic::IO));
  slots_.clear();
  variables_.clear();
}

std::uint32_t Session::declare(const std::string& name, Type T) {
  const auto [entry, is_new] = slots_.try_emplace(name);
  const std::uint32_t slot = entry->second = types_->declare(entry->first, T);
  if (is_new) variables_.push_back({.id = {{name, {}}}, .type_name = {}});
  variables_[slot].id.slot = slot;
  variables_[slot].type = T;
  interpreter_->name_variables(variables_);
  return slot;
}

const Formal* Session::find_variable(const std::string& name) const {
  const auto found = slots_.find(name);
  return found != slots_.end() ? &variables_[found->second] : nullptr;
}

std::optional<Expression> Session::check(const std::string& text, Diagnostics& diagnostics,
                                         TypingObserver* observer) const {
  return check_expression(*program_, make_source("<input>", text), {.observer = observer},
                          diagnostics, &*types_);
}

void Session::bind(const std::string& name, Type T, Value v) {
  if (find_variable(name) == nullptr) interpreter_->push_variable(v);
  interpreter_->variables()[declare(name, T)] = v;
}

std::optional<interp::RuntimeError> Session::bind_each(const std::vector<const Let*>& lets,
                                                       const Expression& whole) {
  const std::size_t known = variables_.size();
  for (const Let* let : lets) {
    interp::Result result = interpreter_->run(*let->init, whole.string_count);
    if (result.error) {
      interpreter_->keep_variables(known);
      return std::move(result.error);
    }
    interpreter_->push_variable(result.value);
  }
  const interp::Locations made = interpreter_->variables().subspan(known);
  const std::vector<Value> values(made.begin(), made.end());
  interpreter_->keep_variables(known);
  for (std::size_t i = 0; i < lets.size(); ++i)
    bind(lets[i]->id.text, lets[i]->declared, values[i]);
  return std::nullopt;
}

auto Session::propose(const std::vector<SourcePtr>& sources, Origin origin,
                      Diagnostics& diagnostics) const -> Proposal {
  const Dialect& dialect = program_->dialect;
  Definitions definitions = definitions_.with(
      sources, origin, [&](const SourcePtr& source) { return classes_in(source, dialect); });
  std::unique_ptr<Program> program = check_definitions(definitions, dialect, diagnostics);
  return {std::move(definitions), std::move(program)};
}

ClassChanges Session::change_to(Proposal proposal) {
  std::unique_ptr<Program>& program = proposal.program;
  ClassChanges changes = compare(texts_of(*program_), texts_of(*program));
  LayoutChecker layouts(program->classes);
  std::vector<std::pair<std::string, Type>> kept;
  std::vector<Value> values;
  for (const Formal& x : variables_) {
    const Class* declared = program->classes.find(x.type.cls->name.text);
    if (const Class* changed_class =
            declared == nullptr ? x.type.cls : layouts.changed_class_reached_from(value_of(x))) {
      changes.lost.emplace_back(x.id.text, changed_class->name.text);
      continue;
    }
    values.push_back(value_of(x));
    kept.emplace_back(x.id.text, Type{declared, x.type.is_self_type});
  }

  auto interpreter = std::make_unique<interp::Interpreter>(*program, options_);
  if (!interpreter->adopt(*interpreter_, values)) throw std::bad_alloc();
  interpreter_ = std::move(interpreter);
  program_ = std::move(program);
  definitions_ = std::move(proposal.definitions);
  forget_variables();
  for (const auto& [name, T] : kept) declare(name, T);
  return changes;
}

}  // namespace cool::repl
