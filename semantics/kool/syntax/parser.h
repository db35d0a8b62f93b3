// Recursive descent over one file's tokens. After a syntax error it skips the rest of the statement
// and goes on, so the tree is of use only if nothing was reported.
#pragma once

#include "semantics/common/token_cursor.h"
#include "semantics/kool/syntax/lexer.h"
#include "semantics/kool/syntax/tree.h"

namespace cool::kool {

// Run over every file first: whether `(x)(y)` is a cast or a call depends on what x is.
void declare_classes(const std::vector<Token>& tokens, TypeTable& types);

class Parser : TokenCursor<Token> {
 public:
  Parser(std::vector<Token> tokens, Program& program, Diagnostics& diagnostics)
      : TokenCursor(std::move(tokens), diagnostics), program_(program) {}

  void parse_file();

 private:
  using Statements = std::vector<const Stmt*>;
  using Expressions = std::vector<const Expr*>;

  enum class Within { ClassBody, Block };

  // parser.cpp
  void end_statement();
  Span expect_name(std::string_view what);
  void report_expected(std::string_view what, Span where);
  void report_unexpected(std::string_view expected, std::optional<Terminal> likeliest) override;
  void skip_statement(std::size_t start);

  // For a part of the tree that is this much deeper than the parser is now.
  void limit_depth(std::size_t levels) { limit_nesting(depth_ + levels, peek().span); }

  // parse_types.cpp. Each adds the names of the classes that it reads to `class_names`.
  bool at_type() const;
  Type type(std::vector<Span>& class_names);
  std::vector<Type> type_operand(std::vector<Span>& class_names);
  std::vector<Type> type_list(std::vector<Span>& class_names);

  // parse_statements.cpp
  void class_declaration();
  Statements statements(Within within);
  void statement(Statements& into, Within within);
  void declaration(Statements& into, Within within);
  Stmt variable(Span start, Type T);
  Stmt method(Span start, Type result);
  Stmt non_declaration();
  Stmt simple_statement();
  Stmt conditional();
  Stmt try_catch();
  Stmt for_loop();
  Stmt block();
  const Stmt* parameter();
  const Expr* condition();
  const Stmt* finish(Stmt s);

  // parse_expressions.cpp
  const Expr* expression(int at_least = 0);
  const Expr* prefix();
  const Expr* postfix(const Expr* e);
  const Expr* primary();
  const Expr* parenthesised();
  const Expr* spawn();
  bool at_cast() const;
  Expressions list_until(Terminal close, Expressions list = {});
  const Expr* make(ExprKind kind, Span start, Span word, Expressions parts = {});

  Program& program_;
  std::size_t max_height_ = 0;  // of the expressions in the `spawn` being read
  const Token* last_reported_ = nullptr;
};

}  // namespace cool::kool
