// The corners of Stanford's lexer.
#include "courses/stanford/tokens.h"
#include "tests/harness/shell.h"

namespace cool::test {
namespace {

// The dump, without its `#name` line.
std::string tokens_of(const std::string& text) {
  const std::string dump = stanford::write_tokens({{stanford::scan("a.cl", text)}});
  return dump.substr(dump.find('\n') + 1);
}

std::string open_string(std::size_t length) { return '"' + std::string(length, 'a'); }

std::string error_on_line(int line, const std::string& words) {
  return "#" + std::to_string(line) + " ERROR \"" + words + "\"\n";
}

std::string too_long_on_line(int line) { return error_on_line(line, "String constant too long"); }

TEST(StanfordLexer, AStringHasAtMost1024Characters) {
  EXPECT_EQ(tokens_of(open_string(1023) + "\\n\""),
            "#1 STR_CONST " + open_string(1023) + "\\n\"\n");
  EXPECT_EQ(tokens_of(open_string(1025) + "\" x"), too_long_on_line(1) + "#1 OBJECTID x\n");
}

TEST(StanfordLexer, ALongStringThatIsNotClosedEndsWithItsLine) {
  EXPECT_EQ(tokens_of("s <- " + open_string(1100) + "\n; }"),
            "#1 OBJECTID s\n#1 ASSIGN\n" + too_long_on_line(1) + "#2 ';'\n#2 '}'\n");
}

TEST(StanfordLexer, LengthHidesOtherErrorsFromThe1026thCharacterOn) {
  const std::string nul(1, '\0');
  for (const auto& [suffix, error] : std::vector<std::pair<std::string, std::string>>{
           {"\n", error_on_line(2, "Unterminated string constant")},
           {"", error_on_line(1, "EOF in string constant")},
           {"\\", error_on_line(1, "backslash at end of file")},
           {nul + "b\"", error_on_line(1, "String contains null character.")},
           {"\\" + nul + "b\"", error_on_line(1, "String contains escaped null character.")}}) {
    EXPECT_EQ(tokens_of(open_string(1025) + suffix), error);
    EXPECT_EQ(tokens_of(open_string(1026) + suffix), too_long_on_line(1)) << error;
  }
}

TEST(StanfordLexer, ALongStringIsReportedOnTheLineThatItHasReached) {
  EXPECT_EQ(tokens_of(open_string(1025) + "\\\nb\" x"), too_long_on_line(2) + "#2 OBJECTID x\n");
  EXPECT_EQ(tokens_of(open_string(1026) + "\\\n\\\"b\" x"),
            too_long_on_line(1) + "#2 OBJECTID x\n");
}

TEST(StanfordLexer, ABackslashMeansNothingInAComment) {
  EXPECT_EQ(tokens_of("(* \\*) x"), "#1 OBJECTID x\n");
  EXPECT_EQ(tokens_of("(* \\(* *) x *) y"), "#1 OBJECTID y\n");
}

}  // namespace
}  // namespace cool::test
