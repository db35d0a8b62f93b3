// A KOOL program as a tree. The program owns the nodes, so freeing a deep one does not recurse.
#pragma once

#include <deque>
#include <vector>

#include "semantics/kool/types/type.h"
#include "support/diagnostics/source.h"

namespace cool::kool {

// Each comment lists that kind's `parts`. An expression's `word` is its name or its operator.
enum class ExprKind {
  Integer,
  Boolean,
  String,
  Identifier,
  This,
  Super,
  Read,
  Member,  // object
  New,     // arguments
  Call,    // function, arguments
  Index,   // array, indices
  Cast,    // operand, as in the next five
  InstanceOf,
  SizeOf,
  Increment,
  Negate,
  Not,
  Plus,  // left and right, as in the next five
  Arith,
  Compare,
  Equal,
  Logic,
  Assign,
  Spawn,  // a block
};

struct Stmt;

struct Expr {
  ExprKind kind;
  Span span;
  Span word;
  std::vector<const Expr*> parts = {};
  const Stmt* block = nullptr;
  std::size_t height = 1;
};

// Each comment lists that kind's `values`, and after a semicolon its `parts`.
enum class StmtKind {
  Variable,    // an array's sizes
  Method,      // ; parameters, body
  Block,       // ; statements
  Expression,  // value, as in the next three
  Throw,
  Join,
  Sync,
  If,      // condition; one or two blocks
  While,   // condition; body
  For,     // condition; what starts it, then the body with the step at its end
  Return,  // value, if any
  Print,   // values
  Try,     // ; block, variable, handler
};

struct Stmt {
  StmtKind kind;
  Span span;
  std::vector<const Expr*> values = {};
  std::vector<const Stmt*> parts = {};

  // Of a declaration.
  Span name = {};
  Type type = unknown;
  Type result = unknown;               // a method's
  std::vector<Span> class_names = {};  // the class names in the written type
  const Expr* initializer = nullptr;

  bool is_declaration() const { return kind == StmtKind::Variable || kind == StmtKind::Method; }
};

struct ClassDeclaration {
  Span name;
  Span parent;  // without a source if none is written
  std::vector<const Stmt*> body;
};

struct Program {
  std::vector<ClassDeclaration> classes;
  TypeTable types;
  std::deque<Expr> expressions;
  std::deque<Stmt> statements;
};

}  // namespace cool::kool
