// The tree of a SOOL program (Definitions 10.2.1 and 10.2.2). Statements are expressions of the
// type Command.
#pragma once

#include <deque>

#include "semantics/sool/syntax/fields.h"
#include "support/diagnostics/source.h"

namespace cool::sool {

// A type as it is written. The checker resolves it to a Type (types/type.h).
struct TypeExpr {
  enum class Kind { Name, Function, Ref, Object, VisObject, Class, Record };

  Kind kind;
  std::vector<const TypeExpr*> parts = {};  // a function's result is the last; a class has IV and M
  std::vector<Name> labels = {};            // of a record's parts
  std::string name = {};
  Span span = {};
  bool lacks_superclass = false;  // the expansion made it for a class that inherits from no class

  // A class's record is `inherited` ⊕ its own labels and parts. No program writes such a record.
  const TypeExpr* inherited = nullptr;
  Fields fields = {};  // of any record, with the inherited ones
};

using Shape = TypeExpr::Kind;

struct Expr;

// `t = T`, `id: T = E`, a parameter, or a field of a record.
struct Declaration {
  Name name;
  const TypeExpr* type = nullptr;  // an abbreviated class has none until it is expanded
  Expr* value = nullptr;
  bool is_variable = false;  // abbreviated: T stands for `Ref T`
};

struct Expr {
  enum class Kind {
    Identifier,
    Constant,  // with its type
    Unit,
    Nil,
    Val,
    Ref,
    Function,     // declarations, type, and a Block
    Application,  // the function, then the arguments
    Operation,    // an Application of the operator `name`
    Class,        // two Records; a subclass has the superclass as a third part
    New,
    Message,
    Field,
    Record,
    Block,  // types, declarations, the Statements, and the result
    Nop,
    Assignment,
    If,
    While,
    Statements,
  };

  Kind kind;
  Span span;
  std::vector<Expr*> parts = {};
  Name name = {};
  const TypeExpr* type = nullptr;
  std::vector<Declaration> types = {};
  std::vector<Declaration> declarations = {};
  std::vector<Name> modifies = {};
  bool is_abbreviated = false;  // of a class
  std::size_t height = 1;
};

struct Program {
  Name name;
  Expr* block = nullptr;
  bool is_abbreviated = false;  // then a procedure's result may be written Void
  std::string unused_name;      // for parameters that nobody wrote

  Expr* make(Expr e) { return &expressions_.emplace_back(std::move(e)); }
  const TypeExpr* make(TypeExpr T) { return &types_.emplace_back(std::move(T)); }
  const TypeExpr* named(std::string type_name, Span span) {
    return make(TypeExpr{TypeExpr::Kind::Name, {}, {}, std::move(type_name), span});
  }
  const TypeExpr* record_type(const std::vector<Declaration>& own,
                              const TypeExpr* inherited = nullptr);
  const TypeExpr* function_type(const Expr& function);

  // `{ nop return result }`
  Expr* returning(Expr* result);

 private:
  std::deque<Expr> expressions_;
  std::deque<TypeExpr> types_;
  FieldStore fields_;
};

}  // namespace cool::sool
