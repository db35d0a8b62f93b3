// Builds type derivations from a checker's nested calls, in any of our languages. It keeps the
// parts that are asked for, folds what is too deep, and marks the judgments that get an error.
#pragma once

#include "derivation/document.h"
#include "derivation/where.h"
#include "support/diagnostics/diagnostic.h"

namespace cool {

class DerivationRecorder {
 public:
  DerivationRecorder(std::string language, derivation::Where where);

  void attach(const Diagnostics& diagnostics);
  const derivation::Where& where() const { return where_; }

  // `is_named` says that the judgment is the feature that `where` names. Returns whether it is the
  // root of a derivation, which then needs a title and its givens.
  bool begin(Span span, bool is_named = false);
  derivation::Derivation& derivation() { return document_.derivations.back(); }

  // Whether the open judgment is shown. If not, its formulas need not be made.
  bool is_recording() const { return !path_.empty() && hidden_ == 0; }
  derivation::Node& node() { return *path_.back(); }
  void add(derivation::Formula condition, bool holds = true);

  // Call `holds` first: a judgment that does not hold has no type to show.
  bool holds();
  void conclude(const InferenceRule& rule, derivation::Formula conclusion);

  // For a judgment that may turn out to be its one premise, with no rule between.
  void keep_first_premise() { keeps_next_ = is_recording(); }
  void conclude_by_only_premise();

  // Of a rejected program only the derivations that fail, unless a part was asked for.
  derivation::Document finish();

 private:
  void note_errors();

  derivation::Document document_;
  derivation::Where where_;
  const Diagnostics* diagnostics_ = nullptr;
  std::size_t errors_seen_ = 0;
  std::vector<derivation::Node*> path_;
  std::size_t open_ = 0;
  std::size_t hidden_ = 0;   // open judgments within a fold
  bool keeps_next_ = false;  // however deep it is
  std::uint64_t count_ = 0;
};

}  // namespace cool
