#include "courses/stanford/phases.h"

#include "courses/stanford/grammar.h"
#include "courses/stanford/semant/semantic_errors.h"

namespace cool::stanford {
namespace {

void add_classes(std::vector<Token> tokens, Span end, Tree& tree, SyntaxErrors& errors) {
  tokens.push_back({TokenKind::End, end, ""});
  TreeBuilder builder(tree);
  try {
    run_grammar(tokens, builder, errors);
  } catch (const TooDeep& too_deep) {
    errors.add_too_deep(too_deep.place);
  }
}

}  // namespace

Tree parse(const Tokens& tokens) {
  Tree tree;
  std::vector<Token> stream;
  for (const Tokens::File& file : tokens.files) {
    tree.sources.push_back(file.source);
    stream.insert(stream.end(), file.tokens.begin(), file.tokens.end());
  }
  if (tree.sources.empty()) tree.sources.push_back(make_numbered_source("<stdin>"));

  // A dump does not say where a file ends, so the end is on the last token's line.
  const std::uint32_t last_line = stream.empty() ? 0 : stream.back().span.line();
  SyntaxErrors errors;
  add_classes(std::move(stream), courses::on_line(tree.sources.back(), last_line), tree, errors);
  errors.halt_if_any();
  return tree;
}

Tree parse_each_file(const Tokens& tokens) {
  Tree tree;
  SyntaxErrors errors;
  for (const Tokens::File& file : tokens.files) {
    tree.sources.push_back(file.source);
    add_classes(file.tokens, courses::on_line(file.source, file.last_line), tree, errors);
  }
  errors.halt_if_any();
  return tree;
}

std::unique_ptr<Program> analyse(Tree tree) {
  const CheckOptions options{.dialect = &stanford_dialect};
  Diagnostics diagnostics;
  auto program = std::make_unique<Program>(std::move(tree), options, diagnostics);
  check_types(*program, options, diagnostics);
  if (!diagnostics.has_errors()) return program;

  const std::string errors = semantic_errors(*program);
  if (errors.empty()) throw std::logic_error("the course's checks pass a program that ours reject");
  throw Halted(errors + "Compilation halted due to static semantic errors.\n");
}

}  // namespace cool::stanford
