// The options of cool-diff's subcommands, in the groups that they share.
#pragma once

#include "commands/options/program_options.h"
#include "difftest/campaign/campaign.h"

namespace cool::difftest {

struct Arguments {
  cli::DialectArgument dialect;
  bool ill_typed = false;
  bool ill_formed = false;
  std::string phase;

  std::uint64_t seed = 1;
  std::uint64_t size = 0;  // if it is not given
  bool portable = false;
  std::optional<std::string> without;
  std::optional<std::string> only;

  std::string against;
  std::optional<std::string> command;
  std::optional<std::string> error_pattern;
  std::optional<std::string> timeout;
  std::optional<std::string> reduce_time;
  std::optional<std::string> out;
  std::uint64_t max_steps = default_max_steps;

  std::uint64_t count = 0;
  std::optional<std::string> time;
  std::optional<std::string> shard;
  std::optional<std::string> junit;
  std::uint64_t jobs = 1;
  bool stops_at_first = false;

  void declare_generation(cli::CommandLine& line);
  void declare_features(cli::CommandLine& line);
  void declare_flaws(cli::CommandLine& line);
  void declare_implementation(cli::CommandLine& line);
  void declare_comparison(cli::CommandLine& line);
  void declare_campaign(cli::CommandLine& line);

  // These throw UsageError.
  Flaw flaw() const;
  FeatureSet features() const;
  GenerateOptions generate_options() const;
  Setup setup() const;
  CampaignPlan plan() const;
};

}  // namespace cool::difftest
