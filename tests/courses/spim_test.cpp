// What Stanford's stand-in adds to cool-spim.
#include "tests/harness/shell.h"

namespace cool::test {
namespace {

const std::string stanford_spim = shell_quoted(COOL_BIN_DIR "/stanford/spim");

constexpr std::string_view prints_ten =
    "main: li $a0 '\\n'\nsw $a0 0($sp)\nli $v0 1\nsyscall\nbeqz $a0 main\njr $ra\n";

TEST(StanfordSpim, KeepsStatisticsInTheOriginalsShape) {
  const Shell sh;
  sh.write("a.s", prints_ten);
  EXPECT_EQ(sh(stanford_spim + " -keepstats -file a.s | tail -n +6"),
            (Ran{0,
                 "10Stats -- #instructions : 15\n"
                 "         #reads : 1  #writes 1  #branches 3  #other 10\n",
                 ""}));
  EXPECT_THAT(sh(stanford_spim + " --stats a.s").err, testing::StartsWith("instructions: 15\n"));
}

TEST(StanfordSpim, PrintsTheBannerThatItIsGiven) {
  const Shell sh;
  sh.write("a.s", prints_ten);
  sh.write("banner", "One\r\nLoaded: two");
  EXPECT_EQ(sh("SPIM_BANNER=banner " + stanford_spim + " a.s"),
            (Ran{0, "One\nLoaded: two\n10", ""}));
  EXPECT_THAT(sh("SPIM_BANNER= " + stanford_spim + " a.s").out,
              testing::StartsWith("SPIM Version"));
}

TEST(StanfordSpim, SaysSoIfItCannotReadTheBanner) {
  const Shell sh;
  sh.write("a.s", prints_ten);
  for (const std::string path : {"absent", "/dev/zero"}) {
    const Ran ran = sh(("SPIM_BANNER=" + path + " ").append(stanford_spim).append(" a.s"));
    EXPECT_EQ(ran.status, 2);
    EXPECT_EQ(ran.out, "");
    EXPECT_THAT(ran.err, testing::ContainsRegex("SPIM_BANNER: .*" + path));
  }
}

}  // namespace
}  // namespace cool::test
