// Where a name is used, in its file and those beside it, and renaming it there. A method goes with
// all that override it or that it overrides.
#pragma once

#include "editor/symbols.h"
#include "editor/workspace.h"

namespace cool::editor {

struct Reference {
  Span span;
  bool is_declaration;
};

// `symbol` is from the analysis of `path`. Each file's come together, in the order of its text.
std::vector<Reference> references_to(const Symbol& symbol, const std::string& path,
                                     Workspace& workspace);

// These throw UserError, which says why not.
void require_renamable(const Symbol& symbol);
std::vector<Edit> rename(const Symbol& symbol, const std::string& new_name, const std::string& path,
                         Workspace& workspace);

}  // namespace cool::editor
