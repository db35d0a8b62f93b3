// A score for each feature of the language: first the tiny programs, each of which counts for the
// most advanced feature that it uses, and then larger ones that combine features.
#pragma once

#include "difftest/campaign/campaign.h"

namespace cool::difftest {

inline constexpr std::uint64_t default_graded_count = 40;

struct GradedProgram {
  std::string name;
  Trial trial;
  std::string explanation = {};  // of a failure

  bool has_passed() const { return trial.verdict.kind == Verdict::Kind::Agreement; }
};

struct Score {
  std::string name;
  std::vector<GradedProgram> programs = {};  // none is inconclusive

  std::size_t passed() const;
  const GradedProgram* smallest_failure() const;
};

struct Grade {
  std::vector<Score> scores = {};
  std::size_t inconclusive = 0;  // programs that count neither way

  std::size_t passed() const;
  std::size_t total() const;
};

// Gives nothing if it is interrupted. The plan's count is that of each score of generated programs.
std::optional<Grade> grade(const CampaignPlan& plan);

}  // namespace cool::difftest
