// The lines of the errors of Stanford's semant, and their order.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <map>
#include <regex>
#include <sstream>

#include "courses/stanford/phases.h"
#include "courses/stanford/semant/semantic_errors.h"
#include "difftest/generator/generate.h"
#include "tests/harness/shell.h"

namespace cool::test {
namespace {

const std::string semant_halted = "Compilation halted due to static semantic errors.\n";

Tree stanford_tree(const std::string& text) {
  return stanford::parse({{stanford::scan("a.cl", text)}});
}

// What semant writes, without the words of the errors that have a place.
std::string error_places(const std::string& text) {
  try {
    stanford::analyse(stanford_tree(text));
    return "";
  } catch (const stanford::Halted& halted) {
    return std::regex_replace(halted.what(), std::regex(": .*"), "");
  }
}

// Each word of `marked` gets a line of its own. `2!` before a word says that the second error is
// on that line.
void expect_semantic_errors(const std::string& marked) {
  std::istringstream words(marked);
  std::string program;
  std::map<char, int> line_of_error;
  int line = 1;
  for (std::string word; words >> word; ++line) {
    for (; word.find('!') == 1; word.erase(0, 2)) line_of_error[word.front()] = line;
    program += word + "\n";
  }
  std::string expected;
  for (const auto& [number, place] : line_of_error)
    expected += "a.cl:" + std::to_string(place) + "\n";
  EXPECT_EQ(error_places(program), expected + semant_halted) << marked;
}

void expect_errors_beside_main(const std::string& classes) {
  expect_semantic_errors("class Main { main() : Int { 0 }; }; " + classes);
}

void expect_errors_in_expression(const std::string& e) {
  expect_errors_beside_main("class A { i : Int; f(x : Int) : Object { " + e + " }; };");
}

TEST(StanfordSemant, AMissingMainHasNoPlace) {
  EXPECT_EQ(error_places("class P {};"), "Class Main is not defined.\n" + semant_halted);
  EXPECT_EQ(error_places("class P { a : Int <- true;\n self : Int; };"),
            "a.cl:2\nClass Main is not defined.\na.cl:1\n" + semant_halted);
}

TEST(StanfordSemant, AWrongMainIsOnTheLineOfItsClass) {
  expect_semantic_errors("1!class Main { main(n : Int) : Int { n }; };");
  expect_semantic_errors("class A { main() : Int { 0 }; }; 1!class Main inherits A {};");
}

TEST(StanfordSemant, NamesOfClassesComeFirstAndThenParentsFromTheLast) {
  expect_semantic_errors(
      "6!class A inherits U { a : Int <- true; }; 1!class Int {}; 5!class B inherits Int {}; "
      "2!class A {}; 3!class SELF_TYPE {}; 4!class C inherits SELF_TYPE {}; class D inherits D "
      "{};");
}

TEST(StanfordSemant, EveryClassInOrBelowACycleIsReportedFromTheLast) {
  expect_errors_beside_main("2!class P inherits Q {}; 1!class Q inherits P {};");
  expect_semantic_errors(
      "2!class P inherits P {}; class A { self : Int; }; 1!class Q inherits P {};");
}

TEST(StanfordSemant, ClassesAreCheckedDownTheInheritanceTree) {
  expect_errors_beside_main(
      "class B inherits A { 3!b : Int <- true; }; class A { 2!a : Int <- true; }; "
      "class C inherits IO { 1!c : Int <- true; };");
}

TEST(StanfordSemant, RedefinitionsComeBeforeMainAndMainBeforeTypes) {
  expect_semantic_errors(
      "6!class Main { 7!a : U; }; "
      "class A { a : Int; 1!a : Int; f(x : Int) : Int { 0 }; g() : Int { 0 }; 2!g() : Int { 0 }; "
      "}; "
      "class B inherits A { 3!a : Int; 4!f( x : Bool ) : Int { 0 }; 5!g() : Bool { true }; };");
}

TEST(StanfordSemant, AMethodHasItsFormalsAndThenItsResultAndItsBody) {
  expect_errors_beside_main(
      "class A { 5!f( 1!x : U, 2!self : Int, 3!x : Int, 4!y : SELF_TYPE ) : V { 6!z }; };");
  expect_semantic_errors("class Main { 2!main() : String { 1 1!+ true }; };");
}

TEST(StanfordSemant, AnErrorIsOnTheDefiningTokenOfItsExpression) {
  expect_errors_in_expression("2!not 1!~ true");
  expect_errors_in_expression("true 2!< 1!u");
  expect_errors_in_expression("1 1!= true");
  expect_errors_in_expression("1!new U");
  expect_errors_in_expression("1!if 1 then 2!u else 3!while 1 loop 4!u pool fi");
  expect_errors_in_expression("{ 1!i <- true; 2!u <- 3!v; 4!self <- self; }");
  expect_errors_in_expression("{ self 2!. g( 1!u ); 3!f( true ); self 4!. f(); }");
  expect_errors_in_expression("{ self @ U 1!. f(1); self @ SELF_TYPE 2!. f(1); 1 @ A 3!. f(1); }");
  expect_errors_in_expression("let 1!a : U, 2!b : Int <- true, 4!self : Object <- 3!u in 0");
  expect_errors_in_expression(
      "case 0 of a : Int => 1!u; 2!b : Int => 0; 3!c : U => 0; 4!self : A => 0; "
      "5!d : SELF_TYPE => 0; esac");
}

TEST(StanfordSemant, AUseOfAnUndefinedClassMayComeBeforeItsDeclaration) {
  expect_errors_beside_main("class A { f() : Object { g() 1!. copy() }; 2!g() : U { 0 }; };");
  expect_errors_beside_main("class A { a : Int <- u 1!+ 1; b : Int <- u; 2!u : U; };");
}

RC_GTEST_PROP(StanfordSemant, RejectsTheProgramsThatOurCheckerRejects,
              (std::uint64_t seed, bool ill_typed)) {
  const CheckOptions options{.dialect = &stanford_dialect};
  const std::string text =
      difftest::generate(seed, {.size = 60,
                                .flaw = ill_typed ? difftest::Flaw::Type : difftest::Flaw::None,
                                .dialect = options.dialect})
          .text;
  Diagnostics diagnostics;
  Program program(stanford_tree(text), options, diagnostics);
  check_types(program, options, diagnostics);
  RC_ASSERT(diagnostics.has_errors() == ill_typed);
  RC_ASSERT(stanford::semantic_errors(program).empty() != ill_typed);
}

}  // namespace
}  // namespace cool::test
