#include "difftest/trial/error_report.h"

#include <algorithm>

#include "semantics/cool/syntax/lexer.h"
#include "support/text/text.h"

namespace cool::difftest {
namespace {

using Words = std::vector<std::string_view>;

bool has_any(std::string_view text, const Words& words) {
  const std::string lower = lower_case(text);
  return std::any_of(words.begin(), words.end(),
                     [&](std::string_view word) { return lower.find(word) != std::string::npos; });
}

bool sounds_like_an_error(std::string_view text) {
  return has_any(text, {"error", "exception", "abort", "fatal", "panic", "void", "null", "zero",
                        "range", "bounds", "match", "branch", "invalid", "illegal", "fail"});
}

struct ErrorWords {
  std::string_view ours;  // how cool-run's message starts
  Words fitting;          // a report of this error may well use these
  Words telling;          // and a report of another would not use these
};

const std::vector<ErrorWords> error_words{
    {"dispatch on void", {"dispatch", "call", "method", "null"}, {"dispatch"}},
    {"case on void", {"case", "match", "null"}, {"case on void", "match on void"}},
    {"no case branch", {"case", "match", "branch"}, {"no match", "branch"}},
    {"division by zero", {"zero", "divi", "arithmetic"}, {"zero"}},
    {"substring out of range", {"substr", "range", "bound", "index", "length"}, {"substr"}},
    {"abort called", {"abort"}, {"abort called"}},
};

}  // namespace

ProgramVocabulary::ProgramVocabulary(const TestCase& test, const Dialect& dialect) {
  add("0123456789-\t");
  add(test.input);
  const Source source("", test.text);
  Diagnostics ignored;
  const std::vector<Token> tokens = lex(source, dialect, ignored);
  const bool prints_names = std::any_of(
      tokens.begin(), tokens.end(), [](const Token& token) { return token.text == "type_name"; });
  if (prints_names) add("Object\nIO\nInt\nString\nBool");
  for (const Token& token : tokens) {
    if (token.kind == TokenKind::String || (prints_names && token.kind == TokenKind::TypeName))
      add(token.text);
  }
}

void ProgramVocabulary::add(std::string_view text) {
  for (const unsigned char byte : text) bytes_.set(byte);
  for (const std::string_view line : split_lines(text)) lines_.emplace(line);
}

bool ProgramVocabulary::could_print(std::string_view line) const {
  if (lines_.contains(line)) return true;
  return !sounds_like_an_error(line) &&
         std::all_of(line.begin(), line.end(), [&](unsigned char byte) { return bytes_[byte]; });
}

void read_own_report(Behaviour& run, std::string_view expected_output,
                     const ProgramVocabulary& vocabulary) {
  if (!run.output.starts_with(expected_output)) return;
  const std::string rest = run.output.substr(expected_output.size());
  bool has_report = false;
  for (const std::string_view line : split_lines(rest)) {
    if (!vocabulary.could_print(line)) {
      has_report = true;
    } else if (std::any_of(line.begin(), line.end(), is_in_word)) {
      return;  // the program went on
    }
  }
  if (!has_report) return;
  run.detail.insert(0, rest);
  run.output = expected_output;
  run.termination = Termination::Failed;
}

// A longer one is a traceback, whose frames may be named anything.
bool names_another_error(std::string_view report, std::string_view expected_words) {
  if (split_lines(report).size() > 3) return false;
  bool names_another = false;
  for (const ErrorWords& error : error_words) {
    const bool is_expected = expected_words.starts_with(error.ours);
    if (is_expected && has_any(report, error.fitting)) return false;
    names_another = names_another || (!is_expected && has_any(report, error.telling));
  }
  return names_another;
}

}  // namespace cool::difftest
