// Verdicts, and what the oracle notices for them.
#include "difftest/trial/compare.h"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "difftest/campaign/summary.h"
#include "support/platform/stack.h"
#include "tests/harness/checked.h"
#include "tests/harness/shell.h"

namespace cool::difftest {
namespace {

const Setup with_command{.command = "c {}"};

std::string verdict_on(const OracleRun& oracle, const Behaviour& actual, const Setup& setup = {}) {
  const Verdict verdict = compare(oracle, actual, engines_for(setup).front(), setup);
  return (verdict.kind == Verdict::Kind::Inconclusive ? "? " : "") + verdict.reason();
}

TEST(Comparison, NamesTheSymptom) {
  const Behaviour ends{"ab"};
  const Behaviour aborts{"ab", Termination::RuntimeError, "abort called from class A", "1:2"};
  Behaviour elsewhere = aborts;
  elsewhere.place = "2:2";
  Behaviour otherwise = aborts;
  otherwise.words = "abort called from class B";

  EXPECT_EQ(verdict_on({ends}, ends), "");
  EXPECT_EQ(verdict_on({aborts}, aborts), "");
  EXPECT_EQ(verdict_on({ends}, {"a"}), "mips -O0: wrong output");
  EXPECT_EQ(verdict_on({{"b"}}, aborts), "mips -O0: wrong output");
  EXPECT_EQ(verdict_on({ends}, aborts), "mips -O0: unexpected abort called");
  EXPECT_EQ(verdict_on({aborts}, {"abc"}), "mips -O0: missed abort called");
  EXPECT_EQ(verdict_on({aborts}, elsewhere), "mips -O0: wrong place of an error");
  EXPECT_EQ(verdict_on({aborts}, otherwise), "mips -O0: wrong error");
  EXPECT_EQ(verdict_on({aborts}, {"ab", Termination::Failed}, with_command), "");
  EXPECT_EQ(verdict_on({aborts}, {"ab", Termination::Crash}, with_command), "the command: crash");
}

TEST(Comparison, BlamesALimitOnlyIfTheOracleNeededLittle) {
  const OracleRun little{.usage = {100, 10, 10}};
  const OracleRun much{.usage = {5'000'000, 5000, 10}};
  const auto on = [](const OracleRun& oracle, Termination termination) {
    return verdict_on(oracle, {.termination = termination}, with_command);
  };
  EXPECT_EQ(on(little, Termination::OutOfStack), "the command: stack overflow");
  EXPECT_EQ(on(much, Termination::OutOfStack), "? the command: stack overflow");
  EXPECT_EQ(on(little, Termination::OutOfHeap), "the command: heap overflow");
  EXPECT_EQ(on(much, Termination::OutOfHeap), "? the command: heap overflow");
  EXPECT_EQ(on(little, Termination::OutOfTime), "the command: hang");
  EXPECT_EQ(on(much, Termination::OutOfTime), "? the command: no end in time");
  EXPECT_EQ(verdict_on(much, {.termination = Termination::OutOfTime}), "mips -O0: hang");
}

TEST(Comparison, ExcusesOnlyACommandOnAnUnportableProgram) {
  const OracleRun oracle{.behaviour = {"a"}, .unportable = "why"};
  EXPECT_EQ(verdict_on(oracle, {"b"}, with_command), "? not portable: why");
  EXPECT_EQ(verdict_on(oracle, {"b"}), "mips -O0: wrong output");
}

std::string unportable_in(std::string_view body, const std::string& input = "",
                          std::string_view features = "") {
  const auto program = test::checked({make_source("a.cl", test::main_with(body, features))});
  return run_oracle(*program, input, 1000).unportable;
}

TEST(Oracle, NoticesWhatIsNotPortable) {
  for (const char* body : {"2147483647 + 1", "~2 - 2147483647", "65536 * (1 + 65535)",
                           "~(~2147483647 - 1)", "(~2147483647 - 1) / ~1"}) {
    EXPECT_EQ(unportable_in(body), "an integer overflows") << body;
  }
  EXPECT_EQ(unportable_in("(~2147483647 - 1) / 2 * 2 + (7 / 2)"), "");
  EXPECT_EQ(unportable_in("{ in_int(); in_string(); }", "-5\nx\n"), "");
  EXPECT_EQ(unportable_in("{ in_int(); in_string(); }", "5\n"), "it reads to the end of the input");
  EXPECT_EQ(unportable_in("in_int()", "\n5\n"), "`in_int` reads a line that starts with no Int");
  EXPECT_EQ(unportable_in("0", "", "a : Int <- b <- 1; b : Int;"), "a default overwrites a value");
}

RC_GTEST_PROP(Campaign, FindsNoDifferenceOnOurSimulator, ()) {
  CampaignPlan plan{.seed = *rc::gen::arbitrary<std::uint32_t>(), .count = 1, .reduce_time = 0};
  plan.generation.size = *rc::gen::inRange(10, test::is_sanitized ? 20 : 300);
  plan.setup.dialect = *rc::gen::element(&manual_dialect, &stanford_dialect);
  plan.generation.dialect = plan.setup.dialect;
  Results results;
  with_room_for_nesting([&] { results = run_campaign(plan); });
  RC_LOG() << summarise(results);
  RC_ASSERT(results.agreements == 1U);
}

}  // namespace
}  // namespace cool::difftest
