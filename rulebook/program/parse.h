// Programs as values, read by a rulebook's grammar.
#pragma once

#include "rulebook/rulebook.h"

namespace cool::rulebook {

struct WrittenType {
  Value name;
  Span span;
};

// A class or an expression, with every name of a type that it has.
struct Parsed {
  Value phrase;
  std::vector<WrittenType> types = {};
};

// Each stops at the first syntax error, and reports it.
std::vector<Parsed> parse_classes(const SourcePtr& source, const Rulebook& book,
                                  Diagnostics& diagnostics);
std::optional<Parsed> parse_phrase(const SourcePtr& source, Sort sort, const Rulebook& book,
                                   Diagnostics& diagnostics);
inline std::optional<Parsed> parse_expression(const SourcePtr& source, const Rulebook& book,
                                              Diagnostics& diagnostics) {
  return parse_phrase(source, Sort::Expression, book, diagnostics);
}

// Of a phrase with no metavariables. What is not `is_written` has no place in any source.
Parsed phrase_of(const Term& term, bool is_written = true);

}  // namespace cool::rulebook
