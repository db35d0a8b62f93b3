// The front end on anything that a file may hold.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "support/diagnostics/report.h"
#include "support/text/encoding.h"
#include "tests/harness/checked.h"
#include "tests/harness/suite.h"

namespace cool::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

// There is a program, or a placed error that says why not.
void assert_verdict(const std::string& bytes) {
  Diagnostics diagnostics;
  const auto program =
      check_program(std::vector{make_source("a.cl", decode_text(bytes))}, {}, diagnostics);
  RC_ASSERT((program == nullptr) == diagnostics.has_errors());
  RC_ASSERT(static_cast<bool>(program) || render(diagnostics, Colour::Off).starts_with("a.cl:"));
}

RC_GTEST_PROP(FrontEnd, GivesAVerdictOnAnyBytes, (const std::vector<char>& bytes)) {
  assert_verdict({bytes.begin(), bytes.end()});
}

RC_GTEST_PROP(FrontEnd, GivesAVerdictOnDamagedPrograms, ()) {
  static const std::vector<SuiteProgram> suite = accepted_programs();
  const auto below = [](std::size_t n) {
    return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, n));
  };
  std::string text(suite[below(suite.size())].sources.front()->text());
  for (int damage = 0; damage < 8; ++damage) {
    const std::string piece = text.substr(below(text.size()), below(12));
    text.replace(below(text.size()), below(6), piece);
    assert_verdict(text);
  }
}

std::string utf16(std::string_view ascii, bool big_endian) {
  std::string bytes;
  for (const char c : ascii) bytes += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return bytes;
}

TEST(Encoding, FilesAsPeopleSaveThemGiveTheSameText) {
  const std::string clean = "\"a\\\nb\"\n-- c\n";
  const std::string crlf = "\"a\\\r\nb\"\r\n-- c\r\n";
  for (const std::string& saved :
       {crlf, std::string("\"a\\\rb\"\r-- c\r"), "\xEF\xBB\xBF" + crlf, utf16(clean, true),
        "\xFF\xFE" + utf16(crlf, false), "\xFE\xFF" + utf16(clean, true), utf16(crlf, false)}) {
    EXPECT_EQ(decode_text(saved), clean);
  }
}

TEST(Encoding, KeepsBytesThatAreNotUtf8) { EXPECT_EQ(decode_text("\"\xE9\"\n"), "\"\xE9\"\n"); }

TEST(Messages, HaveThePlaceTheLineTheRuleAndHelp) {
  EXPECT_EQ(messages_for("class Count { inc() : Count { self }; };\n"
                         "class Stock inherits Count {};\n"
                         "class Main {\n"
                         "  a : Stock <- (new Stock).inc();\n"
                         "  main() : Int { 0 };\n"
                         "};\n"),
            "a.cl:4:16: error: `a` is declared `Stock`, but its initializer has type `Count` "
            "[Attr-Init]\n"
            "    4 |   a : Stock <- (new Stock).inc();\n"
            "      |                ^~~~~~~~~~~~~~~~~\n"
            "a.cl:1:23: help: `inc` returns `self`; declare its result as `SELF_TYPE`\n");
}

TEST(Messages, CountColumnsInCharacters) {
  EXPECT_THAT(messages_for(main_with("(* é€ *) y")), StartsWith("a.cl:2:30: error:"));
}

TEST(Messages, SendNoControlCharacterToTheTerminal) {
  EXPECT_THAT(messages_for(main_with("(* \x1B[2J *) y")), testing::Not(HasSubstr("\x1B")));
}

TEST(Messages, StopAtTheLimitAndSaySo) {
  const std::string messages = messages_for(main_with("{" + repeated("\ny;", 5000) + "}"));
  EXPECT_LT(std::count(messages.begin(), messages.end(), '\n'), 500);
  EXPECT_THAT(messages, HasSubstr("100"));
}

}  // namespace
}  // namespace cool::test
