// Turns the file that CATALOGUE names into `Rule`, `rules` and `describe`, in the namespace that
// includes this. Include specs/rule.h first.

enum class Rule : std::uint8_t {
#define RULE(id, ...) id,
#include CATALOGUE
#undef RULE
};

inline constexpr std::array rules{
#define RULE(id, ...) InferenceRule{__VA_ARGS__},
#include CATALOGUE
#undef RULE
};

constexpr const InferenceRule& describe(Rule rule) { return rules[static_cast<std::size_t>(rule)]; }

#undef CATALOGUE
