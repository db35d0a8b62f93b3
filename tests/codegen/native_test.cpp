// The native target.
#include "codegen/compile.h"
#include "tests/harness/checked.h"
#include "tests/harness/suite.h"

namespace cool::test {
namespace {

// Every `stride`th program, from the first on.
void expect_suite_passes_natively(std::size_t stride, const std::string& c_flags,
                                  codegen::Options options) {
  if (is_sanitized) GTEST_SKIP() << "the time goes into the C compiler, as in the other build";
  const std::vector<SuiteProgram> suite = accepted_programs();
  const Shell sh;
  options.target = codegen::Target::Native;
  for (std::size_t i = 0; i < suite.size(); i += stride) {
    if (suite[i].dialect == &virginia_dialect) continue;
    options.dialect = suite[i].dialect;
    sh.write("a.c", compile(*checked(suite[i].sources, {suite[i].dialect}), options));
    expect_run(suite[i], sh("cc -std=c11 " + c_flags + " -o a a.c -lgc && ./a", suite[i].input));
  }
}

TEST(NativeSuite, PassesWithNoUndefinedBehaviourAndACollectionAtEveryAllocation) {
  expect_suite_passes_natively(1, "-w -fsanitize=undefined -fno-sanitize-recover=all",
                               {.max_stack = 256 << 10, .gc_stress = true});
}

TEST(NativeSuite, PassesUnoptimisedByUsAndOptimisedByTheCCompiler) {
  expect_suite_passes_natively(5, "-O2 -w", {.optimises = false, .max_stack = 1 << 20});
}

TEST(Native, ReportsItsLimits) {
  const Shell sh;
  sh.write("tail.cl", main_with("main()"));
  sh.write("hoard.cl", "class L { n : L; on(l : L) : L {{ n <- l; self; }}; };" +
                           main_with("let l : L in while true loop l <- (new L).on(l) pool"));
  sh.write("deep.cl", main_with("out_int(f(200000))",
                                "f(n : Int) : Int { if n = 0 then 0 else f(n - 1) + 1 fi };"));
  sh.write("loud.cl", main_with("while true loop out_string(\"y\\n\") pool"));
  EXPECT_EQ(sh("coolc --target=native tail.cl && timeout 60 ./tail"),
            (Ran{4, "", "runtime error: stack overflow\n"}));
  EXPECT_EQ(sh("coolc --target=native --max-heap 4M hoard.cl && timeout 60 ./hoard"),
            (Ran{4, "", "runtime error: heap overflow\n"}));
  EXPECT_EQ(sh("coolc --target=native deep.cl && ulimit -s 200 -v 2000000 && ./deep"),
            (Ran{0, "200000", ""}));
  EXPECT_EQ(sh("coolc --target=native loud.cl && ./loud | head -1; echo ${PIPESTATUS[0]}").out,
            "y\n2\n");
}

TEST(Native, KeepsTheCAndNamesWhatIsMissing) {
  const Shell sh;
  const std::string name = "$(touch x) \"?\?/ %s.cl";
  sh.write(name, main_with("1 / in_int()"));
  EXPECT_EQ(sh("coolc --emit-c -o a " + shell_quoted(name) + " && ./a").err,
            name + ":2:23: runtime error: division by zero\n");
  EXPECT_THAT(sh.read("a.c"), testing::HasSubstr("check_divisor("));
  EXPECT_FALSE(sh.has("x"));

  sh.write("b.cl", main_with("0"));
  EXPECT_THAT(sh("CC=no-such-cc coolc --target=native b.cl").err,
              testing::HasSubstr("package `gcc`"));
  sh.write("old-cc",
           "#!/bin/sh\necho 'fatal error: gc/gc.h: No such file or directory' >&2; exit 1");
  const Ran ran = sh("chmod +x old-cc; CC='./old-cc -g' coolc --target=native b.cl");
  EXPECT_EQ(ran.status, 2);
  EXPECT_THAT(ran.err, testing::HasSubstr("package `libgc-dev`"));
  EXPECT_FALSE(sh.has("b"));
}

TEST(Native, SplitsCcAsAShellDoesAndShowsItsErrorsLineByLine) {
  const Shell sh;
  sh.write("a.cl", main_with("0"));
  sh.write("my tools/cc", "#!/bin/sh\nprintf '%s\\n' \"$1\" \"$2\" >&2; exit 1");
  EXPECT_EQ(
      sh(R"(chmod +x my*/cc; CC='"./my tools/cc" -DA="b c" d\ e' coolc --target=native a.cl)"),
      (Ran{2, "", "coolc: error: the C compiler `./my tools/cc` failed:\n-DA=b c\nd e\n"}));
}

}  // namespace
}  // namespace cool::test
