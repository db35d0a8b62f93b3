// Formulas and sentences as LaTeX. TeX breaks them into lines; here a very long one is only cut
// into passages, so that each is a small part of a page.
#pragma once

#include "derivation/formula.h"

namespace cool::derivation {

struct Passage {
  std::string tex;  // ASCII, for text mode
  double width;     // in points, at most, on one line in 10-point Computer Modern
};

// Both return at least one passage.
std::vector<Passage> math_passages(const Formula& formula);
std::vector<Passage> prose_passages(const Formula& sentence);

}  // namespace cool::derivation
