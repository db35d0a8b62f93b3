#include "semantics/kool/types/type.h"

#include <algorithm>

#include "support/text/text.h"

namespace cool::kool {
namespace {

const TypeTerm void_term{Form::Primitive, "void"};
const TypeTerm int_term{Form::Primitive, "int"};
const TypeTerm bool_term{Form::Primitive, "bool"};
const TypeTerm string_term{Form::Primitive, "string"};
const TypeTerm object_term{Form::Class, "Object"};

constexpr std::size_t longest_type = 200;

void write_type(std::string& text, Type T);

// As a parameter or an array's element, a function type needs parentheses.
void write_operand(std::string& text, Type T) {
  if (T->form == Form::Function) text += '(';
  write_type(text, T);
  if (T->form == Form::Function) text += ')';
}

void write_type(std::string& text, Type T) {
  if (text.size() > longest_type) return;
  switch (T->form) {
    case Form::Primitive:
    case Form::Class: text += T->name; return;
    case Form::Array:
      write_operand(text, T->result);
      text += "[]";
      return;
    case Form::Function:
      for (std::size_t i = 0; i < T->parameters.size() && text.size() <= longest_type; ++i) {
        if (i > 0) text += ", ";
        write_operand(text, T->parameters[i]);
      }
      text += " -> ";
      return write_type(text, T->result);
  }
}

}  // namespace

const Type Void = &void_term;
const Type Int = &int_term;
const Type Bool = &bool_term;
const Type String = &string_term;
const Type Object = &object_term;

void TypeTable::declare_class(std::string_view name) {
  classes_.try_emplace(name, TypeTerm{Form::Class, name});
}

Type TypeTable::class_named(std::string_view name) const {
  if (name == Object->name) return Object;
  const auto found = classes_.find(name);
  return found != classes_.end() ? &found->second : unknown;
}

Type TypeTable::array_of(Type element) {
  if (element == unknown) return unknown;
  return &arrays_.try_emplace(element, TypeTerm{Form::Array, {}, {}, element}).first->second;
}

Type TypeTable::function(std::vector<Type> parameters, Type result) {
  if (result == unknown || std::count(parameters.begin(), parameters.end(), unknown) > 0)
    return unknown;
  if (parameters.empty()) parameters.push_back(Void);
  const TypeTerm term{Form::Function, {}, parameters, result};
  return &functions_.try_emplace({std::move(parameters), result}, term).first->second;
}

std::string show(Type T) {
  if (T == unknown) return "?";
  std::string text;
  write_type(text, T);
  return abbreviate(text, longest_type);
}

}  // namespace cool::kool
