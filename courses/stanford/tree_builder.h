// The actions of grammar.y: each makes one node, on the line of its defining token.
#pragma once

#include "semantics/cool/syntax/token.h"
#include "semantics/cool/tree.h"

namespace cool::stanford {

// Thrown at an expression that is higher than `limits::nesting`.
struct TooDeep {
  Span place;
};

template <class Item>
std::vector<Item> appended(std::vector<Item> list, Item item) {
  list.push_back(std::move(item));
  return list;
}

// A `parent` or an `init` is null where none was written.
class TreeBuilder {
 public:
  explicit TreeBuilder(Tree& tree) : tree_(tree) {}

  void add_class(const Token* keyword, const Token* name, const Token* parent,
                 std::vector<Feature> features);
  Attribute attribute(const Token* name, const Token* type, Expr* init);
  static Method method(const Token* name, std::vector<Formal> formals, const Token* result,
                       Expr* body);
  static Formal formal(const Token* name, const Token* type);
  static Branch branch(Formal variable, Expr* body);

  Expr* assignment(const Token* name, Expr* value);
  Expr* static_dispatch(Expr* receiver, const Token* type, const Token* dot, const Token* name,
                        std::vector<Expr*> arguments);
  Expr* dispatch(Expr* receiver, const Token* dot, const Token* name, std::vector<Expr*> arguments);
  Expr* self_dispatch(const Token* name, std::vector<Expr*> arguments);
  Expr* block(const Token* brace, std::vector<Expr*> body);
  Expr* let(Formal variable, Expr* init, Expr* body);
  Expr* case_of(const Token* keyword, Expr* subject, std::vector<Branch> branches);
  Expr* new_object(const Token* keyword, const Token* type);

  // One of `operator_forms`, by its word in the dumps, such as `_plus`.
  Expr* operation(std::string_view word, const Token* anchor, const std::vector<Expr*>& operands);

  Expr* variable(const Token* name);
  Expr* integer(const Token* constant);
  Expr* string(const Token* constant);
  Expr* boolean(const Token* constant);

 private:
  Tree& tree_;
};

}  // namespace cool::stanford
