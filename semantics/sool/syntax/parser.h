// Tokens to a tree, in either language. Separators are optional, as in the book's figures.
#pragma once

#include <functional>

#include "semantics/sool/syntax/lexer.h"
#include "semantics/sool/syntax/tree.h"

namespace cool::sool {

class Parser {
 public:
  Parser(std::vector<Token> tokens, Program& program, Diagnostics& diagnostics)
      : tokens_(std::move(tokens)), program_(program), diagnostics_(diagnostics) {}

  // After an error the tree is incomplete.
  void parse();

 private:
  using Kind = Expr::Kind;
  struct Stuck {};
  struct GivenUp {};

  class Level {
   public:
    explicit Level(Parser& parser);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --depth_; }

   private:
    std::size_t& depth_;
  };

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

  Expr* statements();
  Expr* braced_statements();
  Expr* statement();
  Expr* conditional();
  Expr* loop();
  Expr* expression(std::size_t level = 0);
  Expr* prefix(std::size_t level);
  Expr* postfix(Expr* e, bool takes_sends, bool takes_arguments);
  Expr* application(Expr* function);
  Expr* primary();
  Expr* constant();
  Expr* function(Span start);
  Expr* class_expression(Span start);
  Expr* record();

  // Reads items while `goes_on`; after an error, goes on with the next.
  void list(const std::function<bool()>& goes_on, const std::function<void()>& item);

  const Token& peek(std::size_t ahead = 0) const {
    return tokens_[std::min(at_ + ahead, tokens_.size() - 1)];
  }
  bool at(std::string_view text, std::size_t ahead = 0) const {
    return peek(ahead).kind == Token::Kind::Reserved && peek(ahead).text == text;
  }
  bool at_end() const { return peek().kind == Token::Kind::End; }
  bool accept(std::string_view text) { return at(text) && ++at_ > 0; }
  void expect(std::string_view text);
  Name word(std::string_view what);
  void refuse_keyword(const Name& declared);
  std::string_view advice() const;
  [[noreturn]] void unexpected(std::string_view expected);
  Span since(Span start) const { return start.through(tokens_[at_ - 1].span); }

  // These end the node at the last token that was read.
  Expr* finish(Expr e);
  Expr* node(Kind kind, Span start, std::vector<Expr*> parts = {}, const Token* name = nullptr);

  std::vector<Token> tokens_;
  Program& program_;
  Diagnostics& diagnostics_;
  std::size_t at_ = 0;
  std::size_t depth_ = 0;
  bool has_headings_ = false;        // `type` or `const`
  bool has_void_procedure_ = false;  // `function f(...): Void`
};

}  // namespace cool::sool
