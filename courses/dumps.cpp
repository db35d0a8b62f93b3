#include "courses/dumps.h"

#include "courses/stanford/phases.h"
#include "courses/stanford/tree.h"
#include "courses/virginia/phases.h"

namespace cool::courses {
namespace {

std::string stanford_dump(std::string_view phase, const stanford::Tokens& tokens) {
  if (phase == "lex") return stanford::write_tokens(tokens);
  Tree tree = stanford::parse(tokens);
  if (phase == "parse") return stanford::write_tree(tree);
  return stanford::write_tree(stanford::analyse(std::move(tree))->tree);
}

std::string virginia_dump(std::string_view phase, SourcePtr source) {
  std::vector<Token> tokens = virginia::scan(source);
  if (phase == "lex") return virginia::write_tokens(tokens);
  Tree tree = virginia::parse(source, std::move(tokens));
  if (phase == "parse") return virginia::write_tree(tree, virginia::Types::Omitted);
  return virginia::write_typed(*virginia::type_check(std::move(tree)));
}

}  // namespace

std::optional<std::string> write_dump(const Dialect& course, std::string_view phase,
                                      const std::string& file_name, const std::string& text) {
  try {
    if (&course == &virginia_dialect) return virginia_dump(phase, make_source(file_name, text));
    return stanford_dump(phase, {{stanford::scan(file_name, text)}});
  } catch (const stanford::Halted&) {
    return std::nullopt;
  } catch (const virginia::Failed&) {
    return std::nullopt;
  }
}

}  // namespace cool::courses
