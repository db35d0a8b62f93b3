// Each variant is a subclass of the checker that overrides one rule or one of its helpers, so the
// manual's rules need no test for variants.
#include "semantics/cool/types/variants.h"

namespace cool {
namespace {

class WrongLet : public Checker {
 public:
  WrongLet(const Checker& checker, const Variant* variant) : Checker(checker), variant_(variant) {}

 private:
  Conclusion let_init(const ObjectEnv& O, const MethodEnv& M, const Class& C, Let& e) override {
    const Type T0_prime = e.declared = declared(e.type_name, C, Rule::LetInit);
    const Type T1 = check(O, M, C, *e.init);
    const bool fits = variant_ == &let_flipped ? conforms(T0_prime, T1) : conforms(T1, T0_prime);
    if (!fits) report_.initializer(Rule::LetInit, e.id, T0_prime, *e.init);
    const Type T = variant_ == &let_init_type ? T1 : T0_prime;
    const ObjectEnv O_prime = variant_ == &let_no_binding ? O.with_untyped(e.id) : O.with(T, e.id);
    return by(Rule::LetInit, check(O_prime, M, C, *e.body));
  }

  const Variant* variant_;
};

class NoSelfType : public Checker {
 public:
  explicit NoSelfType(const Checker& checker) : Checker(checker) {}

 private:
  Type as_declared(Type T, const Class& /*C*/) const override { return {T.cls}; }
  Type result_for(const Method& f, Type /*T0*/) const override { return {f.result.cls}; }
};

class SelfTypeFormal : public Checker {
 public:
  explicit SelfTypeFormal(const Checker& checker) : Checker(checker) {}

 private:
  Type formal_for(const Formal& x, Type T0) const override {
    return x.type.is_self_type ? T0 : x.type;
  }
};

}  // namespace

std::unique_ptr<Checker> apply_variant(const Checker& checker, const Variant* variant) {
  if (variant == nullptr) return std::make_unique<Checker>(checker);
  if (variant == &no_self_type) return std::make_unique<NoSelfType>(checker);
  if (variant == &self_type_formal) return std::make_unique<SelfTypeFormal>(checker);
  return std::make_unique<WrongLet>(checker, variant);
}

}  // namespace cool
