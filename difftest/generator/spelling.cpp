#include "difftest/generator/spelling.h"

#include "difftest/generator/text.h"
#include "semantics/cool/program.h"
#include "semantics/cool/syntax/lexer.h"
#include "semantics/cool/syntax/printer.h"
#include "support/text/text.h"

namespace cool::difftest {
namespace {

// The printer leaves out every parenthesis that precedence makes unnecessary.
std::string with_fewest_parentheses(std::string program, const GenerateOptions& options) {
  const SourcePtr source = make_source("generated.cl", program);
  Diagnostics ignored;
  const std::optional<Tree> tree = parse_program({&source, 1}, *options.dialect, ignored);
  if (!tree) return program;  // a fault of the generator, which the trial will report
  std::string printed = print_program(*tree, *options.dialect);
  return options.allows(printed) ? printed : program;
}

class Respeller {
 public:
  // Each program has some of the variations, so that a failing one has few suspects.
  Respeller(Random& random, const GenerateOptions& options) : random_(random) {
    using F = LanguageFeature;
    for (const F feature : {F::KeywordCase, F::LeadingZeros, F::Parentheses, F::WhiteSpace,
                            F::LineComments, F::BlockComments}) {
      if (random.chance(40) && options.allows(feature)) variations_.add(feature);
    }
    is_tight_ = random.chance(25) && options.allows(F::Layout);
  }

  std::string respell(const Source& source, const std::vector<Token>& tokens) {
    std::string text;
    for (std::size_t i = 0; i + 1 < tokens.size(); ++i) {
      const Token& next = tokens[i + 1];
      const std::size_t gap_end = next.is(TokenKind::End) ? source.text().size() : next.span.begin;
      const bool may_touch = is_symbol(tokens[i].kind) || is_symbol(next.kind);
      text += token_text(tokens[i], next);
      text += gap_text(source.text().substr(tokens[i].span.end, gap_end - tokens[i].span.end),
                       may_touch);
    }
    return text;
  }

 private:
  bool varies(LanguageFeature feature, int percent) {
    return variations_.has(feature) && random_.chance(percent);
  }

  std::string token_text(const Token& token, const Token& next) {
    std::string text(token.span.text());
    const bool is_bool = token.is(TokenKind::True) || token.is(TokenKind::False);
    if (is_keyword(token.kind) && varies(LanguageFeature::KeywordCase, 40)) {
      for (std::size_t i = is_bool ? 1 : 0; i < text.size(); ++i) {
        if (random_.chance(60)) text[i] = static_cast<char>(text[i] - 'a' + 'A');
      }
    }
    // An assembler would read a larger one as octal.
    const bool is_below_eight = token.is(TokenKind::Integer) && text.size() == 1 && text < "8";
    if (is_below_eight && varies(LanguageFeature::LeadingZeros, 30)) text.insert(0, "00");

    const bool is_variable = token.is(TokenKind::ObjectName) && !next.is(TokenKind::LeftParen) &&
                             !next.is(TokenKind::Colon) && !next.is(TokenKind::Assign);
    const bool is_expression =
        is_variable || is_bool || token.is(TokenKind::Integer) || token.is(TokenKind::String);
    while (is_expression && varies(LanguageFeature::Parentheses, 20)) text = cat({"(", text, ")"});
    return text;
  }

  std::string gap_text(std::string_view gap, bool may_touch) {
    const bool ends_line = gap.starts_with('\n');
    std::string text;
    if (varies(LanguageFeature::BlockComments, 4)) {
      text += random_.pick({" (* a comment *)", "(**)", " (* a (* nested *) comment *)",
                            " (* \" is no string here *)", " (* -- is no comment here *)",
                            " (*** stars ***)", " (* ( * ) *)", " (* over\ntwo lines *)",
                            " (* class Main { }; *)", " (* (* (* deep *) *) # \\ *)"});
    }
    if (ends_line && varies(LanguageFeature::LineComments, 25)) {
      text += random_.pick({" -- a comment", "--", " -- (* opens nothing", " -- *) closes nothing",
                            " -- \" is no string here", " --- 1 + 2; #"});
    } else if (varies(LanguageFeature::WhiteSpace, 8)) {
      text += ends_line ? "\r" : random_.pick({"\t", "\t", "\f", "\v"});
    }
    return is_tight_ && may_touch && gap == " " ? text : cat({text, gap});
  }

  Random& random_;
  FeatureSet variations_;
  bool is_tight_ = false;
};

}  // namespace

std::string vary_spelling(std::string program, Random& random, const GenerateOptions& options) {
  if (random.chance(20)) program = with_fewest_parentheses(std::move(program), options);
  if (random.chance(50)) return program;
  const Source source("generated.cl", std::move(program));
  Diagnostics ignored;
  return Respeller(random, options).respell(source, lex(source, *options.dialect, ignored));
}

}  // namespace cool::difftest
