#include "codegen/lower/symbols.h"

#include "support/text/text.h"

namespace cool::codegen {
namespace {

template <class Item>
ir::Id append(std::vector<Item>& items, Item item) {
  items.push_back(std::move(item));
  return static_cast<ir::Id>(items.size() - 1);
}

bool is_constant(const Expr& e) {
  return e.kind == Kind::IntConst || e.kind == Kind::BoolConst || e.kind == Kind::StringConst ||
         e.kind == Kind::Default;
}

}  // namespace

ir::Type representation(Type T) {
  if (T.cls->basic == Basic::Int) return ir::Type::Int;
  return T.cls->basic == Basic::Bool ? ir::Type::Bool : ir::Type::Ref;
}

Symbols::Symbols(const Program& program, const ExitMessages& exit_messages, ir::Program& ir)
    : program_(program), exit_messages_(exit_messages), ir_(ir) {
  ir.int_class = program.classes.basic(Basic::Int).tag;
  ir.bool_class = program.classes.basic(Basic::Bool).tag;
  ir.string_class = program.classes.basic(Basic::String).tag;
  ir.selectors.push_back({"Object.new", 0, {}, ir::Type::Ref});
  for (const Class* C : program.classes.all()) declare(*C);
}

void Symbols::declare(const Class& C) {
  const auto parent = C.parent != nullptr ? std::optional(C.parent->tag) : std::nullopt;
  ir_.classes.push_back({C.name.text, parent, C.last_tag, C.attribute_count});
  constructors_.emplace_back();
  if (C.is_value_class()) return;  // with no subclasses, its own methods are never dispatched

  for (const Attribute* a : C.own_attributes) {
    const std::string name = C.name.text + "." + a->name.text;
    fields_[a] = append(ir_.fields, {name, representation(a->type), a->slot});
    ir_.classes.back().own_fields.push_back(fields_[a]);
  }
  declare_constructor(C);
  for (const Method* f : C.own_methods) declare(*f);
}

void Symbols::declare(const Method& f) {
  ir::Definition& definition = methods_[&f];
  definition.function = declare_function(f.full_name(), representation(f.result));
  if (f.hidden != nullptr) {
    definition.selector = selector(*f.hidden);
  } else {
    std::vector<ir::Type> parameters{ir::Type::Ref};
    for (const Formal& x : f.formals) parameters.push_back(representation(x.type));
    if (takes_place(f)) parameters.push_back(ir::Type::Place);
    definition.selector =
        append(ir_.selectors, {f.full_name(), f.owner->tag, parameters, representation(f.result)});
  }
  ir_.classes.back().own_methods.push_back(definition);
}

// `new` is a keyword, so no method can have these names.
void Symbols::declare_constructor(const Class& C) {
  Constructor& made = constructors_.back();
  if (C.parent != nullptr) made = constructor(*C.parent);
  made.create = declare_function(C.name.text + ".new", ir::Type::Ref);
  ir_.classes.back().own_methods.push_back({new_selector, made.create});

  made.own_initializers.clear();
  bool has_strings = false;
  for (const Attribute* a : C.own_attributes) {
    has_strings = has_strings || a->type.cls->basic == Basic::String;
    // Assigning a default in its turn shows only if earlier code could have stored something else.
    const bool resets = made.runs_code && program_.dialect.defaults_are_assigned;
    if (is_written(a->init()) || resets) made.own_initializers.push_back(a);
    made.runs_code = made.runs_code || !is_constant(a->init());
  }
  if (has_strings)
    made.set_strings = declare_function(C.name.text + ".new.strings", ir::Type::None);
  if (!made.own_initializers.empty()) {
    made.initialize = declare_function(C.name.text + ".new.init", ir::Type::None);
  }
}

ir::Id Symbols::declare_function(std::string name, ir::Type result) {
  return append(ir_.functions, {std::move(name), result});
}

ir::Id Symbols::field(const Class& C, const std::string& name) const {
  return fields_.at(program_.classes.attributes().find(C, name));
}

ir::Value Symbols::string(const std::string& text) {
  ir::Value& v = strings_[text];
  if (!v.exists())
    v = {ir::Type::Ref, false, static_cast<std::int32_t>(append(ir_.strings, text)) + 1};
  return v;
}

ir::Value Symbols::place(const Expr& e, ErrorKind kind) {
  const Span span = place_of(e, exit_messages_);
  const ir::Place place{string(printable(span.source->name())), span.line(), span.column(),
                        string(std::string(exit_messages_[kind]))};
  return {ir::Type::Place, false, static_cast<std::int32_t>(append(ir_.places, place))};
}

ir::Value Symbols::default_of(Type T) {
  return T.cls->basic == Basic::String ? string("") : ir::Value{representation(T)};
}

}  // namespace cool::codegen
