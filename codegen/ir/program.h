// A whole program in the IR: its classes, its functions and its constants.
#pragma once

#include <optional>

#include "codegen/ir/function.h"

namespace cool::ir {

// `new` has operands only if its class has at most so many fields.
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
  Id owner;
  std::vector<Type> parameters;
  Type result;
  bool is_dispatched = true;  // otherwise it needs no place in the method tables
};

struct Definition {
  Id selector;
  Id function;
};

// A class's Id is its tag, and its descendants are those up to `last_tag`.
struct Class {
  std::string name;
  std::optional<Id> parent;
  Id last_tag = 0;
  std::uint32_t field_count = 0;  // with the inherited ones
  std::vector<Id> own_fields = {};
  std::vector<Definition> own_methods = {};
  bool is_instantiated = true;
};

// Where a run-time error is reported.
struct Place {
  Value file;
  std::uint32_t line;
  std::uint32_t column;
  Value words;  // as in specs/runtime_errors.h
};

struct Program {
  std::vector<Class> classes;
  std::vector<Field> fields;
  std::vector<Selector> selectors;
  std::vector<Function> functions;
  std::vector<std::string> strings;  // all different
  std::vector<Place> places;
  Value success_words;
  Id entry = 0;
  Id int_class = 0;
  Id bool_class = 0;
  Id string_class = 0;

  const std::string& text_of(Value string) const { return strings[string.index() - 1]; }
};

// The fields of a class, by position.
std::vector<Id> all_fields(const Program& program, Id tag);

// One table a class, in which each dispatched selector has the same slot as in the parent's.
struct MethodTables {
  explicit MethodTables(const Program& program);

  std::vector<std::uint32_t> slot_of_selector;
  std::vector<std::vector<Id>> functions_of_class;
};

}  // namespace cool::ir
