// What every command has in common.
#include "tests/harness/shell.h"

namespace cool::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST(Commands, HaveHelpWithAnExampleAndAVersion) {
  const Shell sh;
  for (const auto& entry : std::filesystem::directory_iterator(COOL_BIN_DIR)) {
    if (entry.is_directory()) continue;
    const std::string command = entry.path().filename();
    EXPECT_THAT(sh(command + " --help").out, HasSubstr("Examples:\n  " + command));
    EXPECT_THAT(sh(command + " --version").out, StartsWith(command + " 1."));
    EXPECT_EQ(sh(command + " --no-such-option").status, 2) << command;
  }
}

TEST(Commands, GiveEachBadFileItsStatusAndCause) {
  const Shell sh;
  sh.write("empty.cl", "");
  sh.write("folder/a.cl", "");
  for (const std::string command : {"cool-check ", "cool-run "}) {
    const auto expect = [&](const std::string& file, int status, const std::string& cause) {
      const Ran ran = sh(command + file);
      EXPECT_EQ(ran.status, status) << command << file;
      EXPECT_THAT(ran.err, HasSubstr(cause));
      EXPECT_EQ(ran.out, "");
    };
    expect("empty.cl", 1, "empty");
    expect("/bin/sh", 1, "binary");
    expect("/dev/zero", 1, "MiB");
    expect("missing.cl", 2, "missing.cl");
    expect("folder", 2, "folder");
    expect("", 2, "no source file");
  }
}

TEST(Commands, NameABadOptionAndItsValues) {
  const Shell sh;
  EXPECT_THAT(sh("cool-run --max-step 3 -e 1").err, HasSubstr("did you mean `--max-steps`"));
  EXPECT_THAT(sh("cool-run --max-heap lots -e 1").err, HasSubstr("such as 500K"));
  EXPECT_THAT(sh("cool-run --dialect=mit -e 1").err, HasSubstr("manual, stanford, virginia"));
}

TEST(CoolCheck, IsSilentOnAGoodProgramAndTypesAnExpression) {
  const Shell sh;
  EXPECT_EQ(sh("cool-check \"$SOURCE\"/examples/hello.cl"), (Ran{0, "", ""}));
  EXPECT_EQ(sh("cool-check -e '(1) < 2'"), (Ran{0, "1 < 2 : Bool\n", ""}));
  EXPECT_EQ(sh("cool-check -e '1 < true'").status, 1);
}

}  // namespace
}  // namespace cool::test
