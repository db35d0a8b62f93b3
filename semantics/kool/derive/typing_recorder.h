// Writes the checker's judgments in the notation of specs/rules/kool.def. Without a tree to build,
// it does nothing.
#pragma once

#include "semantics/common/recorder.h"
#include "semantics/kool/types/context.h"
#include "specs/kool_rules.h"

namespace cool::kool {

class TypingRecorder {
 public:
  TypingRecorder(DerivationRecorder* tree, const ClassTable& classes, const Context& context);

  void begin(const Expr& e) { begin(e.span, false); }
  void begin(const Stmt& s) { begin(s.span, &s == named_); }
  void conclude(Rule rule, const Expr& e, Type T);
  void conclude(Rule rule, const Stmt& s);

  // Side conditions of the open judgment.
  void local(std::string_view name, Type T);
  void member(Type D, std::string_view name, Type T);
  void extends(Type D);
  void scope();
  void subtype(Type A, Type B, Span span);

  // The derivation of [Program], which stands on those of the members.
  void begin_program(const std::vector<bool>& members_hold);
  void begin_new_main(Span name);
  void conclude_new_main();
  void conclude_program();

 private:
  void begin_summary(Span span, const std::string& title);
  void derive_class(const Class& C, bool members_hold);
  bool is_on() const;
  void begin(Span span, bool is_named);
  void derive_subtype(Type A, Type B, Span span);
  std::string bindings() const;

  DerivationRecorder* tree_;
  const ClassTable& classes_;
  const Context& context_;
  const Stmt* named_ = nullptr;  // by `--at Class.member`
};

}  // namespace cool::kool
