// Rules by themselves, as a lecturer hands them out.
#pragma once

#include <string>
#include <vector>

#include "specs/rule.h"

namespace cool::derivation {

struct Handout {
  struct Section {
    std::string title;
    std::vector<const InferenceRule*> rules = {};
  };

  std::vector<std::string> declarations = {};  // printable lines, such as those of the grammar
  std::vector<Section> sections = {};
};

// In the notation of rule files, so that a rule can be copied from it.
std::string render_text(const Handout& handout, bool is_ascii);

std::string render_latex(const Handout& handout);  // latex.cpp

}  // namespace cool::derivation
