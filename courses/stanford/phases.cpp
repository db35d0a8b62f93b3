#include "courses/stanford/phases.h"

#include <fmt/core.h>

#include "semantics/cool/syntax/parser.h"
#include "semantics/core/text.h"

namespace cool::stanford {

// Only the first error is given, since those after it depend on how a parser recovers.
Tree parse(const Tokens& tokens) {
  Tree tree;
  std::vector<Token> stream;
  for (const auto& [source, list] : tokens.files) {
    tree.sources.push_back(source);
    stream.insert(stream.end(), list.begin(), list.end());
  }
  if (tree.sources.empty()) tree.sources.push_back(make_numbered_source("<stdin>"));
  const Token end{
      TokenKind::End,
      courses::on_line(tree.sources.back(), stream.empty() ? 0 : stream.back().span.line()), ""};
  stream.push_back(end);

  Diagnostics diagnostics;
  Parser parser(std::move(stream), tree, diagnostics);
  parser.parse_classes();
  if (!parser.first_offender() && !diagnostics.has_errors() && !tree.classes.empty()) return tree;

  const bool is_too_deep = !parser.first_offender() && diagnostics.has_errors();
  const Token offender = parser.first_offender().value_or(end);
  const Span place = is_too_deep ? diagnostics.all().front().span : offender.span;
  throw Halted(fmt::format("\"{}\", line {}: {}\nCompilation halted due to lex and parse errors\n",
                           printable(place.source->name()), place.line(),
                           is_too_deep ? diagnostics.all().front().message
                                       : "syntax error at or near " + mention(offender)));
}

std::unique_ptr<Program> analyse(Tree tree) {
  Diagnostics diagnostics;
  for (const SourcePtr& source : tree.sources) diagnostics.watch(source);
  if (auto program = check_program(std::move(tree), {.dialect = &stanford_dialect}, diagnostics))
    return program;

  std::string report;
  for (const Diagnostic& error : diagnostics.in_reading_order()) {
    if (!error.is_error()) continue;
    report += fmt::format("{}:{}: {}\n", printable(error.span.source->name()), error.span.line(),
                          printable(error.message));
  }
  throw Halted(report + "Compilation halted due to static semantic errors.\n");
}

}  // namespace cool::stanford
