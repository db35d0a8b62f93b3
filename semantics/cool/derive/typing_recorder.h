// Records the derivations of O, M, C ⊢ e : T that the checker makes.
#pragma once

#include "semantics/common/recorder.h"
#include "semantics/cool/types/typing_observer.h"
#include "specs/dialect.h"
#include "specs/variants.h"

namespace cool {

class TypingRecorder : public TypingObserver {
 public:
  TypingRecorder(derivation::Where where, const Dialect& dialect, const Variant* variant = nullptr)
      : tree_("Cool", std::move(where)), dialect_(dialect), variant_(variant) {}

  void attach(const ClassTable& classes, const Diagnostics& diagnostics) override;
  void begin(const ObjectEnv& O, const Class& C, TypingSubject subject) override;
  void establish(const typing::Fact& fact) override;
  void conclude(typing::Rule rule, Type T) override;

  derivation::Document finish() { return tree_.finish(); }

 private:
  struct Open {
    TypingSubject subject;
    const Class* C;
    derivation::Formula O;  // its name
    std::size_t locals;
  };

  bool is_named(TypingSubject subject) const;
  Type as_seen_in(const Class& C, Type declared) const;
  derivation::Formula binding_of_self(const Class& C) const;
  void introduce(const ObjectEnv& O);
  derivation::Formula conclusion(const Open& open, Type T);

  DerivationRecorder tree_;
  const Dialect& dialect_;
  const Variant* variant_;
  const ClassTable* classes_ = nullptr;
  std::vector<Open> open_;
  std::string feature_;  // the one that is being checked, as Class.name
  int environments_ = 0;
};

}  // namespace cool
