// Whether an engine did what the oracle did. A difference gets a symptom: a few words that hold
// nothing particular to the program, by which findings are grouped and reduced.
#pragma once

#include <set>

#include "difftest/trial/engines.h"

namespace cool::difftest {

inline constexpr std::string_view wrong_dump = "wrong dump";
inline constexpr std::string_view wrong_line = "rejects on another line";

struct Verdict {
  enum class Kind : std::uint8_t { Agreement, Inconclusive, Finding };

  Kind kind = Kind::Agreement;
  std::string stage = {};    // an engine's name, or "the oracle"
  std::string symptom = {};  // or the limit that was reached

  std::string reason() const { return stage.empty() ? symptom : stage + ": " + symptom; }
  bool operator==(const Verdict&) const = default;
};

// The oracle's run came to its end, or to a run-time error.
Verdict compare(const OracleRun& oracle, const Behaviour& actual, const Engine& engine,
                const Setup& setup);

// For a program that our front end rejects with an error of the kind `error`.
Verdict compare_rejection(std::string_view error, const std::set<std::uint32_t>& fair_lines,
                          const Behaviour& actual, const Engine& engine);

}  // namespace cool::difftest
