// Many trials, spread over workers. The first program of each cause is reduced and saved at once,
// so however a campaign ends, it keeps what it found. Later programs avoid the causes found so far.
#pragma once

#include <csignal>
#include <limits>
#include <map>

#include "difftest/campaign/findings.h"

namespace cool::difftest {

inline constexpr std::uint64_t endless = std::numeric_limits<std::uint64_t>::max();
inline constexpr double default_reduce_time = 60;

struct CampaignPlan {
  Setup setup = {};
  GenerateOptions generation = {};
  bool grows = false;  // from tiny programs up to the size of `generation`

  // Program i is files[i] or, with no files, the one of seed + i. A shard takes every shards-th.
  std::vector<std::string> files = {};
  std::uint64_t seed = 1;
  std::uint64_t count = endless;
  std::uint64_t shard = 0;
  std::uint64_t shards = 1;

  double time = std::numeric_limits<double>::infinity();  // not counting reducing
  double reduce_time = default_reduce_time;               // for each finding
  std::uint64_t jobs = 1;
  bool stops_at_first = false;
  std::optional<std::string> out = {};  // the folder for findings
  const volatile std::sig_atomic_t* interrupt = nullptr;

  bool is_interrupted() const { return interrupt != nullptr && *interrupt != 0; }
};

struct Results {
  std::uint64_t programs = 0;
  std::uint64_t agreements = 0;
  std::uint64_t lines = 0;
  std::map<std::string, std::vector<std::string>> inconclusive = {};  // origins, by reason
  std::vector<Finding> findings = {};
  std::vector<std::string> agreeing_files = {};
  std::vector<LanguageFeature> avoided = {};
  RuleCounts rules = {};
  double seconds = 0;  // without those spent on reducing
  bool was_interrupted = false;
  std::string shard = {};  // "2/8", if the campaign is in parts
};

struct CampaignListener {
  std::function<void(const Results&)> on_progress = {};  // a few times a second
  std::function<void(const Finding&)> on_finding = {};   // once it is reduced and saved
};

Results run_campaign(const CampaignPlan& plan, const CampaignListener& listener = {});

}  // namespace cool::difftest
