// What each name in a program refers to.
#pragma once

#include "editor/place.h"

namespace cool::editor {

struct Symbol {
  enum class Kind : std::uint8_t { Class, Method, Attribute, Variable };

  Kind kind;
  const Name* name;  // in its declaration, so this identifies it
  Type type = {};    // as declared; for a class, itself
  const Method* method = nullptr;
};

Symbol symbol_of(const Class& C);
Symbol symbol_of(const Method& f);
Symbol symbol_of(const Attribute& a);

// As a program would declare it: `x : Int`, `f(x : Int) : Bool`, `class B inherits A`.
std::string declaration_of(const Symbol& symbol);

struct Occurrence {
  Span span;
  Symbol symbol;
};

// Declarations and uses. A name that refers to nothing is left out, and so are `self` and
// SELF_TYPE.
std::vector<Occurrence> occurrences_in(const Program& program);

// The name that the offset is in, or just after.
std::optional<Occurrence> occurrence_at(const Analysis& analysis, std::uint32_t offset);

// The formals and local variables that are in scope there, the outermost first.
std::vector<Symbol> variables_at(const Place& place);

}  // namespace cool::editor
