// A whole program in the IR: its classes, its functions and its constants.
#pragma once

#include <optional>

#include "codegen/ir/function.h"

namespace cool::ir {

// A `new` may take the initial values of its fields as operands, if there are at most this many.
inline constexpr std::uint32_t most_initial_fields = 8;

struct Field {
  std::string name;  // Class.attribute
  Type type;
  std::uint32_t position;  // among the object's fields
};

// A method with all its overrides. It is given as many of a dispatch's operands as it has
// parameters, which for `new` is none.
struct Selector {
  std::string name;  // Class.method, where it is introduced
  ClassId owner;
  std::vector<Type> parameters;
  Type result;
  bool is_dispatched = true;  // otherwise it needs no place in the method tables
};

// The function that a class has for a selector.
struct Definition {
  SelectorId selector;
  FunctionId function;
};

// Classes are numbered in preorder. A class's ID is also its tag at run time, and its descendants
// are the classes after it up to `last_tag`.
struct Class {
  std::string name;
  std::optional<ClassId> parent;
  ClassId last_tag;
  std::uint32_t field_count = 0;  // with the inherited ones
  std::vector<FieldId> own_fields = {};
  std::vector<Definition> own_methods = {};
  bool is_instantiated = true;
};

// Where a run-time error is reported.
struct Place {
  Value file;
  std::uint32_t line;
  std::uint32_t column;
  Value message;  // a pattern, as in specs/runtime_errors.h
};

struct Program {
  IdVector<ClassId, Class> classes;
  IdVector<FieldId, Field> fields;
  IdVector<SelectorId, Selector> selectors;
  IdVector<FunctionId, Function> functions;
  std::vector<std::string> strings;  // all different
  std::vector<Place> places;
  Value success_message;
  FunctionId entry;
  ClassId int_class;
  ClassId bool_class;
  ClassId string_class;

  const std::string& text_of(Value string) const { return strings[string.index() - 1]; }
};

// The fields of a class, by position.
std::vector<FieldId> all_fields(const Program& program, ClassId tag);

// The vtables: one for each class, in which a dispatched selector has the same slot as in the
// parent's.
struct MethodTables {
  explicit MethodTables(const Program& program);

  IdVector<SelectorId, std::uint32_t> slot_of_selector;
  IdVector<ClassId, std::vector<FunctionId>> functions_of_class;
};

}  // namespace cool::ir
