// Tokens to a tree (manual, 11), by recursive descent with precedence climbing. Each production
// stands above its function, in parse_classes.cpp and parse_expressions.cpp.
#pragma once

#include "semantics/cool/syntax/token_stream.h"
#include "semantics/cool/tree.h"

namespace cool {

class Parser : public TokenStream {
 public:
  Parser(std::vector<Token> tokens, Tree& tree, Diagnostics& diagnostics)
      : TokenStream(std::move(tokens), diagnostics), tree_(tree) {}

  // Adds the classes to the tree. After an error the tree is incomplete.
  void parse_classes();

  // One expression and the end of the input; nothing after an error.
  Expr* parse_lone_expression();

 private:
  enum class Precedence { Lowest, Comparison, Sum, Product, Prefix };

  void class_definition();
  void features(Class& C);
  Feature feature();
  Method method(Name name);
  Formal formal();

  Expr* expression(Precedence at_least = Precedence::Lowest);
  Expr* binary(Expr* left, Operator op, Precedence precedence);
  Expr* prefix();
  void report_minus_for_negation();
  Expr* dispatches(Expr* receiver);
  Expr* primary();
  Expr* name_expression();
  Expr* parenthesised();
  Expr* conditional();
  Expr* loop();
  Expr* block();
  Let* let(Span start);
  Expr* case_of();
  Branch branch();
  void method_and_arguments(Call& call);
  Expr* initializer();

  template <class Form>
  Expr* unary(Precedence operand);

  // Sets the span, from `start` to the last token taken, and enforces the limit on height.
  Expr* finish(Expr& e, Span start);

  Tree& tree_;
};

}  // namespace cool
