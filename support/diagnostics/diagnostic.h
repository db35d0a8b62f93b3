// What a front end has to say about a program. Every message belongs to a named kind, so that a
// test can demand a program for each.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include "specs/rule.h"
#include "support/diagnostics/source.h"

namespace cool {

enum class Severity { Error, Warning, Help, Note };

struct DiagnosticKind {
  std::string_view name;
  Severity severity = Severity::Error;
};

struct Edit {
  Span span;
  std::string replacement;
};

struct Remark {
  Severity severity;
  Span span;
  std::string message;
  std::vector<Edit> edits =
      {};  // if the help is exact: they carry it out, in the order of the text
};

struct Diagnostic {
  const DiagnosticKind* kind;
  Span span;
  std::string message;
  const InferenceRule* rule = nullptr;  // the rule whose premise fails
  std::vector<Remark> remarks = {};

  bool is_error() const { return kind->severity == Severity::Error; }

  Diagnostic& in(const InferenceRule& failed);
  Diagnostic& help(std::string advice) { return help(span, std::move(advice)); }
  Diagnostic& help(Span at, std::string advice);
  Diagnostic& edit(Span at, std::string replacement);  // of the help that was added last
  Diagnostic& note(Span at, std::string fact);
};

class Diagnostics {
 public:
  // The result is for adding remarks, and lasts until the next report.
  Diagnostic& report(const DiagnosticKind& kind, Span span, std::string message);

  std::size_t error_count() const { return errors_; }
  bool has_errors() const { return errors_ > 0; }

  // Past the limit reports are only counted, so working out their advice is wasted.
  bool is_full() const;

  // In the order of reporting.
  const std::vector<Diagnostic>& all() const { return kept_; }

  // By file, and within a file by place.
  std::vector<Diagnostic> in_reading_order() const;

  // Keeps a source alive for as long as messages may point into it, and fixes the order of files.
  void watch(SourcePtr source) { sources_.push_back(std::move(source)); }
  const std::vector<SourcePtr>& sources() const { return sources_; }

 private:
  std::vector<SourcePtr> sources_;
  std::vector<Diagnostic> kept_;
  Diagnostic dropped_{};
  std::size_t errors_ = 0;
  std::size_t warnings_ = 0;
};

}  // namespace cool
