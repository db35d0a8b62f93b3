#include "rulebook/program/parse.h"

#include "rulebook/grammar/phrase_parser.h"

namespace cool::rulebook {
namespace {

Value value_of(const Term& term, bool is_type, bool is_written, std::vector<WrittenType>& types) {
  if (term.is(Term::Kind::Constant)) {
    if (is_type) types.push_back({term.constant, term.span});
    return term.constant;
  }
  const bool has_label = term.is(Term::Kind::Construct);
  const Kind kind = has_label                    ? Kind::Construct
                    : term.is(Term::Kind::Tuple) ? Kind::List
                                                 : Kind::Phrase;
  Value made = Value::make(kind, term.parts.size() + (has_label ? 1 : 0));
  if (has_label) made[0] = term.constant;
  const std::vector<const Item*> items =
      term.form != nullptr ? term.form->parts() : std::vector<const Item*>();
  for (std::size_t i = 0; i < term.parts.size(); ++i) {
    const bool is_type_there = kind == Kind::List ? is_type : items[i]->is_part(Sort::Type);
    made[i + (has_label ? 1 : 0)] = value_of(term.parts[i], is_type_there, is_written, types);
  }
  if (kind != Kind::Phrase) return made;
  made.cell().form = term.form->number;
  if (is_written)
    made.cell().origin =
        new Origin{term.span, term.anchor, term.place, term.written, term.is_chained};
  return made;
}

void parse(const SourcePtr& source, const Rulebook& book, Diagnostics& diagnostics,
           const std::function<void(PhraseParser&)>& read) {
  diagnostics.watch(source);
  PhraseParser parser(words_of_program(*source, book.grammar(), book.dialect, diagnostics),
                      book.grammar(), PhraseParser::Reading::Program, diagnostics);
  try {
    read(parser);
  } catch (const SyntaxError&) {  // both have been reported
  } catch (const FatalSyntaxError&) {
  }
}

}  // namespace

Parsed phrase_of(const Term& term, bool is_written) {
  Parsed parsed;
  parsed.phrase = value_of(term, false, is_written, parsed.types);
  return parsed;
}

std::vector<Parsed> parse_classes(const SourcePtr& source, const Rulebook& book,
                                  Diagnostics& diagnostics) {
  std::vector<Parsed> classes;
  parse(source, book, diagnostics, [&](PhraseParser& parser) {
    do {
      classes.push_back(phrase_of(parser.phrase(Sort::Class)));
    } while (!parser.at_end());
  });
  return classes;
}

std::optional<Parsed> parse_phrase(const SourcePtr& source, Sort sort, const Rulebook& book,
                                   Diagnostics& diagnostics) {
  std::optional<Parsed> parsed;
  parse(source, book, diagnostics, [&](PhraseParser& parser) {
    const Term e = parser.phrase(sort);
    parser.expect_end();
    parsed = phrase_of(e);
  });
  return diagnostics.has_errors() ? std::nullopt : parsed;
}

}  // namespace cool::rulebook
