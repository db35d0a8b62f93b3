// Messages as users see them: the place, the words, and the source line with a caret.
#pragma once

#include <string>
#include <string_view>

#include "support/diagnostics/diagnostic.h"

namespace cool {

enum class Colour : bool { Off, On };

// A line of someone's text, made printable. Tabs become blanks, so that a caret lines up whatever
// the terminal's tab stops are.
std::string as_shown(std::string_view text);

// The text between the ANSI codes of a style, such as "1;31".
std::string paint(Colour colour, std::string_view style, std::string_view text);

// "FILE:LINE:COL: LABEL: MESSAGE" and a newline.
std::string render_heading(Span span, Severity severity, std::string_view label,
                           std::string_view message, Colour colour);

// The first line of the span, numbered, and a line that underlines the span.
std::string render_excerpt(Span span, Colour colour);

std::string render(const Diagnostic& diagnostic, Colour colour);
std::string render(const Diagnostics& diagnostics, Colour colour);

}  // namespace cool
