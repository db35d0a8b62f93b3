#include "support/diagnostics/diagnostic.h"

#include <algorithm>

#include "specs/limits.h"

namespace cool {

Diagnostic& Diagnostic::in(const InferenceRule& failed) {
  rule = &failed;
  return *this;
}

Diagnostic& Diagnostic::help(Span at, std::string advice) {
  remarks.push_back({Severity::Help, at.source != nullptr ? at : span, std::move(advice)});
  return *this;
}

Diagnostic& Diagnostic::edit(Span at, std::string replacement) {
  remarks.back().edits.push_back({at, std::move(replacement)});
  return *this;
}

Diagnostic& Diagnostic::note(Span at, std::string fact) {
  remarks.push_back({Severity::Note, at.source != nullptr ? at : span, std::move(fact)});
  return *this;
}

Diagnostic& Diagnostics::report(const DiagnosticKind& kind, Span span, std::string message) {
  Diagnostic diagnostic{&kind, span, std::move(message)};
  const std::size_t count = diagnostic.is_error() ? ++errors_ : ++warnings_;
  if (count > limits::errors) return dropped_ = std::move(diagnostic);
  return kept_.emplace_back(std::move(diagnostic));
}

bool Diagnostics::is_full() const { return errors_ > limits::errors; }

std::vector<Diagnostic> Diagnostics::in_reading_order() const {
  std::vector<std::tuple<std::size_t, std::uint32_t, std::size_t>> order;  // file, offset, report
  for (const Diagnostic& diagnostic : kept_) {
    std::size_t file = 0;
    while (file < sources_.size() && sources_[file].get() != diagnostic.span.source) ++file;
    order.emplace_back(file, diagnostic.span.begin, order.size());
  }
  std::sort(order.begin(), order.end());
  std::vector<Diagnostic> sorted;
  sorted.reserve(order.size());
  for (const auto& [file, offset, report] : order) sorted.push_back(kept_[report]);
  return sorted;
}

}  // namespace cool
