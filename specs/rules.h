// The catalogue of Cool's rules. `typing::Rule::LetInit` and `operational::Rule::Let` name its
// entries, and `describe` gives an entry's text.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "specs/rule.h"

namespace cool::typing {

enum class Rule : std::uint8_t {
#define RULE(id, ...) id,
#include "specs/rules/typing.def"
#undef RULE
};

inline constexpr std::array rules{
#define RULE(id, ...) InferenceRule{__VA_ARGS__},
#include "specs/rules/typing.def"
#undef RULE
};

constexpr const InferenceRule& describe(Rule rule) { return rules[static_cast<std::size_t>(rule)]; }

}  // namespace cool::typing

namespace cool::operational {

enum class Rule : std::uint8_t {
#define RULE(id, ...) id,
#include "specs/rules/operational.def"
#undef RULE
};

inline constexpr std::array rules{
#define RULE(id, ...) InferenceRule{__VA_ARGS__},
#include "specs/rules/operational.def"
#undef RULE
};

constexpr const InferenceRule& describe(Rule rule) { return rules[static_cast<std::size_t>(rule)]; }

}  // namespace cool::operational
