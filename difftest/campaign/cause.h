// What a program needs in order to fail. A reduced program has nothing left that it does not need,
// so that is read off its text.
#pragma once

#include "difftest/trial/trial.h"

namespace cool::difftest {

// At most one of the first two is set. With no suspect either, the core of the language is enough.
struct Cause {
  std::optional<std::size_t> mistake = {};      // of `known_mistakes()`
  std::string error = {};                       // that the other side does not report as it should
  std::optional<LanguageFeature> suspect = {};  // the most advanced of the features that it needs

  bool operator==(const Cause&) const = default;
};

// With `errors` if the run ends in one.
FeatureSet features_of(const Trial& trial, const Setup& setup);

Cause cause_of(const Trial& reduced, const Setup& setup);

// One sentence: what is wrong, and where the manual says what is right.
std::string explain(const Cause& cause, const Trial& reduced, const Setup& setup);

}  // namespace cool::difftest
