// Wrong type rules, to show why the right ones are right. docs/derivations.md has an example of
// each.
#pragma once

#include "specs/rules.h"

namespace cool {

struct Variant {
  std::string_view name;
  typing::Rule replaces;
  std::string_view change;
  std::string_view premises;  // of the wrong rule, which has the right one's conclusion
};

inline constexpr Variant let_no_binding{"let-no-binding", typing::Rule::LetInit,
                                        "the body is checked in O, without x",
                                        "T₀' = SELF_TYPE_C if T₀ = SELF_TYPE, otherwise T₀\n"
                                        "O, M, C ⊢ e₁ : T₁\n"
                                        "T₁ ≤ T₀'\n"
                                        "O, M, C ⊢ e₂ : T₂"};

inline constexpr Variant let_flipped{"let-flipped", typing::Rule::LetInit,
                                     "the declared type must conform to the initializer's",
                                     "T₀' = SELF_TYPE_C if T₀ = SELF_TYPE, otherwise T₀\n"
                                     "O, M, C ⊢ e₁ : T₁\n"
                                     "T₀' ≤ T₁\n"
                                     "O[T₀'/x], M, C ⊢ e₂ : T₂"};

inline constexpr Variant let_init_type{"let-init-type", typing::Rule::LetInit,
                                       "x gets its initializer's type, not the declared one",
                                       "T₀' = SELF_TYPE_C if T₀ = SELF_TYPE, otherwise T₀\n"
                                       "O, M, C ⊢ e₁ : T₁\n"
                                       "T₁ ≤ T₀'\n"
                                       "O[T₁/x], M, C ⊢ e₂ : T₂"};

inline constexpr Variant no_self_type{
    "no-self-type", typing::Rule::Dispatch, "SELF_TYPE is only the class that it is written in",
    "O, M, C ⊢ e₀ : T₀\n"
    "O, M, C ⊢ eᵢ : Tᵢ  (1 ≤ i ≤ n)\n"
    "M(T₀, f) = (T₁', …, Tₙ', Tₙ₊₁')\n"
    "Tᵢ ≤ Tᵢ'  (1 ≤ i ≤ n)\n"
    "Tₙ₊₁ = the class that defines f if Tₙ₊₁' = SELF_TYPE, otherwise Tₙ₊₁'"};

inline constexpr Variant self_type_formal{
    "self-type-formal", typing::Rule::Dispatch,
    "a formal may be SELF_TYPE, which a call reads as the receiver's static type",
    "O, M, C ⊢ e₀ : T₀\n"
    "O, M, C ⊢ eᵢ : Tᵢ  (1 ≤ i ≤ n)\n"
    "T₀' = C if T₀ = SELF_TYPE_C, otherwise T₀\n"
    "M(T₀', f) = (T₁', …, Tₙ', Tₙ₊₁')\n"
    "Tᵢ ≤ (T₀ if Tᵢ' = SELF_TYPE, otherwise Tᵢ')  (1 ≤ i ≤ n)\n"
    "Tₙ₊₁ = T₀ if Tₙ₊₁' = SELF_TYPE, otherwise Tₙ₊₁'"};

inline constexpr std::array variants{&let_no_binding, &let_flipped, &let_init_type, &no_self_type,
                                     &self_type_formal};

// The rule as the variant has it.
inline const InferenceRule& describe(typing::Rule rule, const Variant* variant) {
  static const auto wrong_rules = [] {
    std::array<InferenceRule, variants.size()> all;
    for (std::size_t i = 0; i < all.size(); ++i) {
      all[i] = describe(variants[i]->replaces);
      all[i].section = variants[i]->name;
      all[i].premises = variants[i]->premises;
    }
    return all;
  }();
  for (std::size_t i = 0; i < variants.size(); ++i) {
    if (variants[i] == variant && variant->replaces == rule) return wrong_rules[i];
  }
  return describe(rule);
}

}  // namespace cool
