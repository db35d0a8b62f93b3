#include "editor/format/breaks.h"

#include <algorithm>

namespace cool::format {
namespace {

using When = Break::When;

bool has_space_between(TokenKind left, TokenKind right) {
  using enum TokenKind;
  if (left == LeftParen || left == Dot || left == At || left == Tilde) return false;
  if (right == RightParen || right == Dot || right == At || right == Comma || right == Semicolon)
    return false;
  return !(left == ObjectName && right == LeftParen) && !(left == LeftBrace && right == RightBrace);
}

class Stylist {
 public:
  explicit Stylist(std::span<const Token> tokens) : tokens_(tokens), breaks_(tokens.size()) {
    for (std::size_t i = 1; i < tokens.size(); ++i)
      breaks_[i].has_space = has_space_between(tokens[i - 1].kind, tokens[i].kind);
  }

  std::vector<Break> run(const Tree& tree) {
    for (const Class& C : tree.classes) class_definition(C);
    allow(static_cast<TokenIndex>(tokens_.size() - 1), {When::Always, 0, 0});
    return std::move(breaks_);
  }

 private:
  TokenIndex token_from(std::uint32_t offset) const {
    const auto found =
        std::partition_point(tokens_.begin(), tokens_.end() - 1,
                             [&](const Token& token) { return token.span.begin < offset; });
    return static_cast<TokenIndex>(found - tokens_.begin());
  }
  TokenIndex first(Span span) const { return token_from(span.begin); }
  TokenIndex after(Span span) const { return token_from(span.end); }

  // Whether it has that form, with no parentheses around it.
  bool is_bare(const Expr& e, Kind kind) const {
    return e.kind == kind && !tokens_[first(e.span)].is(TokenKind::LeftParen);
  }

  void allow(TokenIndex at, Break how) {
    how.has_space = breaks_[at].has_space;
    breaks_[at] = how;
  }

  // With at most one feature, it may stay on one line.
  void class_definition(const Class& C) {
    const TokenIndex start = first(C.span);
    const TokenIndex end = after(C.span);
    const When when = C.features.size() > 1 ? When::Always : When::Spread;
    allow(start, {When::Always, 0, 0});
    for (const Feature& one : C.features) {
      const auto lay_out = [&](const auto& member) {
        allow(first(member.span), {when, start, indent_step, start, end});
        feature(member);
      };
      std::visit(lay_out, one);
    }
    allow(end - 1, {C.features.empty() ? When::AsWritten : when, start, 0, start, end});
  }

  void feature(const Attribute& a) { value(a.init(), first(a.span)); }

  // f(x : T) : U { e }, and with a block for its body, f(x : T) : U {{ e1; e2; }}
  void feature(const Method& f) {
    const TokenIndex start = first(f.span);
    for (const Formal& x : f.formals)
      list_item(x.id.span.through(x.type_name.span), start, 2 * indent_step);
    const TokenIndex open = first(f.body->span) - 1;
    const TokenIndex close = after(f.body->span);
    if (is_bare(*f.body, Kind::Block)) {
      breaks_[open + 1] = breaks_[close] = {.anchor = start, .indent = 0, .has_space = false};
      return block(*f.body->as<Block>(), start);
    }
    allow(open + 1, {When::Spread, start, indent_step, open, close + 1});
    allow(close, {When::Spread, start, 0, open, close + 1});
    expression(*f.body);
  }

  void list_item(Span item, TokenIndex anchor, int indent) {
    const bool is_first = !tokens_[first(item) - 1].is(TokenKind::Comma);
    allow(first(item), {is_first ? When::AsWritten : When::Fill, anchor, indent, 0, after(item)});
  }

  // What follows `<-`.
  void value(const Expr& e, TokenIndex anchor) {
    if (!is_written(e)) return;
    allow(first(e.span), {When::AsWritten, anchor});
    expression(e);
  }

  // What follows `then`, `loop` and the like. A block opens on that line, and so does not indent
  // twice. Anything else goes below if the tokens from `begin` to `end` are spread.
  void body(const Expr& e, TokenIndex anchor, TokenIndex begin, TokenIndex end) {
    if (is_bare(e, Kind::Block)) {
      allow(first(e.span), {When::Never, anchor, 0});
      return block(*e.as<Block>(), anchor);
    }
    allow(first(e.span), {When::Spread, anchor, indent_step, begin, end});
    expression(e);
  }

  // The same, with the keyword that ends it.
  void closed_body(const Expr& e, TokenIndex anchor, TokenIndex begin) {
    const TokenIndex closer = after(e.span);
    body(e, anchor, begin, closer + 1);
    allow(closer,
          {is_bare(e, Kind::Block) ? When::Never : When::Spread, anchor, 0, begin, closer + 1});
  }

  void block(const Block& e, TokenIndex anchor) {
    const TokenIndex open = first(e.anchor);
    const TokenIndex close = after(e.body.back()->span) + 1;
    for (const Expr* statement : e.body) {
      allow(first(statement->span), {When::Spread, anchor, indent_step, open, close + 1});
      expression(*statement);
    }
    allow(close, {When::Spread, anchor, 0, open, close + 1});
  }

  void expression(const Expr& e) {
    if (const Call* call = as_call(e)) return dispatch(*call, e);
    if (const Binary* binary = as_binary(e)) return operation(*binary);
    visit_form(e, [&](const auto& form) { this->form(form); });
  }

  void form(const Expr& e) {
    for (const Expr* part : children(e)) expression(*part);
  }

  void form(const Assign& e) { value(*e.value, first(e.id.span)); }
  void form(const Block& e) { block(e, first(e.anchor)); }

  // A chain of `else if` is not indented, and ends in `fi fi fi`.
  void form(const If& e) {
    const TokenIndex start = first(e.anchor);
    const TokenIndex fi = after(e.else_branch->span);
    expression(*e.condition);
    closed_body(*e.then_branch, start, after(e.condition->span));
    if (!is_bare(*e.else_branch, Kind::If)) return closed_body(*e.else_branch, start, start);
    allow(first(e.else_branch->span), {When::Spread, start, 0, start, fi + 1});
    allow(fi, {When::Never, start, 0});
    expression(*e.else_branch);
  }

  void form(const While& e) {
    expression(*e.condition);
    closed_body(*e.body, first(e.anchor), first(e.anchor));
  }

  // A `let` in the body of another is not indented either.
  void form(const Let& e) {
    const TokenIndex start = first(e.anchor) - 1;
    for (const Let* let = &e;; let = let->body->as<Let>()) {
      const Span last = is_written(*let->init) ? let->init->span : let->type_name.span;
      list_item(let->id.span.through(last), start, 2 * indent_step);
      value(*let->init, first(let->id.span));
      const Let* next = let->body->as<Let>();
      if (next != nullptr && next->follows_comma) continue;

      allow(after(last), {When::Never, start, 0});
      body(*let->body, start, start, after(let->body->span));
      if (is_bare(*let->body, Kind::Let)) breaks_[first(let->body->span)].indent = 0;
      return;
    }
  }

  void form(const Case& e) {
    const TokenIndex start = first(e.anchor);
    const TokenIndex esac = after(e.branches.back().body->span) + 1;
    expression(*e.subject);
    for (const Branch& branch : e.branches) {
      const TokenIndex name = first(branch.id.span);
      allow(name, {When::Spread, start, indent_step, start, esac + 1});
      body(*branch.body, name, name, after(branch.body->span));
    }
    allow(esac, {When::Spread, start, 0, start, esac + 1});
  }

  // A line may end before an operator, or if it was written so, after it.
  void operation(const Binary& e) {
    const TokenIndex start = first(e.left->span);
    const TokenIndex op = after(e.left->span);
    expression(*e.left);
    allow(op, {When::Fill, start, indent_step, 0, after(e.right->span)});
    allow(op + 1, {When::AsWritten, start});
    expression(*e.right);
  }

  // In a chain of calls, a line may end before a dot.
  void dispatch(const Call& call, const Expr& e) {
    const TokenIndex name = first(call.method_name.span);
    const TokenIndex close = call.arguments.empty() ? name + 2 : after(call.arguments.back()->span);
    if (e.kind != Kind::Dispatch || !e.as<Dispatch>()->implicit_self) {
      const bool is_chained =
          as_call(*call.receiver) != nullptr || call.receiver->kind == Kind::StringConst;
      expression(*call.receiver);
      allow(after(call.receiver->span), {is_chained ? When::Fill : When::AsWritten,
                                         first(call.receiver->span), indent_step, 0, close + 1});
      allow(name, {When::AsWritten, first(call.receiver->span)});
    }
    for (const Expr* argument : call.arguments) {
      list_item(argument->span, name, indent_step);
      expression(*argument);
    }
    allow(close, {When::AsWritten, name, 0});
  }

  std::span<const Token> tokens_;
  std::vector<Break> breaks_;
};

}  // namespace

std::vector<Break> breaks_before(std::span<const Token> tokens, const Tree& tree) {
  return Stylist(tokens).run(tree);
}

}  // namespace cool::format
