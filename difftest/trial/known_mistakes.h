// Mistakes that students' compilers often make. Each is a rewriting of a program into one that
// does, in the oracle, what a compiler with the mistake would do. So the evaluator needs no wrong
// rules.
#pragma once

#include <bitset>
#include <optional>
#include <span>

#include "difftest/features/features.h"
#include "specs/dialect.h"

namespace cool::difftest {

struct WrittenExpression;

struct KnownMistake {
  std::string_view as_if;                  // completes "The result is what you would get if …"
  std::string_view instead;                // what the manual says, and where
  std::optional<LanguageFeature> feature;  // that it is about, unless every program has that
  std::optional<std::string> (*rewrite)(const WrittenExpression&);
};

std::span<const KnownMistake> known_mistakes();

// By position in `known_mistakes()`.
using MistakeSet = std::bitset<32>;

// Nothing if the program is not well typed, before or after one of the rewritings.
std::optional<std::string> with_mistakes(std::string program, MistakeSet mistakes,
                                         const Dialect& dialect);

}  // namespace cool::difftest
