#include "difftest/generator/ill_formed.h"

#include "difftest/generator/text.h"
#include "semantics/cool/program.h"
#include "semantics/cool/syntax/lexer.h"

namespace cool::difftest {
namespace {

// Each function gives what to write in place of the token.

std::string with_lexical_error(const Token& token, Random& random, const GenerateOptions& options) {
  const std::string_view written = token.span.text();
  if (token.is(TokenKind::String) && random.chance(80)) {
    constexpr std::size_t too_long = 1025;
    if (random.chance(30)) return cat({"\"", std::string(too_long, 'a'), "\""});
    return cat({written.substr(0, written.size() - 1), "\n"});
  }
  if (options.allows(LanguageFeature::BlockComments) && random.chance(20))
    return cat({"(* never closed ", written});
  return cat({random.pick({"#", "$", "?", "!", "[", "]", "&", "|", "%", "^", "`", ">", "\\", "_"}),
              " ", written});
}

std::string with_syntax_error(const Token& token, Random& random) {
  std::string written(token.span.text());
  const bool is_name = token.is(TokenKind::ObjectName) || token.is(TokenKind::TypeName);
  if (is_name && random.chance(50)) {
    written.front() ^= 'a' ^ 'A';  // a type for a variable, or the other way round
    return written;
  }
  if (random.chance(60)) return " ";
  return cat({written, " ", random.pick({written.c_str(), ";", ",", "0"}), " "});
}

bool has_one_error(std::string program, const Dialect& dialect) {
  const SourcePtr source = make_source("generated.cl", std::move(program));
  Diagnostics diagnostics;
  parse_program({&source, 1}, dialect, diagnostics);
  return diagnostics.error_count() == 1;
}

}  // namespace

// Some changes leave a valid program, so it tries until one does not.
std::string make_ill_formed(std::string program, Random& random, const GenerateOptions& options) {
  const Source source("generated.cl", std::move(program));
  Diagnostics ignored;
  std::vector<Token> tokens = lex(source, *options.dialect, ignored);
  tokens.pop_back();
  const bool is_lexical = options.flaw == Flaw::Lexical || random.chance(30);
  for (;;) {
    // Strings are few, and have errors of their own.
    Token token = random.pick(tokens);
    for (int tries = 0; is_lexical && tries < 10 && !token.is(TokenKind::String); ++tries)
      token = random.pick(tokens);
    std::string changed(source.text());
    changed.replace(
        token.span.begin, token.span.end - token.span.begin,
        is_lexical ? with_lexical_error(token, random, options) : with_syntax_error(token, random));
    if (has_one_error(changed, *options.dialect)) return changed;
  }
}

}  // namespace cool::difftest
