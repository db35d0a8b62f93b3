// The part of a derivation that `--at` asks for.
#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "support/diagnostics/source.h"
#include "support/errors.h"

namespace cool::derivation {

// How often a run is shown to reach a line or a method.
inline constexpr std::uint64_t most_matches = 3;

// At most one of a judgment's number, Class.feature and FILE:LINE. With none it is everything.
struct Where {
  std::string text = {};
  std::uint64_t number = 0;
  std::string class_name = {};
  std::string feature = {};
  std::string file = {};
  std::uint32_t line = 0;

  static Where parse(const std::string& text);  // throws UserError if the text names nothing

  bool is_everything() const { return text.empty(); }
  bool is_in(const Source& source) const;  // the folders of FILE may be left out

  // What to tell the user if a run had no match, or too many.
  std::optional<std::string> note_on_matches(std::uint64_t matches,
                                             std::uint64_t first_not_shown) const;

  bool is_start_of(Span span) const {
    return line != 0 && span.source != nullptr && span.line() == line && is_in(*span.source);
  }
};

// How much of a run is shown, as `--depth` and `--turns` say.
struct Folding {
  static constexpr std::uint64_t most_iterations = 200;

  std::uint64_t depth = 0;       // of the calls that are shown; 0 for 3, and all short ones
  std::uint64_t iterations = 3;  // of each loop
};

}  // namespace cool::derivation
