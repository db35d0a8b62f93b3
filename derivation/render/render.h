// The formats of a derivation. docs/derivations.md describes them.
#pragma once

#include "derivation/document.h"
#include "support/diagnostics/report.h"

namespace cool::derivation {

struct TextStyle {
  std::size_t width = 100;
  bool is_ascii = false;
  Colour colour = Colour::Off;
};

std::string render_text(const Document& document, const TextStyle& style);
std::string render_latex(const Document& document);
std::string render_latex_fragment(const Document& document);  // to \input into a document
std::string render_json(const Document& document);
std::string render_html(const Document& document);

// A rule of the catalogue, with its premises stacked above its bar.
std::string render_rule(const InferenceRule& rule, const TextStyle& style);

}  // namespace cool::derivation
