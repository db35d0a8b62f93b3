// The ways to make a program smaller. Each pass proposes steps, the largest first.
#pragma once

#include "difftest/reducer/splice.h"

namespace cool::reduction {

using Pass = Steps (*)(const Subject&);
using SitePass = Steps (*)(const Subject&, const Site&);

// removals.cpp: steps that are independent, so that many can be tried at once.
Steps remove_statements_of_main(const Subject& subject);
Steps remove_statements(const Subject& subject);
Steps remove_initializers(const Subject& subject);
Steps remove_bodies(const Subject& subject);
Steps remove_features(const Subject& subject);
Steps remove_unused_classes(const Subject& subject);
Steps remove_branches(const Subject& subject);

// declarations.cpp
Steps remove_classes(const Subject& subject);
Steps merge_classes(const Subject& subject);
Steps remove_formals(const Subject& subject);
Steps remove_attributes(const Subject& subject);
Steps widen_types(const Subject& subject);

// replacements.cpp
Steps replace_by_child(const Subject& subject, const Site& site);
Steps replace_by_leaf(const Subject& subject, const Site& site);
Steps replace_by_deep_part(const Subject& subject, const Site& site);
Steps simplify_form(const Subject& subject, const Site& site);

// inlining.cpp
Steps inline_let(const Subject& subject, const Site& site);
Steps inline_call(const Subject& subject, const Site& site);
Steps move_into_main(const Subject& subject);

// spelling.cpp: independent steps again.
Steps remove_comments(const Subject& subject);
Steps remove_parentheses(const Subject& subject);
Steps spell_plainly(const Subject& subject);
Steps shorten_names(const Subject& subject);

}  // namespace cool::reduction
