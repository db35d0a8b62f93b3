// A token of a program or of a rule.
#pragma once

#include "rulebook/grammar/grammar.h"
#include "specs/dialect.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::rulebook {

struct Word {
  // Only rules have metavariables. The lexer has reported an Invalid word already.
  enum class Kind : std::uint8_t {
    Terminal,
    Identifier,
    ClassName,
    Integer,
    String,
    Metavariable,
    Invalid,
    End
  };
  using Terminal = std::string_view;

  Kind kind;
  Span span;
  std::string text = {};  // the usual ASCII spelling; of a string, its value
  Variable variable = {};

  bool is(Terminal terminal) const { return kind == Kind::Terminal && text == terminal; }
  bool stands_for(Sort sort) const { return kind == Kind::Metavariable && variable.sort == sort; }
  static std::string describe(Terminal terminal) { return "`" + std::string(terminal) + "`"; }
};

// By Cool's lexer, with the grammar's own keywords and symbols.
std::vector<Word> words_of_program(const Source& source, const Grammar& grammar,
                                   const Dialect& dialect, Diagnostics& diagnostics);

}  // namespace cool::rulebook
