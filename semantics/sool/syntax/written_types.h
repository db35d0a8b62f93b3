// Types as the expansion sees them: written, and not yet checked. Null is a type that an error
// hides.
#pragma once

#include "semantics/sool/scopes.h"
#include "semantics/sool/syntax/tree.h"

namespace cool::sool {

class WrittenTypes {
 public:
  explicit WrittenTypes(Program& program) : program_(program) {}

  [[nodiscard]] Scopes<const Type*>::Inner enter() { return definitions_.enter(); }
  void define(const Declaration& t) { definitions_.add(t.name.text, definition(t.type)); }
  const Type* definition(const Type* T) const;  // T, unless it is an abbreviation

  const Type* make(Shape shape, std::vector<const Type*> parts);
  const Type* last_part(const Type* T, Shape shape) const;  // if T has that shape
  bool is_reference(const Type* T) const { return last_part(T, Shape::Ref) != nullptr; }
  static const Type* field(const Type* record, const Name& label);

  // In the abbreviated language a procedure returns Void, and in the expanded one Command.
  const Type* as_result(const Type* T);
  const Type* with_commands(const Type* T);

 private:
  Program& program_;
  Scopes<const Type*> definitions_;
};

}  // namespace cool::sool
