// One program's way through the front end, the oracle and each engine, to a verdict.
#pragma once

#include <functional>

#include "difftest/generator/generate.h"
#include "difftest/trial/compare.h"
#include "difftest/trial/known_mistakes.h"

namespace cool::difftest {

// A program to try: the one that `seed` generates, or else `test`.
struct TrialRequest {
  std::optional<std::uint64_t> seed = {};
  GenerateOptions generation = {};
  TestCase test = {};
  std::uint64_t max_steps = 0;     // if not 0, in place of the setup's
  MistakeSet found_mistakes = {};  // that the command is already known to make
};

struct Trial {
  TestCase test = {};
  std::string stage = {};  // the last to have had the program
  OracleRun oracle = {};
  Behaviour actual = {};
  Verdict verdict = {};
  MistakeSet mistakes = {};   // each of which would explain what the command did
  bool is_reducible = false;  // not before the front end has judged the program as it should

  // The stage did not come back with a result.
  void record_crash(Termination termination, std::string detail);
};

// Calls `before_stage` with all that is known so far, in case the stage takes the process down.
Trial run_trial(const TrialRequest& request, const Setup& setup, const std::string& scratch,
                const std::function<void(const Trial&)>& before_stage);

}  // namespace cool::difftest
