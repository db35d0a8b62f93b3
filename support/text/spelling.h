// Finding the name that a misspelt one was meant to be.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "support/diagnostics/diagnostic.h"

namespace cool {

class SpellingGuess {
 public:
  explicit SpellingGuess(std::string_view written);

  void consider(std::string_view candidate);

  // The closest candidate, or "" if none is close.
  const std::string& best() const { return best_; }

  // Adds "did you mean" to the diagnostic, if there is a guess.
  void advise(Diagnostic& diagnostic) const;

 private:
  std::string written_;
  std::string best_;
  std::size_t distance_;
};

}  // namespace cool
