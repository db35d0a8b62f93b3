#include "repl/completion.h"

#include <algorithm>

#include "repl/repl.h"
#include "repl/stepper/stepper.h"
#include "semantics/cool/syntax/lexer.h"

namespace cool::repl {
namespace {

using Words = std::vector<std::string>;

// The class of the receiver that ends the text: of the longest run of its last tokens that is an
// expression with no operator or keyword at its top.
std::string class_of_receiver(const Backend& backend, const std::string& text) {
  using enum TokenKind;
  const Source source("", text);
  Diagnostics ignored;
  const std::vector<Token> tokens = lex(source, manual_dialect, ignored);
  std::size_t first = tokens.size() - 1;
  if (first > 0 && tokens[first - 1].kind == TypeName &&
      (first == 1 || tokens[first - 2].kind != New)) {
    return tokens[first - 1].text;  // `e@C.` and `:asm C.`
  }
  for (int depth = 0; first > 0; --first) {
    const TokenKind kind = tokens[first - 1].kind;
    depth += kind == RightParen || kind == RightBrace || kind == Fi || kind == Esac ? 1 : 0;
    const bool is_part = depth > 0 || kind == Dot || kind == At || kind == New || kind == True ||
                         kind == False || (kind >= TypeName && kind <= String);
    if (!is_part) break;
    depth -= kind == LeftParen || kind == LeftBrace || kind == If || kind == Case ? 1 : 0;
  }
  for (; first + 1 < tokens.size(); ++first) {
    std::string C = backend.class_of(text.substr(tokens[first].span.begin));
    if (!C.empty()) return C;
  }
  return "";
}

Words method_names(const Backend& backend, const std::string& C) {
  Words words;
  for (const Backend::MethodEntry& f : backend.methods_of(C)) words.push_back(f.name);
  return words;
}

Words class_names(const Backend& backend) {
  Words words;
  for (const Backend::ClassEntry& C : backend.classes()) words.push_back(C.name);
  return words;
}

void add_rule_names(Words& words, std::span<const InferenceRule> rules) {
  for (const InferenceRule& rule : rules) words.emplace_back(rule.name);
}

Words words_of_an_expression(const Backend& backend) {
  Words words;
  for (const Words& some : {class_names(backend), backend.variable_names(),
                            method_names(backend, "IO"), backend.keywords()})
    words.insert(words.end(), some.begin(), some.end());
  words.insert(words.end(), {"self", "SELF_TYPE"});
  return words;
}

}  // namespace

Completions complete(const Backend& backend, Reader reader, const std::string& text) {
  std::string_view rest = text;
  const std::string first_word = take_word(rest);
  const bool is_in_first_word = rest.empty() && !text.ends_with(' ');
  const Repl::Command* command =
      first_word.starts_with(':') ? Repl::find_command(first_word.substr(1)) : nullptr;
  const std::string_view takes = command != nullptr ? command->arguments : "";

  std::size_t blank = text.rfind(' ');
  while (blank != std::string::npos && blank > 0 && text[blank - 1] == '\\')
    blank = text.rfind(' ', blank - 1);
  const std::size_t last_word = blank + 1;
  if (!is_in_first_word && (takes.starts_with("FILE") ||
                            (command != nullptr && text.substr(0, last_word).ends_with(" -o ")))) {
    return {.start = last_word, .words = {}, .wants_file_name = true};
  }

  const bool is_whole_word =
      (is_in_first_word && (reader == Reader::Stepper || first_word.starts_with(':'))) ||
      takes == "[NAME]";
  const auto is_in_name = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
  };
  Completions found;
  found.start =
      is_whole_word
          ? last_word
          : static_cast<std::size_t>(
                std::find_if_not(text.rbegin(), text.rend(), is_in_name).base() - text.begin());
  if (is_in_first_word && reader == Reader::Stepper) {
    for (const Stepper::Command& one : Stepper::commands()) found.words.emplace_back(one.name);
  } else if (is_in_first_word && first_word.starts_with(':')) {
    for (const Repl::Command& one : Repl::commands())
      found.words.push_back(":" + std::string(one.name));
  } else if (takes == "[COMMAND]") {
    for (const Repl::Command& one : Repl::commands()) found.words.emplace_back(one.name);
  } else if (takes == "[NAME]") {
    for (const RuleSystem& system : backend.rules()) add_rule_names(found.words, system.rules);
  } else if (found.start > 0 && text[found.start - 1] == '.') {
    found.words =
        method_names(backend, class_of_receiver(backend, text.substr(0, found.start - 1)));
  } else if (takes.starts_with('C') || reader == Reader::Stepper) {
    found.words = class_names(backend);
    if (reader == Reader::Stepper) add_rule_names(found.words, backend.rules()[1].rules);
  } else {
    found.words = words_of_an_expression(backend);
  }
  std::erase_if(found.words, [&](const std::string& word) {
    return !word.starts_with(text.substr(found.start));
  });
  std::sort(found.words.begin(), found.words.end());
  found.words.erase(std::unique(found.words.begin(), found.words.end()), found.words.end());
  return found;
}

}  // namespace cool::repl
