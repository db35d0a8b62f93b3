// The course's last pass: the declared types and the expressions of one class's features.
#pragma once

#include "courses/stanford/semant/error_list.h"
#include "semantics/cool/types/object_env.h"

namespace cool::stanford {

// An error is on the line of the node whose premise fails. An expression that has no type is an
// Object, which may cause further errors. A class that is not defined is the unknown type: it
// conforms both ways, but is no Int or Bool, and has no methods.
class FeatureChecker {
 public:
  FeatureChecker(const ClassTable& classes, const Class& C, ErrorList& errors);

  void check(Attribute& a);
  void check(Method& f);

 private:
  Type type_of(const ObjectEnv& O, Expr& e);
#define X(Form) Type rule(const ObjectEnv& O, Form& e);
  COOL_EXPRESSION_KINDS(X)
#undef X

  std::vector<Type> types_of(const ObjectEnv& O, const std::vector<Expr*>& expressions);
  Type call(Span place, const Call& e, Type T0, Type T, const std::vector<Type>& arguments);
  void check_has(Type T, const ObjectEnv& O, Expr& part, Span place, std::string_view role);
  void check_int_operands(const ObjectEnv& O, const Binary& e, Span place);
  void check_initializer(const ObjectEnv& O, const Name& x, Type T, Expr& init);
  void forbid_self(const Name& x, std::string_view role);

  Type named(const Name& type_name) const;
  Type declared(const Name& type_name, Span place);  // it reports an undefined class
  Type seen_from_here(Type T) const { return T.is_self_type ? Type::self_type(C_) : T; }
  static std::string in_words(Type T);

  const ClassTable& classes_;
  const Class& C_;
  ErrorList& errors_;
  const ObjectEnv O_C_;
  const Type Int, String, Bool, Object;
};

}  // namespace cool::stanford
