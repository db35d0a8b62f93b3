// What the optimiser makes of small programs. That it keeps their meaning is for the suite and
// cool-diff to show.
#include "codegen/compile.h"
#include "codegen/ir/print.h"
#include "tests/harness/checked.h"
#include "tests/harness/shell.h"

namespace cool::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

std::string optimised(const std::string& text) {
  return print(codegen::compile_to_ir(*checked(text), {.verifies = true}));
}

std::size_t occurrences(const std::string& text, const std::string& word) {
  std::size_t count = 0;
  for (std::size_t at = 0; (at = text.find(word, at)) != std::string::npos; ++at) ++count;
  return count;
}

const std::string pair_class =
    "class Pair { a : Int; b : Pair; init(x : Int, y : Pair) : Pair {{ a <- x; b <- y; self; }};"
    "  a() : Int { a }; b() : Pair { b }; unused() : Int { 0 }; };";

TEST(Optimiser, RemovesObjectsBoxesAndMethodsThatAreNotNeeded) {
  const std::string ir = optimised(
      pair_class + main_with("let p : Pair, o : Object <- (new Pair).init(6, p).a() in "
                             "case o of i : Int => out_int(i * 7); s : String => abort(); esac"));
  EXPECT_THAT(ir,
              testing::EndsWith("\n\nfunction program.main() : None\n  out_int 42\n  return\n"));
  EXPECT_EQ(occurrences(ir, "function"), 1U);
}

TEST(Optimiser, DispatchesOnlyWhereClassesDiffer) {
  const std::string classes =
      "class A { f() : Int { 1 }; g() : Int { 2 }; }; class B inherits A { f() : Int { 3 }; };"
      "class Never inherits A { g() : Int { 4 }; };";
  EXPECT_THAT(
      optimised(
          classes +
          main_with(
              "let a : A <- if in_int() = 0 then new A else new B fi in out_int(a.f() + a.g())")),
      AllOf(HasSubstr("dispatch A.f"), Not(HasSubstr("A.g")), Not(HasSubstr("check_receiver"))));
}

TEST(Optimiser, ChecksEachReferenceOnceAndKeepsErrorsInOrder) {
  const std::string ir = optimised(
      pair_class +
      main_with("let p : Pair in { while in_int() = 0 loop p <- (new Pair).init(1, p) pool;"
                "p.a() / in_int(); p.b(); }"));
  EXPECT_EQ(occurrences(ir, "check_receiver"), 1U);
  EXPECT_LT(ir.find("check_receiver"), ir.find("check_divisor"));
  EXPECT_THAT(ir, AllOf(HasSubstr("check_divisor"), HasSubstr("new Pair 1, %"),
                        Not(HasSubstr("= divide"))));
}

TEST(Optimiser, BranchesOnComparisonsWithNoBoolBetween) {
  EXPECT_THAT(
      optimised(main_with("while if in_int() < 3 then not in_int() = 4 else false fi loop 0 pool")),
      AllOf(HasSubstr("branch less"), Not(HasSubstr("Bool ="))));
}

TEST(Optimiser, MakesALoopOfTailRecursionAndCountsItsCalls) {
  const std::string ir = optimised(
      main_with("out_int(sum(in_int(), 0))",
                "sum(n : Int, s : Int) : Int { if n = 0 then s else sum(n - 1, s + n) fi };"));
  EXPECT_THAT(ir, AllOf(HasSubstr("check_depth"), Not(HasSubstr("call"))));
}

TEST(Optimiser, RecognisesARemainderAndACharacter) {
  const std::string ir = optimised(
      main_with("let a : Int <- in_int(), b : Int <- in_int() in "
                "out_string(in_string().substr(a - a / b * b, 1)).out_int(a - b / a * a)"));
  EXPECT_EQ(occurrences(ir, "= remainder"), 1U);
  EXPECT_EQ(occurrences(ir, "= divide"), 1U);
  EXPECT_THAT(ir, AllOf(HasSubstr("= character"), Not(HasSubstr("substr"))));
}

TEST(Optimiser, DropsParametersThatAreOnlyPassedOn) {
  const std::string ir = optimised(main_with(
      "out_int(f(in_int(), in_int()))",
      "f(n : Int, unused : Int) : Int { if n < 2 then n else f(n - 1, unused) * n fi };"));
  EXPECT_THAT(ir, testing::ContainsRegex("function Main.f\\(%[0-9]+ : Int\\)"));
}

TEST(Optimiser, GivesALeafNoFrame) {
  const std::string assembly = codegen::compile(
      *checked("class A { f(x : Int) : Int { x + 1 }; }; class B inherits A { f(x : Int) : Int { x "
               "}; };" +
               main_with("out_int((if in_int() = 0 then new A else new B fi).f(1))")),
      {});
  const std::size_t start = assembly.find("\nA.f:");
  EXPECT_THAT(assembly.substr(start, assembly.find("\n\n", start) - start),
              testing::EndsWith("\taddiu\t$a0, $a1, 1\n\tjr\t$ra"));
}

}  // namespace
}  // namespace cool::test
