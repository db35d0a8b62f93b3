#include "editor/importer.h"

#include "editor/mend.h"
#include "semantics/cool/syntax/lexer.h"

namespace cool::editor {

Importer::Importer(std::span<const Token> tokens, const Settings& settings) : settings_(settings) {
  if (!settings.find_class) return;
  for (const std::span<const Token> C : split_into_classes(tokens)) known_.insert(C[1].span.text());
  note_uses(tokens);
}

void Importer::add_missing_classes(Tree& tree) {
  while (!missing_.empty()) {
    const Span use = missing_.back();
    missing_.pop_back();
    const std::string name(use.text());
    std::span<const Token> definition = class_in(use.source, name);  // a file's own come first
    if (const SourcePtr file = definition.empty() ? settings_.find_class(name) : nullptr) {
      if (!files_.contains(file.get())) {
        Diagnostics ignored;
        tree.sources.push_back(file);
        files_[file.get()] = lex(*file, *settings_.dialect, ignored);
      }
      definition = class_in(file.get(), name);
    }
    if (definition.empty()) continue;
    parse_mended(definition, tree);
    note_uses(definition);
  }
}

void Importer::note_uses(std::span<const Token> tokens) {
  for (const Token& token : tokens) {
    if (token.is(TokenKind::TypeName) && known_.insert(token.span.text()).second)
      missing_.push_back(token.span);
  }
}

std::span<const Token> Importer::class_in(const Source* file, const std::string& name) const {
  if (!files_.contains(file)) return {};
  for (const std::span<const Token> C : split_into_classes(files_.at(file))) {
    if (C[1].text == name) return C;
  }
  return {};
}

}  // namespace cool::editor
