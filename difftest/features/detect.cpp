#include "difftest/features/detect.h"

#include <map>

#include "semantics/cool/syntax/lexer.h"
#include "support/text/text.h"

namespace cool::difftest {
namespace {

class FeatureDetector {
 public:
  FeatureDetector(const Source& source, const Dialect& dialect) : text_(source.text()) {
    Diagnostics ignored;
    tokens_ = lex(source, dialect, ignored);
  }

  FeatureSet detect() {
    std::size_t gap_begin = 0;
    for (; position_ < tokens_.size(); ++position_) {
      const Token& token = tokens_[position_];
      const std::size_t gap_end = token.is(TokenKind::End) ? text_.size() : token.span.begin;
      read_gap(text_.substr(gap_begin, gap_end - std::min(gap_begin, gap_end)));
      read_token(token);
      read_spelling(token);
      read_structure(token);
      gap_begin = std::min<std::size_t>(token.span.end, text_.size());
    }
    return found_;
  }

 private:
  using F = LanguageFeature;

  // The token that is `offset` places from the current one, or else `End`.
  const Token& nearby(std::ptrdiff_t offset) const {
    return tokens_[std::min(position_ + static_cast<std::size_t>(offset), tokens_.size() - 1)];
  }

  void read_gap(std::string_view gap) {
    int open_comments = 0;
    for (std::size_t i = 0; i < gap.size(); ++i) {
      const std::string_view rest = gap.substr(i);
      if (rest.starts_with("(*") || rest.starts_with("*)")) {
        found_.add(F::BlockComments);
        open_comments += rest.front() == '(' ? 1 : -1;
        ++i;
      } else if (open_comments == 0 && rest.starts_with("--")) {
        found_.add(F::LineComments);
        i += std::min(rest.find('\n'), rest.size());
      } else if (open_comments == 0 && rest.front() != ' ' && rest.front() != '\n') {
        found_.add(F::WhiteSpace);
      }
    }
  }

  void read_token(const Token& token) {
    static const std::map<std::string_view, FeatureSet> features_of_word{
        {"+", {F::Addition}},
        {"-", {F::Subtraction}},
        {"*", {F::Multiplication}},
        {"/", {F::Division}},
        {"~", {F::Negation}},
        {"<", {F::Less}},
        {"<=", {F::LessEqual}},
        {"=", {F::Equality}},
        {"@", {F::StaticDispatch}},
        {"if", {F::If}},
        {"let", {F::Let}},
        {"while", {F::While}},
        {"case", {F::Case}},
        {"new", {F::New}},
        {"not", {F::Not}},
        {"isvoid", {F::IsVoid}},
        {"SELF_TYPE", {F::SelfType}},
        {"String", {F::Strings}},
        {"out_string", {F::Strings}},
        {"type_name", {F::TypeName}},
        {"length", {F::Length}},
        {"concat", {F::Concat}},
        {"substr", {F::Substr}},
        {"copy", {F::Copy}},
        {"in_int", {F::Input}},
        {"in_string", {F::Input, F::Strings}},
        {"abort", {F::Errors}}};
    if (token.is(TokenKind::String)) return found_.add(F::Strings);
    const bool has_one_spelling = is_keyword(token.kind) || is_symbol(token.kind);
    const auto entry = features_of_word.find(has_one_spelling ? spelling(token.kind) : token.text);
    if (entry == features_of_word.end()) return;
    for (const F feature : entry->second.most_specific()) found_.add(feature);
  }

  void read_spelling(const Token& token) {
    const std::string_view written = token.span.text();
    if (is_keyword(token.kind) && written != lower_case(written)) found_.add(F::KeywordCase);
    if (token.is(TokenKind::Integer) && written.size() > 1 && written.front() == '0')
      found_.add(F::LeadingZeros);
    if (token.is(TokenKind::LeftParen) && nearby(2).is(TokenKind::RightParen) &&
        !nearby(-1).is(TokenKind::ObjectName))
      found_.add(F::Parentheses);
    if (!token.is(TokenKind::String)) return;
    for (std::size_t i = 0; i + 1 < written.size(); ++i) {
      if (written[i] == '\\' && written[++i] != 'n') return found_.add(F::Escapes);
    }
  }

  void read_structure(const Token& token) {
    if (token.is(TokenKind::Inherits) && nearby(1).text != "IO") found_.add(F::Inheritance);
    const std::string& next = nearby(1).text;
    if (token.is(TokenKind::New) && (next == "Int" || next == "String" || next == "Bool"))
      found_.add(F::NewBasic);
    if (token.is(TokenKind::Assign) && nearby(-1).is(TokenKind::ObjectName))
      found_.add(F::Assignment);

    const bool starts_member =
        is_in_class_ && open_brackets_ == 1 && token.is(TokenKind::ObjectName) &&
        (nearby(-1).is(TokenKind::LeftBrace) || nearby(-1).is(TokenKind::Semicolon));
    if (starts_member && nearby(1).is(TokenKind::Colon)) {
      found_.add(nearby(3).is(TokenKind::Assign) ? F::Initializers : F::Attributes);
    } else if (starts_member && token.text != "main") {
      found_.add(F::Methods);
    }
    is_in_class_ = is_in_class_ || token.is(TokenKind::Class);
    if (closer_of(token.kind)) ++open_brackets_;
    if (is_closer(token.kind)) --open_brackets_;
  }

  std::string_view text_;
  std::vector<Token> tokens_;
  std::size_t position_ = 0;
  bool is_in_class_ = false;
  int open_brackets_ = 0;
  FeatureSet found_;
};

}  // namespace

FeatureSet features_in(std::string text, const Dialect& dialect) {
  const Source source("", std::move(text));
  return FeatureDetector(source, dialect).detect();
}

}  // namespace cool::difftest
