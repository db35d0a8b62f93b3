#include "codegen/lower/symbols.h"

#include "support/text/text.h"

namespace cool::codegen {
namespace {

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
  ir.int_class = id_of(program.classes.basic(Basic::Int));
  ir.bool_class = id_of(program.classes.basic(Basic::Bool));
  ir.string_class = id_of(program.classes.basic(Basic::String));
  ir.selectors.add({"Object.new", id_of(program.classes.basic(Basic::Object)), {}, ir::Type::Ref});
  for (const Class* C : program.classes.all()) declare(*C);
}

void Symbols::declare(const Class& C) {
  const auto parent = C.parent != nullptr ? std::optional(id_of(*C.parent)) : std::nullopt;
  ir_.classes.add({C.name.text, parent, ir::ClassId(C.last_tag), C.attribute_count});
  constructors_.emplace_back();
  if (C.is_value_class()) return;  // with no subclasses, its own methods are never dispatched

  for (const Attribute* a : C.own_attributes) {
    const std::string name = C.name.text + "." + a->name.text;
    fields_[a] = ir_.fields.add({name, representation(a->type), a->slot});
    ir_.classes.back().own_fields.push_back(fields_[a]);
  }
  declare_constructor(C);
  for (const Method* f : C.own_methods) declare(*f);
}

void Symbols::declare(const Method& f) {
  ir::Definition& definition = methods_[&f];
  definition.function = ir_.functions.add({f.full_name(), representation(f.result)});
  if (f.hidden != nullptr) {
    definition.selector = selector(*f.hidden);
  } else {
    std::vector<ir::Type> parameters{ir::Type::Ref};
    for (const Formal& x : f.formals) parameters.push_back(representation(x.type));
    if (takes_place(f)) parameters.push_back(ir::Type::Place);
    definition.selector =
        ir_.selectors.add({f.full_name(), id_of(*f.owner), parameters, representation(f.result)});
  }
  ir_.classes.back().own_methods.push_back(definition);
}

// `new` is a keyword, so no method can have these names.
void Symbols::declare_constructor(const Class& C) {
  Constructor& made = constructors_.back();
  if (C.parent != nullptr) made = constructor(*C.parent);
  made.create = ir_.functions.add({C.name.text + ".new", ir::Type::Ref});
  ir_.classes.back().own_methods.push_back({new_selector, made.create});

  made.own_initializers.clear();
  bool has_strings = false;
  for (const Attribute* a : C.own_attributes) {
    has_strings = has_strings || a->type.cls->basic == Basic::String;
    // Some dialects assign the default to an attribute that has no initializer. That makes a
    // difference only if an earlier initializer could have stored something else there.
    const bool resets = made.runs_code && program_.dialect.defaults_are_assigned;
    if (is_written(a->init()) || resets) made.own_initializers.push_back(a);
    made.runs_code = made.runs_code || !is_constant(a->init());
  }
  if (has_strings)
    made.set_strings = ir_.functions.add({C.name.text + ".new.strings", ir::Type::None});
  if (!made.own_initializers.empty()) {
    made.initialize = ir_.functions.add({C.name.text + ".new.init", ir::Type::None});
  }
}

ir::FieldId Symbols::field(const Class& C, const std::string& name) const {
  return fields_.at(program_.classes.attributes().find(C, name));
}

ir::Value Symbols::string(const std::string& text) {
  ir::Value& v = strings_[text];
  if (v.exists()) return v;
  ir_.strings.push_back(text);
  v = ir::Value::Constant(ir::Type::Ref, static_cast<std::int32_t>(ir_.strings.size()));
  return v;
}

ir::Value Symbols::place(const Expr& e, ErrorKind kind) {
  const Span span = place_of(e, exit_messages_);
  const auto index = static_cast<std::int32_t>(ir_.places.size());
  ir_.places.push_back({string(printable(span.source->name())), span.line(), span.column(),
                        string(std::string(exit_messages_[kind]))});
  return ir::Value::Constant(ir::Type::Place, index);
}

ir::Value Symbols::default_of(Type T) {
  return T.cls->basic == Basic::String ? string("") : ir::Value{representation(T)};
}

}  // namespace cool::codegen
