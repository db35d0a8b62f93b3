// The tree of an expression: one struct for each form of the manual's Figure 1. The parser builds
// it, and the checker fills in the fields marked "checked".
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "semantics/cool/type.h"
#include "specs/runtime_errors.h"
#include "support/diagnostics/source.h"

namespace cool {

struct Attribute;
struct Method;

// clang-format off
#define COOL_EXPRESSION_KINDS(X)                                                        \
  X(Assign) X(Var) X(Self) X(BoolConst) X(IntConst) X(StringConst) X(New) X(Dispatch)   \
  X(StaticDispatch) X(If) X(Block) X(Let) X(Case) X(While) X(IsVoid) X(Not) X(Compare)  \
  X(Neg) X(Arith) X(Equal) X(Default) X(Primitive)
// clang-format on

enum class Kind : std::uint8_t {
#define X(Form) Form,
  COOL_EXPRESSION_KINDS(X)
#undef X
};

struct Expr {
  explicit Expr(Kind kind) : kind(kind) {}
  virtual ~Expr() = default;

  Kind kind;
  std::uint32_t number = 0;  // unique in its program, so that a later phase can keep a table by it
  std::uint32_t height = 1;
  Span span;    // all of it, with its parentheses
  Span anchor;  // the token that defines it: the operator, the keyword, the dot
  Type type;    // checked

  template <class Form>
  const Form* as() const {
    return kind == Form::form ? static_cast<const Form*>(this) : nullptr;
  }
};

template <Kind K>
struct ExprOf : Expr {
  static constexpr Kind form = K;
  ExprOf() : Expr(K) {}
};

// The name of a variable, and (checked) where the variable is: an attribute's position in its
// class, or the number of formals and local variables that are in scope before it.
struct Identifier : Name {
  bool is_attribute = false;
  std::uint32_t slot = 0;
};

struct Assign : ExprOf<Kind::Assign> {
  Identifier id;
  Expr* value = nullptr;
};

struct Var : ExprOf<Kind::Var> {
  Identifier id;
};

struct Self : ExprOf<Kind::Self> {};

struct BoolConst : ExprOf<Kind::BoolConst> {
  bool value = false;
};

struct IntConst : ExprOf<Kind::IntConst> {
  std::int32_t value = 0;
  std::string digits;  // as written
};

struct StringConst : ExprOf<Kind::StringConst> {
  std::string value;
  std::uint32_t index = 0;  // checked: its number among the program's string constants
};

struct New : ExprOf<Kind::New> {
  Name type_name;
  bool is_self_type = false;  // checked
};

// What the two forms of dispatch have in common.
struct Call {
  Expr* receiver = nullptr;  // `f(x)` has a `self` with an empty span
  Name method_name;
  std::vector<Expr*> arguments;
  const Method* method = nullptr;  // checked: the one that the static type has
};

struct Dispatch : ExprOf<Kind::Dispatch>, Call {
  bool implicit_self = false;
};

struct StaticDispatch : ExprOf<Kind::StaticDispatch>, Call {
  Name type_name;
  const Class* named = nullptr;  // checked
};

struct If : ExprOf<Kind::If> {
  Expr* condition = nullptr;
  Expr* then_branch = nullptr;
  Expr* else_branch = nullptr;
};

struct Block : ExprOf<Kind::Block> {
  std::vector<Expr*> body;
};

// One variable. `let a : A, b : B in e` is a Let whose body is a Let that `follows_comma`.
struct Let : ExprOf<Kind::Let> {
  Identifier id;
  Name type_name;
  Expr* init = nullptr;  // a Default if none was written
  Expr* body = nullptr;
  bool follows_comma = false;
  Type declared;  // checked
};

struct Branch {
  Identifier id;
  Name type_name;
  Expr* body = nullptr;
  Type declared = {};  // checked
};

struct Case : ExprOf<Kind::Case> {
  Expr* subject = nullptr;
  std::vector<Branch> branches;
};

struct While : ExprOf<Kind::While> {
  Expr* condition = nullptr;
  Expr* body = nullptr;
};

struct Unary {
  Expr* operand = nullptr;
};

struct IsVoid : ExprOf<Kind::IsVoid>, Unary {};
struct Not : ExprOf<Kind::Not>, Unary {};
struct Neg : ExprOf<Kind::Neg>, Unary {};

enum class Operator : std::uint8_t { Add, Subtract, Multiply, Divide, Less, LessEqual, Equal };

std::string_view spelling(Operator op);

struct Binary {
  Operator op = Operator::Equal;
  Expr* left = nullptr;
  Expr* right = nullptr;
};

struct Compare : ExprOf<Kind::Compare>, Binary {};
struct Arith : ExprOf<Kind::Arith>, Binary {};
struct Equal : ExprOf<Kind::Equal>, Binary {};

// No program writes the last two forms.

// D_T, the initializer of a variable or attribute that has none (manual, 13.3).
struct Default : ExprOf<Kind::Default> {
  const Attribute* attribute = nullptr;  // checked; nothing for a `let` variable
};

enum class Builtin : std::uint8_t {
  Abort,
  TypeName,
  Copy,
  OutString,
  OutInt,
  InString,
  InInt,
  Length,
  Concat,
  Substr,
};

// The body of a method of a basic class.
struct Primitive : ExprOf<Kind::Primitive> {
  Builtin builtin = Builtin::Abort;
  const Method* method = nullptr;
};

// Calls `visitor` with `e` as the form that it is, const if `e` is.
template <class E, class Visitor>
decltype(auto) visit_form(E& e, Visitor&& visitor) {
  switch (e.kind) {
#define X(Form)    \
  case Kind::Form: \
    return visitor(static_cast<std::conditional_t<std::is_const_v<E>, const Form, Form>&>(e));
    COOL_EXPRESSION_KINDS(X)
#undef X
  }
  __builtin_unreachable();
}

// The direct parts of an expression, in the order in which they are written.
std::vector<Expr*> children(const Expr& e);

// The parts whose value may become the expression's value.
std::vector<Expr*> tails(const Expr& e);

const Call* as_call(const Expr& e);
const Binary* as_binary(const Expr& e);
inline bool is_written(const Expr& init) { return init.kind != Kind::Default; }

// Where a run-time error in this expression, or a call made by it, is reported.
Span place_of(const Expr& e, const ExitMessages& exit_messages = our_exit_messages);

}  // namespace cool
