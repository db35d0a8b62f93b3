// The catalogue of SOOL's rules.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "specs/rule.h"

namespace cool::sool {

enum class Rule : std::uint8_t {
#define RULE(id, ...) id,
#include "specs/rules/sool.def"
#undef RULE
};

inline constexpr std::array rules{
#define RULE(id, ...) InferenceRule{__VA_ARGS__},
#include "specs/rules/sool.def"
#undef RULE
};

constexpr const InferenceRule& describe(Rule rule) { return rules[static_cast<std::size_t>(rule)]; }

}  // namespace cool::sool
