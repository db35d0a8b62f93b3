// Random Cool programs that are well typed, end, and print much of what they compute.
#pragma once

#include <cstdint>
#include <string>

#include "difftest/features/features.h"
#include "specs/dialect.h"

namespace cool::difftest {

inline constexpr std::uint64_t usual_size = 200;
inline constexpr std::uint64_t largest_size = 100'000;

// The one error that a program has.
enum class Flaw : std::uint8_t { None, Lexical, LexicalOrSyntax, Type };

struct GenerateOptions {
  std::uint64_t size = usual_size;  // about so many lines
  bool portable = false;  // nothing that the manual leaves open, or that course tools get wrong
  Flaw flaw = Flaw::None;
  const Dialect* dialect = &manual_dialect;
  FeatureSet features = FeatureSet::all();  // that it may use

  bool allows(LanguageFeature feature) const { return features.has(feature); }
  bool allows(const std::string& text) const;
};

struct Generated {
  std::string text;
  std::string input;
};

// The same seed and options give the same bytes on every machine.
Generated generate(std::uint64_t seed, const GenerateOptions& options);

}  // namespace cool::difftest
