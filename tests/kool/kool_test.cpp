// Typed KOOL: the programs of specs/kool/, the limits, and properties.
#include <gmock/gmock.h>
#include <rapidcheck/gtest.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <set>
#include <sstream>

#include "semantics/core/derivation/tree_builder.h"
#include "semantics/kool/check.h"
#include "semantics/kool/diagnostics.h"
#include "specs/kool_rules.h"
#include "specs/limits.h"

namespace cool::kool {
namespace {

using testing::HasSubstr;

struct Verdict {
  Diagnostics diagnostics;
  derivation::Document document;
};

Verdict judge(const std::string& text, const std::string& at = "") {
  const SourcePtr source = make_source("test.kool", text);
  derivation::TreeBuilder tree("kool",
                               at.empty() ? derivation::Where{} : derivation::Where::parse(at));
  Diagnostics diagnostics;
  check({&source, 1}, diagnostics, &tree);
  return {diagnostics, tree.finish()};
}

std::string first_fault(const std::string& text) {
  const Verdict verdict = judge(text);
  return verdict.diagnostics.has_errors() ? std::string(verdict.diagnostics.all()[0].kind->name)
                                          : "";
}

std::string in_main(const std::string& body) { return "class Main { void Main() {" + body + "} }"; }

const std::map<std::string, std::string>& programs() {
  static const auto all = [] {
    std::map<std::string, std::string> texts;
    for (const auto& file : std::filesystem::directory_iterator(COOL_SOURCE_DIR "/specs/kool")) {
      std::ostringstream text;
      text << std::ifstream(file.path()).rdbuf();
      texts[file.path().filename()] = text.str();
    }
    return texts;
  }();
  return all;
}

// A line that ends in `// error: WORDS` or `// warning: WORDS` gets one message, and no other does.
TEST(Kool, ProgramsGetTheMessagesThatTheyState) {
  for (const auto& [name, text] : programs()) {
    std::map<std::uint32_t, std::vector<std::string>> messages;
    const Verdict verdict = judge(text);
    for (const Diagnostic& it : verdict.diagnostics.all()) {
      const std::string rule = it.rule != nullptr ? " [" + std::string(it.rule->name) + "]" : "";
      messages[it.span.line()].push_back((it.is_error() ? "error: " : "warning: ") + it.message +
                                         rule);
    }
    std::istringstream lines(text);
    std::uint32_t number = 0;
    for (std::string line; std::getline(lines, line);) {
      SCOPED_TRACE(name + ":" + std::to_string(++number));
      const std::size_t mark = std::min(line.find("// error: "), line.find("// warning: "));
      if (mark == std::string::npos) {
        EXPECT_THAT(messages[number], testing::IsEmpty());
        continue;
      }
      const std::size_t words = line.find(": ", mark) + 2;
      EXPECT_THAT(messages[number],
                  testing::ElementsAre(
                      testing::AllOf(testing::StartsWith(line.substr(mark + 3, words - mark - 3)),
                                     HasSubstr(line.substr(words)))));
    }
  }
}

void collect_rules(const derivation::Node& node, std::set<const InferenceRule*>& used) {
  used.insert(node.general);
  for (const derivation::Node& premise : node.premises) collect_rules(premise, used);
}

TEST(Kool, EveryRuleAndKindOfMessageHasAProgram) {
  std::set<const InferenceRule*> used;
  std::set<const InferenceRule*> failed;
  std::set<const DiagnosticKind*> reported;
  for (const auto& [name, text] : programs()) {
    const Verdict verdict = judge(text);
    for (const Diagnostic& it : verdict.diagnostics.all()) {
      failed.insert(it.rule);
      reported.insert(it.kind);
    }
    if (verdict.diagnostics.has_errors()) continue;
    // These two stand above the members' derivations in any accepted program.
    used.insert({&describe(Rule::Program), &describe(Rule::Class)});
    for (const auto& one : verdict.document.derivations) collect_rules(one.root, used);
  }
  // These fail only through a premise's own rule; subtyping is blamed on the rule that needs it.
  const std::set<std::string_view> infallible{
      "Int",   "Bool",       "String", "Local", "This", "Super",    "Read",      "Spawn",
      "Block", "Expression", "Try",    "Throw", "Sync", "Sub-Refl", "Sub-Class", "Sub-Function"};
  for (const InferenceRule& rule : rules) {
    EXPECT_TRUE(used.contains(&rule)) << rule.name;
    EXPECT_NE(failed.contains(&rule), infallible.contains(rule.name)) << rule.name;
  }
  for (const DiagnosticKind* kind : fault::kinds)
    EXPECT_TRUE(reported.contains(kind)) << kind->name;
}

TEST(Kool, AtFindsAnInheritedMember) {
  const Verdict verdict = judge(programs().at("objects.kool"), "Square.Shape");
  ASSERT_EQ(verdict.document.derivations.size(), 1U);
  EXPECT_EQ(verdict.document.derivations[0].title, "Shape.Shape");
  EXPECT_EQ(verdict.document.derivations[0].root.rule, "Method");
}

TEST(Kool, FilesAreOneProgram) {
  const SourcePtr files[] = {make_source("a.kool", in_main("B b = (B) (new B());")),
                             make_source("b.kool", "class B { void B() {} }")};
  Diagnostics diagnostics;
  check(files, diagnostics);
  EXPECT_FALSE(diagnostics.has_errors());
}

TEST(Kool, RefusesWhatIsNotASourceFile) {
  EXPECT_EQ(first_fault(std::string("\177ELF\2\1\0\0\0\0", 10)), "BinaryFile");
  EXPECT_EQ(first_fault(std::string(limits::source_bytes + 1, ' ')), "FileTooLarge");
  EXPECT_EQ(first_fault(""), "NoMain");
}

TEST(Kool, NestingIsLimited) {
  struct Shape {
    std::string start, open, middle, close, end;
  };
  const Shape shapes[] = {{"", "(", "1", ")", ";"},        {"", "{", "", "}", ""},
                          {"", "", "1", "+1", ";"},        {"", "", "int", "[]", " x;"},
                          {"", "int->", "int", "", " f;"},

                          {"", "Main(", "", ")", ";"}};
  for (const Shape& shape : shapes) {
    const auto nested = [&](std::size_t levels) {
      std::string text = shape.start;
      for (std::size_t i = 0; i < levels; ++i) text += shape.open;
      text += shape.middle;
      for (std::size_t i = 0; i < levels; ++i) text += shape.close;
      return in_main(text + shape.end);
    };
    EXPECT_EQ(first_fault(nested(limits::nesting - 10)), "") << nested(2);
    EXPECT_EQ(first_fault(nested(limits::nesting + 1)), "NestedTooDeeply") << nested(2);
  }
}

std::size_t below(std::size_t n) {
  return *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, n));
}

// Types of one shape, which differ in their classes, so that many pairs are related.
std::vector<std::string> similar_types(std::size_t count, int depth) {
  std::vector<std::string> types(count);
  const std::size_t form = depth == 0 ? 0 : below(4);
  if (form == 0) {
    for (std::string& T : types) T = *rc::gen::element<std::string>("Object", "A", "B", "C");
    return types;
  }
  const auto left = similar_types(count, depth - 1);
  const auto right = similar_types(count, depth - 1);
  for (std::size_t i = 0; i < count; ++i)
    types[i] = "(" + left[i] + (form == 1 ? ")[]" : ") -> " + right[i]);
  return types;
}

bool is_assignable(const std::string& from, const std::string& to) {
  const std::string fault = first_fault("class A {} class B extends A {} class C extends A {}" +
                                        in_main(from + " x; " + to + " y = x;"));
  RC_ASSERT(fault.empty() || fault == "NotASubtype");
  return fault.empty();
}

RC_GTEST_PROP(Kool, SubtypingIsReflexiveAndTransitive, ()) {
  constexpr std::size_t n = 4;
  const auto types = similar_types(n, 2);
  bool holds[n][n];
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < n; ++j) holds[i][j] = is_assignable(types[i], types[j]);
  }
  for (std::size_t i = 0; i < n; ++i) {
    RC_ASSERT(holds[i][i]);
    for (std::size_t j = 0; j < n; ++j) {
      for (std::size_t k = 0; k < n; ++k) RC_ASSERT(!(holds[i][j] && holds[j][k]) || holds[i][k]);
    }
  }
}

RC_GTEST_PROP(Kool, DamagedProgramsGetALocatedVerdict, ()) {
  std::string text = (*rc::gen::elementOf(programs())).second;
  for (std::size_t edits = 1 + below(3); edits > 0; --edits) {
    const std::string piece = text.substr(below(text.size() + 1), below(12));
    text.replace(below(text.size() + 1), below(12), piece);
  }
  const Verdict verdict = judge(text);
  for (const Diagnostic& it : verdict.diagnostics.all()) {
    RC_ASSERT(it.span.source != nullptr);
    RC_ASSERT(it.span.begin <= it.span.end && it.span.end <= text.size());
  }
  RC_ASSERT(verdict.diagnostics.has_errors() || !verdict.document.derivations.empty());
}

}  // namespace
}  // namespace cool::kool
