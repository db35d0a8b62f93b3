// What applying a type rule gives: which rule it was, and the type that it concludes.
#pragma once

namespace cool {

template <class Rule, class Type>
struct Conclusion {
  Rule rule;
  Type type;
};

}  // namespace cool
