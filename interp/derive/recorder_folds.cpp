// What the recorder does to whole stretches of its log: starts it, folds it and finishes it.
#include <algorithm>
#include <utility>

#include "derivation/context_order.h"
#include "interp/derive/document_builder.h"
#include "interp/derive/recorder.h"

namespace cool::interp {

Log Recorder::environment(Value so, EnvId E, Locations locals) const {
  Log entries;
  for (Value& cell : locals)
    entries.emplace_back(entry::InScope{&locations_.name_of(&cell), locations_.of(&cell)});
  entries.emplace_back(entry::Entered{so, E});
  return entries;
}

// The root's environment, and what can be reached from it, come before the root in the log.
void Recorder::log_givens(const Judgment& judgment) {
  constexpr std::size_t most_cells = 48;
  std::vector<Location> cells;
  const auto reach = [&](Value v) {
    if (!has_attributes(v) ||
        std::count(cells.begin(), cells.end(), v.as_object()->attributes()) > 0)
      return;
    for (const Attribute* a : v.as_object()->cls->attributes)
      cells.push_back(v.as_object()->attributes() + a->slot);
  };
  reach(judgment.so);
  for (Value& cell : judgment.locals) cells.push_back(&cell);
  const Log E = environment(judgment.so, judgment.E, judgment.locals);
  log_.insert(log_.end(), E.begin(), E.end());
  for (std::size_t i = 0; i < std::min(cells.size(), most_cells); ++i) {
    log_.emplace_back(entry::Changed{locations_.of(cells[i]), *cells[i]});
    reach(*cells[i]);
  }
}

void Recorder::begin_unopened(Judgment judgment) {
  if (open_in_skipped_match_ > 0) {
    ++open_in_skipped_match_;
    return;
  }
  const Selection::Match match = selection_.match(judgment.e, judgment_count_);
  if (match == Selection::Match::NotShown) open_in_skipped_match_ = 1;
  if (match != Selection::Match::Shown) return;
  log_givens(judgment);
  open_.emplace_back(log_start(judgment), judgment.locals);
  outer_count_ = 1;
}

// Folds all that lies between the two marks, and returns the new index of the second.
std::size_t Recorder::fold(const Mark& from, const Mark& to, std::uint64_t iterations) {
  entry::Omitted summary{.judgments = to.number - from.number - 1, .iterations = iterations};
  return folder_.omit(log_, from.log_index + 1, to.log_index, from.first_local, summary);
}

// Folds all iterations that have ended, but for the first few.
void Recorder::fold_iterations(Loop& loop) {
  if (loop.iterations == loop.iterations_shown) return;
  loop.iteration.log_index =
      fold(loop.first_folded_iteration, loop.iteration, loop.iterations - loop.iterations_shown);
}

// Moves open_[first] up to open_[last] into the hidden part. They become a fold in the judgment
// before them, with all else that it has done so far.
void Recorder::hide(std::size_t first, std::size_t last) {
  const Mark resumes = last < open_.size() ? open_[last].start : end_of_log();
  const std::size_t new_index = fold(open_[first - 1].current_iteration(), resumes, 0);
  open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(first),
              open_.begin() + static_cast<std::ptrdiff_t>(last));
  const auto move = [&](Mark& mark) {
    mark.log_index = new_index + (mark.log_index - resumes.log_index);
  };
  for (OpenJudgment& inner : std::span(open_).subspan(first)) {  // their entries have moved
    move(inner.start);
    if (!inner.loop) continue;
    move(inner.loop->iteration);
    move(inner.loop->first_folded_iteration);
  }
  outer_count_ = first;
  hidden_count_ += last - first;
}

// For the first judgment after the hidden part, whose environment may have been made in there.
void Recorder::restate_environment(const OpenJudgment& open) {
  const auto start = log_.begin() + static_cast<std::ptrdiff_t>(open.start.log_index);
  const auto& begun = std::get<entry::Begun>(*start);
  const Log E = environment(begun.so, begun.E, open.locals);
  log_.insert(start, E.begin(), E.end());
}

derivation::Document Recorder::finish(const std::optional<RuntimeError>& error,
                                      std::vector<SourcePtr> sources) {
  // Of a long way to a failure, as many judgments are shown from its start as from its end.
  if (hidden_count_ > 0 || open_.size() > 3 * inner_count) {
    const std::size_t first = std::min(outer_count_, inner_count);
    const std::size_t inner_start = open_.size() - std::min(open_.size(), inner_count);
    hide(first, std::max(inner_start, hidden_count_ > 0 ? outer_count_ : first));
  }
  for (std::size_t i = open_.size(); i-- > 0;) {  // backwards, since each moves what follows it
    if (std::optional<Loop>& loop = open_[i].loop) fold_iterations(*loop);
    if (hidden_count_ > 0 && i == outer_count_) restate_environment(open_[i]);
  }

  derivation::Document document = build_document(log_, output_, error, program_);
  document.sources = std::move(sources);
  if (program_.dialect.environment_precedes_store) put_environment_first(document);
  if (const auto note = selection_.note()) document.notes.push_back(*note);
  if (output_is_cut_) document.notes.emplace_back("Only the first 64 KiB of the output are shown.");
  return document;
}

}  // namespace cool::interp
