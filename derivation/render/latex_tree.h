// A tree as the macros of macros.tex. TeX fits it to the width of the line. What would make it too
// tall for a page is set apart here, under a name, so TeX never holds much more than a page.
#pragma once

#include "derivation/document.h"

namespace cool::derivation::latex {

// In points: the narrowest line to expect, and the height that a tree may have on it.
struct Room {
  double width;
  double height;
};

// Stands for the number of what is set apart, until the order on the page is known.
inline constexpr char number_placeholder = '\x01';

// Some LaTeX, with what it refers to.
struct Text {
  std::string tex = {};
  std::vector<Text> apart = {};  // rows, for each `number_placeholder`
  std::string_view name = {};    // if it is itself set apart, the macro that names it
};

// Both give whole rows of a page.
Text tree_rows(const Node& root, Room room);
Text rule_rows(const InferenceRule& rule, Room room);

}  // namespace cool::derivation::latex
