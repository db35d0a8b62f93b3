// The catalogue of typed KOOL's rules. `kool::Rule::Cast` names an entry, and `describe` gives it.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "specs/rule.h"

namespace cool::kool {

enum class Rule : std::uint8_t {
#define RULE(id, ...) id,
#include "specs/rules/kool.def"
#undef RULE
};

inline constexpr std::array rules{
#define RULE(id, ...) InferenceRule{__VA_ARGS__},
#include "specs/rules/kool.def"
#undef RULE
};

constexpr const InferenceRule& describe(Rule rule) { return rules[static_cast<std::size_t>(rule)]; }

}  // namespace cool::kool
