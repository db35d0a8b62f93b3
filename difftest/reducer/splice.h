// A step of reduction is a set of splices in the text. Steps are only guesses: the checker and the
// predicate judge them. They add parentheses freely, since the printer takes them out again.
#pragma once

#include "difftest/reducer/subject.h"

namespace cool::reduction {

struct Splice {
  Span span;
  std::string text = {};
};

using Step = std::vector<Splice>;
using Steps = std::vector<Step>;

// The text of `whole` after the step. Of two splices that overlap, the first or outer one counts.
std::string spliced(Span whole, Step step);

inline Span between(Span before, Span after) { return {before.source, before.end, after.begin}; }

// Text that means `e` wherever it is put, after the step `within` it.
std::string text_of(const Expr& e, Step within = {});

// The simplest expression of a type: a constant, `self` or `new`.
std::string simplest(Type T);

// "let x : T <- init in ", where `init` may be empty.
std::string binding(std::string_view x, std::string_view T, std::string_view init);

Splice replace(const Site& site, const std::string& text);

// Removes a class, feature, statement or branch with its semicolon.
Splice remove_item(const Subject& subject, Span item);

// Removes one of the formals or arguments with its comma.
Splice remove_listed(const std::vector<Span>& items, std::size_t i);

}  // namespace cool::reduction
