#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <set>
#include <sstream>

#include "difftest/generator/generate.h"
#include "interp/interpreter.h"
#include "interp/observers/monitors.h"
#include "semantics/cool/syntax/lexer.h"
#include "support/diagnostics/report.h"
#include "tests/harness/checked.h"

namespace cool::test {
namespace {

using difftest::Flaw;
using difftest::generate;

struct Tried {
  std::string output;
  std::optional<ErrorKind> error;
  int warnings = 0;
};

Tried try_generated(std::uint64_t seed, const difftest::GenerateOptions& options,
                    interp::Observer& observer) {
  const auto [text, input] = generate(seed, options);
  const auto program = checked(text, {options.dialect});
  std::istringstream in(input);
  std::ostringstream out;
  Tried tried;
  interp::RunOptions run_options{in, out, 900};
  run_options.warn = [&](const Diagnostic&) { ++tried.warnings; };
  interp::StepLimit limit(5'000'000);
  const auto error = interp::Interpreter(*program, run_options).run_main({&limit, &observer}).error;
  tried.output = out.str();
  if (error) tried.error = error->kind;
  return tried;
}

RC_GTEST_PROP(Generator, WritesProgramsThatAreWellTypedAndEnd, (std::uint64_t seed)) {
  const difftest::GenerateOptions options{*rc::gen::element<std::uint64_t>(1, 40, 200), false,
                                          Flaw::None, *rc::gen::elementOf(dialects)};
  interp::SoundnessMonitor soundness;
  RC_ASSERT(try_generated(seed, options, soundness).error.value_or(ErrorKind::Abort) <=
            ErrorKind::Abort);
}

TEST(Generator, WritesObservantProgramsThatSometimesFail) {
  constexpr int count = 300;
  int quiet = 0;
  std::multiset<ErrorKind> errors;
  interp::RuleCounter counter;
  for (int seed = 0; seed < count; ++seed) {
    const Tried tried = try_generated(seed, {.size = 100}, counter);
    quiet += std::count(tried.output.begin(), tried.output.end(), '\n') < 5 ? 1 : 0;
    if (tried.error) errors.insert(*tried.error);
  }
  EXPECT_LE(quiet, count / 10);
  EXPECT_THAT(errors.size(), testing::AllOf(testing::Ge(count / 6), testing::Le(count / 4)));
  using enum ErrorKind;
  EXPECT_THAT(errors, testing::IsSupersetOf({DispatchOnVoid, CaseOnVoid, NoCaseBranch,
                                             DivisionByZero, CountPastTheEnd, Abort}));
  EXPECT_THAT(counter.counts(), testing::Each(testing::Gt(0U)));
}

RC_GTEST_PROP(Generator, WritesPortableProgramsOnWhichTheDialectsAgree, (std::uint64_t seed)) {
  struct : interp::Observer {
    void conclude(const interp::Judgment&, interp::Rule, interp::Value v,
                  interp::StoreId) override {
      if (v.is_int()) largest = std::max(largest, std::abs(std::int64_t{v.as_int()}));
    }
    std::int64_t largest = 0;
  } watcher;
  difftest::GenerateOptions options{.size = 60, .portable = true};
  options.features.remove(difftest::LanguageFeature::Escapes);  // Virginia keeps them in the string
  const Tried manual = try_generated(seed, options, watcher);
  options.dialect = &virginia_dialect;
  const Tried virginia = try_generated(seed, options, watcher);
  RC_ASSERT(manual.output == virginia.output);
  RC_ASSERT(manual.warnings == 0);
  RC_ASSERT(watcher.largest < 1'000'000'000);
}

RC_GTEST_PROP(Generator, PlantsExactlyOneTypeError, (std::uint64_t seed)) {
  const auto source = make_source("a.cl", generate(seed, {.size = 60, .flaw = Flaw::Type}).text);
  Diagnostics diagnostics;
  check_program(std::vector{source}, {}, diagnostics);
  RC_LOG(render(diagnostics, Colour::Off));
  RC_ASSERT(diagnostics.error_count() == 1U);
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    const std::string_view line = source->line_text(diagnostic.span.line());
    const bool is_placed = !diagnostic.kind->name.starts_with("MissingMain");
    RC_ASSERT(!diagnostic.is_error() || !is_placed ||
              line.find("(* the error *)") != std::string_view::npos);
  }
}

TEST(Generator, PlantsTheErrorsAboutMain) {
  std::set<std::string_view> kinds;
  for (int seed = 0; seed < 100; ++seed) {
    const auto source = make_source("a.cl", generate(seed, {.size = 8, .flaw = Flaw::Type}).text);
    Diagnostics diagnostics;
    check_program(std::vector{source}, {}, diagnostics);
    for (const Diagnostic& diagnostic : diagnostics.all()) kinds.insert(diagnostic.kind->name);
  }
  EXPECT_THAT(kinds, testing::IsSupersetOf({"MissingMainClass", "MissingMainMethod"}));
}

RC_GTEST_PROP(Generator, PlantsExactlyOneLexicalOrSyntaxError, (std::uint64_t seed, bool lexical)) {
  const Flaw flaw = lexical ? Flaw::Lexical : Flaw::LexicalOrSyntax;
  const auto source = make_source("a.cl", generate(seed, {.size = 20, .flaw = flaw}).text);
  Diagnostics of_parser;
  RC_ASSERT(!parse_program(std::vector{source}, manual_dialect, of_parser));
  RC_ASSERT(of_parser.error_count() == 1U);
  Diagnostics of_lexer;
  lex(*source, manual_dialect, of_lexer);
  RC_ASSERT(!lexical || of_lexer.has_errors());
}

RC_GTEST_PROP(Generator, WritesAboutAsManyLinesAsAsked, (std::uint64_t seed)) {
  const auto size = *rc::gen::element<std::uint64_t>(10, 30, 200);
  const auto lines =
      static_cast<std::uint64_t>(std::ranges::count(generate(seed, {size}).text, '\n'));
  RC_ASSERT(lines >= size / 2);
  RC_ASSERT(lines <= size * 3 / 2);
}

// People keep seeds, and compare them between machines.
TEST(Generator, GivesTheSameTextForTheSameSeed) {
  std::uint32_t hash = 0;
  for (int seed = 0; seed < 50; ++seed) {
    const auto [text, input] = generate(
        seed, {.portable = seed % 3 == 0, .flaw = seed % 5 == 0 ? Flaw::Type : Flaw::None});
    for (const char c : text + input) hash = hash * 31 + static_cast<unsigned char>(c);
  }
  EXPECT_EQ(hash, 4171593370U);
}

}  // namespace
}  // namespace cool::test
