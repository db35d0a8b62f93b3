// The part of a derivation that `--at` asks for.
#pragma once

#include <cstdint>
#include <string>

#include "support/diagnostics/source.h"
#include "support/errors.h"

namespace cool::derivation {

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
  bool is_start_of(Span span) const {
    return line != 0 && span.source != nullptr && span.line() == line && is_in(*span.source);
  }
};

}  // namespace cool::derivation
