// Recursive descent over one file's tokens. After a syntax error it skips the rest of the statement
// and goes on, so the tree is of use only if nothing was reported.
#pragma once

#include "semantics/kool/syntax/lexer.h"
#include "semantics/kool/syntax/tree.h"

namespace cool::kool {

// Run over every file first: whether `(x)(y)` is a cast or a call depends on what x is.
void declare_classes(const std::vector<Token>& tokens, TypeTable& types);

class Parser {
 public:
  Parser(const std::vector<Token>& tokens, Program& program, Diagnostics& diagnostics)
      : tokens_(tokens), program_(program), diagnostics_(diagnostics) {}

  void parse_file();

 private:
  using Statements = std::vector<const Stmt*>;
  using Expressions = std::vector<const Expr*>;

  struct SkipStatement {};
  struct AbandonFile {};

  // One level of nesting, for as long as it lives.
  class Level {
   public:
    explicit Level(Parser& parser);
    Level(const Level&) = delete;
    ~Level() { --parser_.depth_; }

   private:
    Parser& parser_;
  };

  // parser.cpp: tokens, errors and types.
  const Token& peek(std::size_t ahead = 0) const;
  Span previous() const { return tokens_[at_ - 1].span; }
  Span take();
  bool accept(const char* fixed);
  void expect(const char* fixed);
  void end_statement();
  Span name(const char* what);
  void report_expected(const char* what, Span where);
  [[noreturn]] void fail(const char* what);
  void limit_nesting(std::size_t levels);
  void skip_statement(std::size_t start);
  bool at_type() const;
  Type type(std::vector<Span>& class_names);
  std::vector<Type> type_operand(std::vector<Span>& class_names);
  std::vector<Type> type_list(std::vector<Span>& class_names);

  // parse_statements.cpp
  void class_declaration();
  Statements statements(bool is_class_body);
  void statement(Statements& into, bool is_member);
  void declaration(Statements& into, bool is_member);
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
  Expressions list_until(const char* close, Expressions list = {});
  const Expr* make(ExprKind kind, Span start, Span word, Expressions parts = {});

  const std::vector<Token>& tokens_;
  Program& program_;
  Diagnostics& diagnostics_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  std::size_t max_height_ = 0;  // of the expressions in the `spawn` being read
  const Token* last_reported_ = nullptr;
};

}  // namespace cool::kool
