// Formulas and sentences as LaTeX, broken into lines. Each line comes with a bound on its width
// in 10-point Computer Modern, so that pages can be laid out without asking TeX.
#pragma once

#include "derivation/formula.h"

namespace cool::derivation {

struct TexLine {
  std::string tex;  // ASCII, for text mode
  double width;     // in points, at most
};

inline constexpr double widest_tex_line = 520;

// Both return at least one line.
std::vector<TexLine> math_lines(const Formula& formula);
std::vector<TexLine> prose_lines(const Formula& sentence);

}  // namespace cool::derivation
