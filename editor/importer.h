// Takes from other files only the classes that a file needs, and so not their own `Main`.
#pragma once

#include <map>
#include <span>
#include <unordered_set>

#include "editor/settings.h"
#include "semantics/cool/syntax/token.h"
#include "semantics/cool/tree.h"

namespace cool::editor {

class Importer {
 public:
  Importer(std::span<const Token> tokens, const Settings& settings);

  // With all that they need in turn.
  void add_missing_classes(Tree& tree);

 private:
  void note_uses(std::span<const Token> tokens);
  std::span<const Token> class_in(const Source* file, const std::string& name) const;

  const Settings& settings_;
  std::unordered_set<std::string_view> known_{predefined_types.begin(), predefined_types.end()};
  std::vector<Span> missing_;
  std::map<const Source*, std::vector<Token>> files_;
};

}  // namespace cool::editor
