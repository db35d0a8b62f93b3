// Tokens to a tree, by recursive descent, for both the abbreviated and the expanded language.
// Separators are optional, as in the book's figures. Each production stands above its function.
#pragma once

#include <functional>

#include "semantics/common/token_cursor.h"
#include "semantics/sool/syntax/lexer.h"
#include "semantics/sool/syntax/tree.h"

namespace cool::sool {

class Parser : TokenCursor<Token> {
 public:
  Parser(std::vector<Token> tokens, Program& program, Diagnostics& diagnostics)
      : TokenCursor(std::move(tokens), diagnostics), program_(program) {}

  // After an error the tree is incomplete.
  void parse();

 private:
  using Kind = Expr::Kind;

  // What may follow an operand, besides `.label`.
  enum class Suffixes { None, Arguments, ArgumentsAndMessages };

  // parse_declarations.cpp
  Expr* block();
  void declaration(Expr& block, bool& in_const_section);
  Declaration typed_name();
  Declaration named_function();
  Declaration named_class();
  std::vector<Declaration> parameters();
  Expr* superclass(std::vector<Name>& modifies);
  const TypeExpr* type();
  const TypeExpr* simple_type();
  const TypeExpr* record_type();

  // parse_expressions.cpp
  Expr* statements();
  Expr* braced_statements();
  Expr* statement();
  Expr* conditional();
  Expr* loop();
  Expr* expression(int at_least = 0);
  Expr* prefix();
  Expr* postfix(Suffixes allowed = Suffixes::ArgumentsAndMessages);
  Expr* application(Expr* function);
  Expr* primary();
  Expr* constant();
  Expr* function(Span start);
  Expr* class_expression(Span start);
  Expr* record();

  // parser.cpp. `list` reads items up to a `}` or the terminal `end`, with recovery.
  void list(Terminal end, const std::function<void()>& item);
  void braced_list(const std::function<void()>& item);
  void skip_item(std::size_t start);
  Name expect_name(std::string_view what);
  void refuse_keyword(const Name& declared);
  void report_unexpected(std::string_view expected, std::optional<Terminal> likeliest) override;

  // These end the node at the last token that was read.
  Expr* finish(Expr e);
  Expr* node(Kind kind, Span start, std::vector<Expr*> parts = {}, Name name = {});

  Program& program_;
  bool has_headings_ = false;        // `type` or `const`
  bool has_void_procedure_ = false;  // `function f(...): Void`
};

}  // namespace cool::sool
