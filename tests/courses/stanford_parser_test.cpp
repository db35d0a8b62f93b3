// Stanford's parser: where it recovers, and that it reads the language that ours reads.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <regex>
#include <sstream>

#include "courses/stanford/phases.h"
#include "courses/stanford/tree.h"
#include "difftest/generator/generate.h"
#include "semantics/cool/syntax/parser.h"
#include "tests/harness/shell.h"

namespace cool::test {
namespace {

const std::string stanford_on_path = "PATH=" + shell_quoted(COOL_BIN_DIR "/stanford") + ":$PATH; ";
const std::string parser_halted = "Compilation halted due to lex and parse errors\n";

std::string syntax_errors_of(const stanford::Tokens& tokens) {
  try {
    stanford::parse(tokens);
    return "";
  } catch (const stanford::Halted& halted) {
    return halted.what();
  }
}

// The words of `marked` are tokens, and a `!` stands before each that must get an error.
void expect_syntax_errors(const std::string& marked) {
  std::istringstream words(marked);
  std::string program;
  std::string expected;
  int line = 1;
  for (std::string word; words >> word; ++line) {
    const bool is_offender = word.starts_with('!');
    if (is_offender) expected += "\"a.cl\", line " + std::to_string(line) + "\n";
    program += word.substr(is_offender ? 1 : 0) + "\n";
  }
  const std::string errors = syntax_errors_of({{stanford::scan("a.cl", program)}});
  EXPECT_EQ(std::regex_replace(errors, std::regex(": syntax error.*"), ""),
            expected + parser_halted)
      << marked;
}

void expect_syntax_errors_in_body(const std::string& marked) {
  expect_syntax_errors("class A { f ( ) : T { " + marked + " } ; a : T !# ; } ;");
}

TEST(StanfordParser, GivesEverySyntaxError) {
  const Shell sh;
  sh.write("a.cl", "class Main {\n  a : int;\n  main() : Int { 0 };\n  b : Int <- ;\n};\n");
  const Ran expected{1, "",
                     "\"a.cl\", line 2: syntax error at or near OBJECTID = int\n"
                     "\"a.cl\", line 4: syntax error at or near ';'\n" +
                         parser_halted};
  EXPECT_EQ(sh(stanford_on_path + "lexer a.cl | parser"), expected);
  EXPECT_EQ(sh(stanford_on_path + "coolc a.cl"), expected);
}

TEST(StanfordParser, RecoversAfterAClassOrAFeature) {
  expect_syntax_errors("class !a { } ; class B inherits !b { } ; class C { } ;");
  expect_syntax_errors("class A { !B : T ; a : T !# ; b : T ; } ;");
  expect_syntax_errors("class A { a : T !} ; b : T !# ; } ;");
}

TEST(StanfordParser, RecoversAfterTheFormals) {
  expect_syntax_errors("class A { f ( a : !t , b : T # ) : T { 1 !# } ; } ;");
}

TEST(StanfordParser, RecoversInABlockOrALet) {
  expect_syntax_errors_in_body("{ !# ; 1 + 1 !# ; 1 ; }");
  expect_syntax_errors_in_body("let !A : T , a : T !# , b : T <- !in 1 + 1");
  expect_syntax_errors_in_body("let a : T in !# , b : T !# in 1");
}

TEST(StanfordParser, DoesNotRecoverInOtherExpressions) {
  expect_syntax_errors_in_body("f ( !# , 1 + 1 # )");
  expect_syntax_errors_in_body("if !# then 1 + 1 # else 1 fi");
  expect_syntax_errors_in_body("case !# of a : T => 1 # ; esac");
}

TEST(StanfordParser, IsSilentUntilItHasTakenThreeTokens) {
  expect_syntax_errors("class A { !# ; a # ; a : !# ; } ;");
}

TEST(StanfordParser, StopsAtThe51stError) {
  const auto errors_of = [](std::size_t count) {
    return syntax_errors_of(
        {{stanford::scan("a.cl", "class A {" + repeated("a : T 1;", count) + "};")}});
  };
  const std::string error = "\"a.cl\", line 1: syntax error at or near INT_CONST = 1\n";
  EXPECT_EQ(errors_of(50), repeated(error, 50) + parser_halted);
  EXPECT_EQ(errors_of(60), repeated(error, 51) + "More than 50 errors\n");
}

TEST(StanfordParser, ShowsAStrayNulAsNothing) {
  EXPECT_EQ(syntax_errors_of({{stanford::scan("a.cl", std::string(1, '\0'))}}),
            "\"a.cl\", line 1: syntax error at or near ERROR = \n" + parser_halted);
}

TEST(StanfordParser, OnlyCoolcParsesEachFileByItself) {
  const Shell sh;
  sh.write("a.cl", "class A {\n\n");
  sh.write("b.cl", "};");
  EXPECT_EQ(sh(stanford_on_path + "lexer a.cl b.cl | parser").status, 0);
  EXPECT_EQ(sh(stanford_on_path + "lexer a.cl | parser").err,
            "\"a.cl\", line 1: syntax error at or near EOF\n" + parser_halted);
  EXPECT_EQ(sh(stanford_on_path + "coolc a.cl b.cl").err,
            "\"a.cl\", line 3: syntax error at or near EOF\n"
            "\"b.cl\", line 1: syntax error at or near '}'\n" +
                parser_halted);
}

TEST(StanfordParser, NestsAsDeeplyAsOurs) {
  const Shell sh;
  sh.write("a.cl", main_with(repeated("~(", 19'000) + "1" + repeated(")", 19'000)));
  EXPECT_EQ(sh(stanford_on_path + "lexer a.cl | parser | semant | grep -c _neg").out, "19000\n");
  sh.write("a.cl", main_with(repeated("~", 19'000) + "true"));
  EXPECT_THAT(sh(stanford_on_path + "coolc a.cl").err, testing::StartsWith("a.cl:2: the operand"));
  sh.write("a.cl", main_with(repeated("~", 30'000) + "1"));
  EXPECT_EQ(sh(stanford_on_path + "lexer a.cl | parser").err,
            "\"a.cl\", line 2: nested deeper than the limit of 20,000 levels\n" + parser_halted);
}

RC_GTEST_PROP(StanfordParser, GivesTheTreeOrTheFirstErrorOfOurs, (std::uint64_t seed)) {
  stanford::Tokens::File file = stanford::scan("a.cl", difftest::generate(seed, {.size = 60}).text);
  std::vector<Token>& tokens = file.tokens;
  const auto any_token = [&] {
    return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, tokens.size()));
  };
  if (*rc::gen::arbitrary<bool>()) tokens[any_token()] = tokens[any_token()];
  std::uint32_t line = 0;
  for (Token& token : tokens) token.span = courses::on_line(file.source, ++line);

  std::vector<Token> ended = tokens;
  ended.push_back({TokenKind::End, tokens.back().span, ""});
  Tree tree;
  Diagnostics diagnostics;
  Parser ours(std::move(ended), tree, diagnostics);
  ours.parse_classes();
  if (const std::optional<Token>& offender = ours.first_unexpected()) {
    const std::string place = "\"a.cl\", line " + std::to_string(offender->span.line()) + ":";
    RC_ASSERT(syntax_errors_of({{file}}).starts_with(place));
  } else {
    RC_ASSERT(stanford::write_tree(stanford::parse({{file}})) == stanford::write_tree(tree));
  }
}

}  // namespace
}  // namespace cool::test
