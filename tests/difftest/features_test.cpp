#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <regex>

#include "difftest/features/detect.h"
#include "difftest/generator/generate.h"
#include "difftest/trial/oracle.h"
#include "tests/harness/checked.h"

namespace cool::test {
namespace {

using difftest::FeatureSet;

std::string features_named_in(const std::string& text) {
  return difftest::join_names(difftest::features_in(text, manual_dialect).most_specific(), ",");
}

TEST(Features, AreReadOffTheText) {
  EXPECT_EQ(features_named_in("class Main inherits IO { main() : Object {{ out_int(1); }}; };"),
            "");
  EXPECT_EQ(features_named_in("class A inherits B { a : Int; f() : Int { a <- 1 }; };"),
            "methods,attributes,assignment,inheritance");
  EXPECT_EQ(features_named_in("class A { a : Int <- case 0 of b : Int => 1; c : A => 2; esac; };"),
            "initializers,case");
  EXPECT_EQ(features_named_in(R"(LET x : Int <- (007) in "--\n".length())"),
            "let,length,parentheses,leading-zeros,keyword-case");
  EXPECT_EQ(features_named_in("\"\\t\" (* -- \t *)"), "escapes,block-comments");
  EXPECT_EQ(features_named_in("new Int + 1"), "addition,new-basic");
  EXPECT_EQ(features_named_in("1\t<= 2 -- (*"), "less-equal,white-space,line-comments");
}

FeatureSet any_feature_set() {
  const int percent_kept = *rc::gen::element(10, 50, 80, 95);
  FeatureSet features = FeatureSet::all();
  for (const difftest::FeatureEntry& entry : difftest::feature_table) {
    if (*rc::gen::resize(100, rc::gen::inRange(0, 100)) >= percent_kept)
      features.remove(entry.feature);
  }
  return features;
}

RC_GTEST_PROP(Features, ThatAreLeftOutAppearNowhere, (std::uint64_t seed, bool portable)) {
  const FeatureSet features = any_feature_set();
  const auto [text, input] =
      difftest::generate(seed, {.size = *rc::gen::element<std::uint64_t>(8, 30, 100),
                                .portable = portable,
                                .features = features});
  RC_LOG(text + "without " + difftest::join_names(features.left_out(), ","));
  RC_ASSERT(features.includes(difftest::features_in(text, manual_dialect)));
  const auto ending = difftest::run_oracle(*checked(text), input, 5'000'000).behaviour.termination;
  RC_ASSERT(ending == difftest::Termination::Finished ||
            (ending == difftest::Termination::RuntimeError &&
             features.has(difftest::LanguageFeature::Errors)));
}

RC_GTEST_PROP(Features, ThatAreLeftOutAppearInNoTypeError, (std::uint64_t seed)) {
  const FeatureSet features = any_feature_set();
  const std::string text =
      difftest::generate(seed, {.size = 30, .flaw = difftest::Flaw::Type, .features = features})
          .text;
  RC_LOG(text + "without " + difftest::join_names(features.left_out(), ","));
  RC_ASSERT(features.includes(difftest::features_in(text, manual_dialect)));
  Diagnostics diagnostics;
  check_program(std::vector{make_source("a.cl", text)}, {}, diagnostics);
  RC_ASSERT(diagnostics.error_count() == 1U);
}

TEST(Features, AllAppearInSomeOfAFewPrograms) {
  FeatureSet seen;
  for (std::uint64_t seed = 1; seed <= 40; ++seed) {
    const std::string text = difftest::generate(seed, {.portable = true}).text;
    for (const auto feature : difftest::features_in(text, manual_dialect).most_specific())
      seen.add(feature);
  }
  EXPECT_EQ(difftest::join_names(seen.left_out(), ","), "");
}

TEST(Features, LogHasOnlyTheMethodsThatAreCalled) {
  for (std::uint64_t seed = 1; seed <= 20; ++seed) {
    FeatureSet features = FeatureSet::all();
    features.remove(difftest::LanguageFeature::Layout);
    features.remove(difftest::LanguageFeature::Comments);
    const std::string text =
        difftest::generate(seed, {.size = 40, .portable = true, .features = features}).text;
    for (const std::string method : {"int", "string", "bool", "object", "size", "small"}) {
      const bool is_defined = std::regex_search(text, std::regex("\\s" + method + "\\(\\w : "));
      EXPECT_EQ(is_defined, text.find("." + method + "(") != std::string::npos)
          << method << " in seed " << seed;
    }
  }
}

}  // namespace
}  // namespace cool::test
