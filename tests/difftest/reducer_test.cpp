// The predicates here stand in for compiler bugs: each asks whether the oracle's run does something
// that a faulty compiler would get wrong.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "difftest/generator/generate.h"
#include "difftest/reducer/reduce.h"
#include "interp/interpreter.h"
#include "interp/observers/monitors.h"
#include "tests/harness/checked.h"
#include "tests/harness/shell.h"

namespace cool::reducer_test {
namespace {

using difftest::Candidates;
using difftest::TestCase;
using Predicate = std::function<bool(const TestCase&)>;

struct Symptoms : interp::Observer {
  bool skips_a_fitting_branch = false;
  bool divides_a_negative = false;
  bool makes_a_subclass = false;
  bool reaches_an_override = false;
  std::string output;

  void begin(const interp::Judgment& judgment) override { open_.push_back(&judgment.e); }
  void tail_premise(interp::Rule /*rule*/, const interp::Judgment& last) override {
    open_.back() = &last.e;
  }

  void establish(const interp::Fact& fact) override {
    const Expr& e = *open_.back();
    if (const auto* selected = std::get_if<interp::fact::Selected>(&fact)) {
      for (const Branch* b = e.as<cool::Case>()->branches.data(); b != &selected->branch; ++b)
        skips_a_fitting_branch |= selected->X.definition->descends_from(*b->declared.cls);
    }
    if (const auto* made = std::get_if<interp::fact::Instantiating>(&fact))
      makes_a_subclass |= e.type.is_self_type && made->T0.definition != e.type.cls;
    if (const auto* found = std::get_if<interp::fact::Implemented>(&fact))
      reaches_an_override |= &found->f != as_call(e)->method;
  }

  void conclude(const interp::Judgment& /*judgment*/, interp::Rule /*rule*/, interp::Value v,
                interp::StoreId /*S*/) override {
    const Expr* part = open_.back();
    open_.pop_back();
    const auto* whole = open_.empty() ? nullptr : open_.back()->as<Arith>();
    if (whole != nullptr && whole->op == Operator::Divide && whole->left == part)
      divides_a_negative |= v.as_int() < 0;
  }

 private:
  std::vector<const Expr*> open_;
};

void swap_addends(Expr& e) {
  for (Expr* part : children(e)) swap_addends(*part);
  if (e.kind != Kind::Arith) return;
  auto& arith = static_cast<Arith&>(e);
  if (arith.op == Operator::Add) std::swap(arith.left, arith.right);
}

// None if the run fails. An ill-typed candidate throws, and so fails the test.
Symptoms symptoms_of(const TestCase& candidate, bool right_to_left = false) {
  const auto program = test::checked(candidate.text);
  for (const Class& C : program->tree.classes) {
    for (const Method* f : C.own_methods) {
      if (right_to_left) swap_addends(*f->body);
    }
  }
  std::istringstream input(candidate.input);
  std::ostringstream output;
  Symptoms symptoms;
  interp::StepLimit limit(20'000);
  interp::Interpreter oracle(*program, {.input = input, .output = output, .max_depth = 200});
  if (oracle.run_main({&limit, &symptoms}).error) return {};
  symptoms.output = output.str();
  return symptoms;
}

Predicate shows(bool Symptoms::*symptom) {
  return [=](const TestCase& candidate) { return symptoms_of(candidate).*symptom; };
}

Predicate prints(const std::string& text) {
  return [=](const TestCase& c) { return symptoms_of(c).output.find(text) != std::string::npos; };
}

bool depends_on_order(const TestCase& candidate) {
  return symptoms_of(candidate).output != symptoms_of(candidate, true).output;
}

TestCase reduce(const TestCase& failing, const Dialect& dialect, const Predicate& fails,
                Candidates candidates = Candidates::WellTyped, std::size_t batch_size = 1) {
  const auto first_failing = [&](std::span<const TestCase> batch) -> std::optional<std::size_t> {
    for (std::size_t i = 0; i < batch.size(); ++i) {
      if (fails(batch[i])) return i;
    }
    return std::nullopt;
  };
  return difftest::reduce(failing, dialect, {first_failing, batch_size}, candidates);
}

std::string reduced(const std::string& text, const Predicate& fails,
                    Candidates candidates = Candidates::WellTyped) {
  EXPECT_TRUE(fails({text, ""}));
  return reduce({text, ""}, manual_dialect, fails, candidates).text;
}

const std::string zoo = R"(
  class Log inherits IO {
    int(value : Int) : Int { { out_int(value); out_string("\n"); value; } };
  };
  class Animal {
    legs : Int <- (new Log).int(4);
    friend : Animal;
    young() : SELF_TYPE { new SELF_TYPE };
    share(fuel : Int, label : String, food : Int) : Int {
      if fuel <= 0 then (new Log).int(food / legs) else share(fuel - 1, label, food - 50) fi
    };
    noise() : String { "..." };
  };
  class Bird inherits Animal { wings : Int <- legs - 2; noise() : String { "tweet" }; };
  class Parrot inherits Bird { noise() : String { self@Bird.noise().concat(" hello") }; };
  class Main inherits IO {
    pet : Animal <- new Parrot;
    kind(thing : Object) : String {
      case thing of n : Int => "number"; a : Animal => a.noise(); b : Bird => "bird"; esac
    };
    main() : SELF_TYPE {
      let turn : Int, chick : Animal <- pet.young() in {
        while turn < 3 loop { (new Log).int(turn); turn <- turn + 1; } pool;
        let t : Animal <- chick in if isvoid t then 0 else t.share(3, "seed", 20) fi;
        out_string(kind(chick).concat(pet.noise()));
      }
    };
  };)";

TEST(Reducer, KeepsOnlyTheDivision) {
  EXPECT_EQ(reduced(zoo, shows(&Symptoms::divides_a_negative)),
            "class Main { main() : Object { ~1 / 1 }; };\n");
}

TEST(Reducer, KeepsTwoBranchesThatFit) {
  EXPECT_EQ(reduced(zoo, shows(&Symptoms::skips_a_fitting_branch)),
            "class Main { main() : Object { case self of a : Object => \"\"; b : Main => \"\"; "
            "esac }; };\n");
}

TEST(Reducer, KeepsASubclassForNewSelfType) {
  EXPECT_EQ(reduced(zoo, shows(&Symptoms::makes_a_subclass)),
            "class A inherits Main {};\n"
            "class Main {\n"
            "  main() : Object { (new A).f() };\n"
            "  f() : Object { new SELF_TYPE };\n"
            "};\n");
}

TEST(Reducer, KeepsOneOverride) {
  EXPECT_EQ(reduced(zoo, shows(&Symptoms::reaches_an_override)),
            "class A inherits Main { f() : Object { \"\" }; };\n"
            "class Main {\n"
            "  main() : Object { let x : Main <- new A in x.f() };\n"
            "  f() : Object { \"\" };\n"
            "};\n");
}

TEST(Reducer, InlinesTheClassThatPrints) {
  EXPECT_EQ(reduced(zoo, prints("-")),
            "class Main inherits IO { main() : Object { out_int(~1) }; };\n");
}

TEST(Reducer, ShortensStrings) {
  EXPECT_EQ(reduced(zoo, prints("ell")),
            "class Main inherits IO { main() : Object { out_string(\"ell\") }; };\n");
}

TEST(Reducer, ShortensTheInput) {
  const TestCase echo{test::main_with("{ in_int(); out_string(in_string()); out_int(in_int()); }"),
                      "12\na needle here\n34\n"};
  EXPECT_EQ(reduce(echo, manual_dialect, prints("needle")).input, "2\nneedle");
}

TEST(Reducer, KeepsASpellingThatMatters) {
  const std::string text =
      "class Unused {};\n(* two *)" +
      test::main_with("let a : Int <- 1, b : Int in out_int(a (* one *) + 007 * b)");
  EXPECT_EQ(reduced(text,
                    [](const TestCase& c) {
                      return c.text.find("007") != std::string::npos &&
                             c.text.find("(* two *)") != std::string::npos;
                    }),
            "\n(* two *)class Main {\n"
            "main() : Object { 007 };\n"
            "};\n");
}

TEST(Reducer, KeepsATypeError) {
  const std::string text = zoo + "class Odd inherits Bird { odd() : Int { 1 + (wings < 2) }; };";
  const auto has_only_that_error = [](const TestCase& c) {
    const std::string messages = test::messages_for(c.text);
    return messages.find("[Arith]") != std::string::npos &&
           messages.find("error:") == messages.rfind("error:");
  };
  EXPECT_EQ(reduced(text, has_only_that_error, Candidates::Parsed),
            "class Main { main() : Object { 0 + true }; };\n");
}

TEST(Reducer, CopesWithBrokenHierarchies) {
  const std::string text =
      "class A inherits B { f(x : C) : D { y.g(1) }; f() : Int { f(1, 2) }; a : Int; a : E; };"
      "class B inherits A { f() : A { case z of x : F => x; x : F => new G; esac }; };"
      "class A { h() : Int { let x : H in h() }; }; class Int {}; class Main inherits Nothing {};";
  std::size_t offers = 0;
  const auto never = [&](const TestCase& /*candidate*/) { return ++offers == 0; };
  EXPECT_EQ(reduce({text, ""}, manual_dialect, never, Candidates::Parsed).text, text);
  EXPECT_GT(offers, 20U);
}

TEST(Reducer, GivesTheSameResultInBatches) {
  for (const Predicate& fails : {Predicate(depends_on_order), prints("ell")}) {
    EXPECT_EQ(reduce({zoo, ""}, manual_dialect, fails, Candidates::WellTyped, 5).text,
              reduce({zoo, ""}, manual_dialect, fails).text);
  }
}

TEST(Reducer, NeverEndsLargerThanItBegan) {
  const std::string compact =
      "class A { f() : Int { 1 }; }; class B inherits A { f() : Int { 2 }; }; class Unused {};"
      "class Main { main() : Int { (new B)@A.f() }; };\n";
  const auto has_three_classes = [](const TestCase& candidate) {
    return candidate.text.find("inherits A") != std::string::npos &&
           candidate.text.find("@A") != std::string::npos;
  };
  const std::string result = reduced(compact, has_three_classes);
  EXPECT_EQ(std::ranges::count(result, '\n'), 1);
  EXPECT_THAT(result, testing::Not(testing::HasSubstr("Unused")));
}

TEST(Reducer, LeavesWhatTheFrontEndRejects) {
  const auto always = [](const TestCase& /*candidate*/) { return true; };
  for (const std::string text : {"", "class {", "class Main { main() : Int { true }; };"})
    EXPECT_EQ(reduce({text, "1\n"}, manual_dialect, always).text, text);
}

TEST(Reducer, GivesTheBestSoFarWhenStopped) {
  std::vector<std::string> accepted;
  const TestCase result = reduce({zoo, ""}, manual_dialect, [&](const TestCase& candidate) {
    if (accepted.size() == 3) throw difftest::StopReducing();
    accepted.push_back(candidate.text);
    return true;
  });
  ASSERT_EQ(accepted.size(), 3U);
  EXPECT_EQ(result.text, accepted.back());
}

TEST(Reducer, ShrinksGeneratedProgramsToAFewLines) {
  const std::vector<Predicate> bugs{depends_on_order, shows(&Symptoms::skips_a_fitting_branch),
                                    shows(&Symptoms::reaches_an_override)};
  const auto property = [&] {
    const Predicate& fails =
        bugs[*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, bugs.size()))];
    const auto generated =
        difftest::generate(*rc::gen::resize(100, rc::gen::arbitrary<std::uint32_t>()), {});
    const TestCase original{generated.text, generated.input};
    RC_PRE(fails(original));

    std::set<std::pair<std::string, std::string>> offered{{original.text, original.input}};
    const TestCase result = reduce(original, manual_dialect, [&](const TestCase& candidate) {
      RC_ASSERT(offered.emplace(candidate.text, candidate.input).second);
      return fails(candidate);
    });
    RC_ASSERT(fails(result));
    RC_ASSERT(std::ranges::count(result.text, '\n') <= 15);
    RC_ASSERT(offered.size() < 2000U);
  };
  rc::detail::TestParams few = rc::detail::configuration().testParams;
  few.maxSuccess = test::is_sanitized ? 2 : 15;
  few.disableShrinking = true;  // a smaller seed is no simpler
  const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, few);
  std::ostringstream report;
  rc::detail::printResultMessage(result, report);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << report.str();
}

}  // namespace
}  // namespace cool::reducer_test
