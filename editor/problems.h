// The errors and warnings of a file in any of our languages, and their words for an editor.
#pragma once

#include "editor/settings.h"
#include "support/diagnostics/diagnostic.h"

namespace cool::editor {

// The extension of the source's name says what it is.
Diagnostics problems_in(const SourcePtr& source, const Settings& settings);

// Each starts with its place, if that is not where it will be shown.
std::string words_of(const Diagnostic& problem, const Source& shown_in);
std::string words_of(const Remark& remark, const Diagnostic& problem);

}  // namespace cool::editor
