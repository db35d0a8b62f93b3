// A derivation in the notation that `cool-rules mark` reads. The document must be whole.
#pragma once

#include "derivation/document.h"

namespace cool::derivation {

std::string render_outline(const Document& document);

}  // namespace cool::derivation
