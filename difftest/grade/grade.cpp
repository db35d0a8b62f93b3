#include "difftest/grade/grade.h"

#include <algorithm>

#include "difftest/campaign/named_programs.h"
#include "difftest/process/worker_pool.h"

namespace cool::difftest {
namespace {

struct GradingInterrupted {};

std::vector<Trial> run_trials(const std::vector<TrialRequest>& requests, const Setup& setup,
                              const CampaignPlan& plan) {
  auto trials =
      WorkerPool(setup, plan.jobs).run_all(requests, [&] { return plan.is_interrupted(); });
  if (!trials) throw GradingInterrupted();
  return std::move(*trials);
}

class Grader {
 public:
  explicit Grader(const CampaignPlan& plan) : plan_(plan), passing_(plan.generation.features) {
    grade_.scores.push_back({"core"});
    for (const FeatureEntry& entry : feature_table) {
      if (!entry.is_part()) grade_.scores.push_back({std::string(entry.name)});
    }
    grade_.scores.push_back({"combinations"});
  }

  Grade run() {
    grade_named_programs();
    grade_generated_programs("generated", Flaw::None);
    const std::string phase = plan_.setup.phase ? plan_.setup.phase->name : "";
    if (phase == "lex") grade_generated_programs("lexical-errors", Flaw::Lexical);
    if (phase == "parse") grade_generated_programs("syntax-errors", Flaw::LexicalOrSyntax);
    if (phase == "type") grade_generated_programs("type-errors", Flaw::Type);
    std::erase_if(grade_.scores, [](const Score& score) { return score.programs.empty(); });
    return std::move(grade_);
  }

 private:
  void grade_named_programs() {
    std::vector<NamedProgram> programs = named_programs(*plan_.setup.dialect);
    std::erase_if(programs, [&](const NamedProgram& program) {
      return !plan_.generation.features.includes(program.features);
    });
    std::vector<TrialRequest> requests(programs.size());
    for (std::size_t i = 0; i < programs.size(); ++i) requests[i].test = programs[i].test;
    std::vector<Trial> trials = run_trials(requests, plan_.setup, plan_);

    for (std::size_t i = 0; i < programs.size(); ++i) {
      std::string_view name = programs[i].is_tiny ? "core" : "combinations";
      if (const auto feature = programs[i].features.most_advanced();
          feature && programs[i].is_tiny) {
        name = entry_of(entry_of(*feature).whole).name;
        if (trials[i].verdict.kind == Verdict::Kind::Finding) passing_.remove(*feature);
      }
      record(*std::ranges::find(grade_.scores, name, &Score::name), programs[i].name,
             std::move(trials[i]), plan_.setup, programs[i].is_tiny);
    }
  }

  void grade_generated_programs(const std::string& name, Flaw flaw) {
    constexpr std::array<std::uint64_t, 5> sizes{8, 15, 25, 40, 60};
    Setup setup = plan_.setup;
    GenerateOptions generation = plan_.generation;
    setup.flaw = generation.flaw = flaw;
    generation.features = passing_;
    std::vector<TrialRequest> requests;
    for (std::uint64_t i = 0; i < plan_.count; ++i) {
      generation.size = sizes[i % sizes.size()];
      requests.push_back({plan_.seed + i, generation});
    }
    Score& score = grade_.scores.emplace_back(Score{name});
    std::uint64_t seed = plan_.seed;
    for (Trial& trial : run_trials(requests, setup, plan_))
      record(score, name + "/seed-" + std::to_string(seed++), std::move(trial), setup, false);
  }

  void record(Score& score, std::string name, Trial trial, const Setup& setup, bool is_tiny) {
    if (trial.verdict.kind == Verdict::Kind::Inconclusive) {
      ++grade_.inconclusive;
      return;
    }
    GradedProgram program{std::move(name), std::move(trial)};
    if (!program.has_passed()) {
      // A larger program has features that it does not need in order to fail.
      const Cause cause = cause_of(program.trial, setup);
      program.explanation = !is_tiny && !cause.mistake && cause.suspect
                                ? "To see what it needs in order to fail, try `cool-diff reduce`."
                                : explain(cause, program.trial, setup);
    }
    score.programs.push_back(std::move(program));
  }

  const CampaignPlan& plan_;
  FeatureSet passing_;
  Grade grade_;
};

}  // namespace

std::size_t Score::passed() const {
  return static_cast<std::size_t>(std::ranges::count_if(programs, &GradedProgram::has_passed));
}

const GradedProgram* Score::smallest_failure() const {
  const GradedProgram* smallest = nullptr;
  for (const GradedProgram& program : programs) {
    if (program.has_passed()) continue;
    if (smallest == nullptr || program.trial.test.text.size() < smallest->trial.test.text.size())
      smallest = &program;
  }
  return smallest;
}

std::size_t Grade::passed() const {
  std::size_t sum = 0;
  for (const Score& score : scores) sum += score.passed();
  return sum;
}

std::size_t Grade::total() const {
  std::size_t sum = 0;
  for (const Score& score : scores) sum += score.programs.size();
  return sum;
}

std::optional<Grade> grade(const CampaignPlan& plan) {
  try {
    return Grader(plan).run();
  } catch (const GradingInterrupted&) {
    return std::nullopt;
  }
}

}  // namespace cool::difftest
