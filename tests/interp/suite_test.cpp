// The conformance suite on the checker and the evaluator, and what the suite must cover.
#include "tests/harness/suite.h"

#include <set>
#include <sstream>

#include "interp/interpreter.h"
#include "interp/observers/monitors.h"
#include "semantics/cool/diagnostics.h"
#include "specs/limits.h"
#include "support/diagnostics/source_errors.h"
#include "tests/harness/checked.h"

namespace cool::test {
namespace {

struct Evaluated {
  Ran ran;
  std::vector<Diagnostic> warnings;
  std::unique_ptr<Program> program;
};

enum class Collect { WhenNeeded, AtEveryAllocation };

Evaluated evaluate(const SuiteProgram& spec, const std::vector<interp::Observer*>& observers,
                   Collect collect = Collect::WhenNeeded) {
  Diagnostics diagnostics;
  Evaluated result{{}, {}, check_program(spec.sources, {spec.dialect}, diagnostics)};
  if (!result.program) throw std::runtime_error(render(diagnostics, Colour::Off));
  result.warnings = diagnostics.all();

  std::istringstream input(spec.input);
  std::ostringstream output;
  interp::RunOptions options{input, output, 20'000};
  options.gc_stress = collect == Collect::AtEveryAllocation;
  if (options.gc_stress) options.max_depth = 2000;  // endless recursion ends soon
  options.warn = [&](const Diagnostic& warning) { result.warnings.push_back(warning); };
  const auto error = interp::Interpreter(*result.program, options).run_main(observers).error;
  result.ran = {error ? static_cast<int>(error->status()) : 0, output.str(),
                error ? render(*error, Colour::Off) : ""};
  return result;
}

TEST(Suite, AcceptedProgramsRunAsTheirCommentsSay) {
  for (const SuiteProgram& spec : accepted_programs()) {
    const Evaluated result = evaluate(spec, {});
    expect_run(spec, result.ran);
    expect_messages(spec, result.warnings);
  }
}

TEST(Suite, RunsWithACollectionAtEveryAllocation) {
  interp::RuleCounter observer;
  for (const SuiteProgram& spec : accepted_programs()) {
    expect_run(spec, evaluate(spec, {}, Collect::AtEveryAllocation).ran);
    if (spec.name.find("/memory/") != std::string::npos)
      expect_run(spec, evaluate(spec, {&observer}, Collect::AtEveryAllocation).ran);
  }
}

TEST(Suite, RunsAreSoundAndUseEveryOperationalRule) {
  interp::SoundnessMonitor soundness;
  interp::RuleCounter counter;
  for (const SuiteProgram& spec : accepted_programs()) {
    expect_run(spec, evaluate(spec, {&soundness, &counter}).ran);
  }
  for (std::size_t i = 0; i < operational::rules.size(); ++i) {
    EXPECT_GT(counter.counts()[i], 0U) << "no program uses " << operational::rules[i].name;
  }
}

TEST(Suite, RejectedProgramsGetTheirMessagesAndNoOthers) {
  for (const SuiteProgram& spec : rejected_programs()) {
    Diagnostics diagnostics;
    EXPECT_EQ(check_program(spec.sources, {spec.dialect}, diagnostics), nullptr) << spec.name;
    expect_messages(spec, diagnostics.all());
  }
}

TEST(Suite, UsesEveryTypeRule) {
  struct Recorder : TypingObserver {
    std::set<std::string_view> used;
    void conclude(typing::Rule rule, Type /*T*/) override { used.insert(describe(rule).name); }
  } recorder;
  for (const SuiteProgram& spec : accepted_programs()) {
    checked(spec.sources, {.dialect = spec.dialect, .observer = &recorder});
  }
  for (const InferenceRule& rule : typing::rules) {
    EXPECT_TRUE(recorder.used.contains(rule.name)) << "no program uses " << rule.name;
  }
}

TEST(Suite, ProvokesEveryKindOfDiagnostic) {
  std::vector<SuiteProgram> rejected = rejected_programs();
  // These two are too large to keep as files.
  rejected.push_back({"", {make_source("deep", main_with(repeated("(", limits::nesting)))}});
  rejected.push_back({"", {make_source("large", std::string(limits::source_bytes + 1, ' '))}});

  std::set<std::string_view> seen;
  for (const SuiteProgram& spec : rejected) {
    Diagnostics diagnostics;
    check_program(spec.sources, {spec.dialect}, diagnostics);
    for (const Diagnostic& diagnostic : diagnostics.all()) seen.insert(diagnostic.kind->name);
  }
  for (const SuiteProgram& spec : accepted_programs()) {
    if (spec.messages.empty()) continue;
    for (const Diagnostic& warning : evaluate(spec, {}).warnings) seen.insert(warning.kind->name);
  }
  for (const auto* kind : diag::source_kinds) EXPECT_TRUE(seen.contains(kind->name)) << kind->name;
  for (const auto* kind : diag::kinds) EXPECT_TRUE(seen.contains(kind->name)) << kind->name;
}

}  // namespace
}  // namespace cool::test
