#include "support/text/text.h"

#include <sstream>

#include "tests/derivation/documents.h"

namespace cool::derivation::documents {
namespace {

using testing::HasSubstr;

std::size_t widest_line(const std::string& text) {
  std::size_t widest = 0;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) widest = std::max(widest, display_width(line));
  return widest;
}

TEST(DerivationText, PutsPremisesSideBySideAboveABar) {
  EXPECT_EQ("\n" + render_text(of(one_plus_two()), {}), R"(
1 is an integer constant         2 is an integer constant
──────────────────────── [Int]   ──────────────────────── [Int]
  O, M, Main ⊢ 1 : Int             O, M, Main ⊢ 2 : Int           + ∈ {*, +, -, /}
  ──────────────────────────────────────────────────────────────────────────────── [Arith]
                              O, M, Main ⊢ 1 + 2 : Int
)");
}

TEST(DerivationText, PutsPremisesAboveEachOtherOnANarrowTerminal) {
  EXPECT_EQ("\n" + render_text(of(one_plus_two()), {.width = 50, .is_ascii = true}), R"(
 1 is an integer constant
 ------------------------ [Int]
  O, M, Main |- 1 : Int

 2 is an integer constant
 ------------------------ [Int]
  O, M, Main |- 2 : Int

    + in {*, +, -, /}
------------------------- [Arith]
O, M, Main |- 1 + 2 : Int
)");
}

TEST(DerivationText, OutlinesWhatIsTooLargeForBarsAndMarksTheFailure) {
  Document document =
      of({.rule = "Let-Init",
          .special_case = "Let-Self",
          .conclusion = typing("let s : String <- 1 in s", "?"),
          .premises = {constant("1")},
          .conditions = {{"T = String", 0}, {"Int ≤ String", 1, false}},
          .holds = false,
          .failure = "`s` is declared `String`, but its initializer has type `Int`"},
         "Main.main");
  document.derivations[0].given = {{"O = ∅"}, {"M = ∅"}};
  document.notes = {"A note."};
  EXPECT_EQ("\n" + render_text(document, {.width = 60}), R"(
Main.main
given O = ∅
      M = ∅

O, M, Main ⊢ let s : String <- 1 in s : ?
│      [Let-Init, case Let-Self]
├─ T = String
│
│  1 is an integer constant
│  ──────────────────────── [Int]
├─   O, M, Main ⊢ 1 : Int
├─ ✗ Int ≤ String
└─ ✗ `s` is declared `String`, but its initializer has type
       `Int`

A note.
)");
  EXPECT_THAT(render_text(document, {.colour = Colour::On}),
              HasSubstr("\x1B[1;31m✗ Int ≤ String\x1B[0m"));
}

TEST(DerivationText, AFoldSaysHowLargeItIsAndHowToOpenIt) {
  const Node loop{.rule = "Loop-True",
                  .conclusion = "J",
                  .fold = Fold{12345, 1000, "--turns 1003", "S9 = S4[Int(3)/l1]"}};
  EXPECT_THAT(
      render_text(of(loop), {}),
      testing::AllOf(HasSubstr("1,000 turns (12,345 judgments) folded; open with --turns 1003"),
                     HasSubstr("S9 = S4[Int(3)/l1]")));
}

TEST(DerivationText, ShowsEveryJudgmentOfTheDeepestTreeWithinTheWidth) {
  const std::string text = render_text(of(chain(deepest)), {.width = 60});
  EXPECT_LE(widest_line(text), 60);
  for (std::size_t i = 1; i <= deepest; ++i) {
    ASSERT_THAT(text, HasSubstr("e" + std::to_string(i) + "e : Int"));
  }
  EXPECT_THAT(text, testing::ContainsRegex("e393e : Int \\(see D1\\)\n\nD1:\n[^\n]*e393e"));
}

TEST(DerivationText, FitsAnyWidth) {
  std::mt19937 random(1);
  for (const std::size_t width : {20, 21, 33, 60, 80, 100, 200, 500}) {
    const Document document = of(random_tree(random, 30), test::repeated("title", 50));
    EXPECT_LE(widest_line(render_text(document, {width, false})), width);
    EXPECT_LE(widest_line(render_text(document, {width, true})), width);
  }
  EXPECT_EQ(render_text(of(chain(9)), {.width = 0}), render_text(of(chain(9)), {.width = 20}));
}

TEST(DerivationText, SendsTheTerminalNoControlCharacter) {
  std::string text = render_text(full_of(every_byte()), {});
  std::erase(text, '\n');
  EXPECT_EQ(printable(text), text);
}

TEST(DerivationText, AsciiSpellsOutOurSymbolsAndEscapesTheUsers) {
  for (const char c : render_text(full_of(every_byte()), {.is_ascii = true})) {
    ASSERT_TRUE(c == '\n' || (c >= ' ' && c <= '~')) << int{c};
  }
  const Node node{.rule = "R", .conclusion = "Γ ⊢ " + code("\"≤é…") + " : T₁ ⊔ Tₙ₊₁ ≤ Tᵢ"};
  EXPECT_THAT(render_text(of(node), {.is_ascii = true}),
              HasSubstr(R"(Gamma |- "\xE2\x89\xA4\xC3\xA9... : T1 lub T_{n+1} <= T_i)"));
}

TEST(RuleText, StacksThePremisesAboveTheBar) {
  const InferenceRule rule{"ASSIGN", "12.2", "O(Id) = T\nO, M, C ⊢ e₁ : T'\nT' ≤ T",
                           "O, M, C ⊢ Id <- e₁ : T'"};
  EXPECT_EQ("\n" + render_rule(rule, {}), R"(
O(Id) = T
O, M, C ⊢ e₁ : T'
T' ≤ T
─────────────────────── [ASSIGN]
O, M, C ⊢ Id <- e₁ : T'
)");
  EXPECT_LE(widest_line(render_rule(rule, {.width = 20})), 20);
  EXPECT_EQ(render_rule({"True", "12.2", "", "O ⊢ true"}, {.is_ascii = true}),
            "--------- [True]\nO |- true\n");
}

}  // namespace
}  // namespace cool::derivation::documents
