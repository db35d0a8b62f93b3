#include "interp/derive/recorder.h"

#include <algorithm>
#include <utility>

#include "derivation/context_order.h"
#include "interp/derive/document_builder.h"

namespace cool::interp {
namespace {

constexpr std::size_t most_output = 64 << 10;

// Of a deep recursion: how high the outer part may grow, and how many inner judgments are kept.
constexpr std::size_t most_outer_height = 280;
constexpr std::size_t inner_count = 14;

// Folding after every iteration would be slow, so it waits for this many entries.
constexpr std::size_t entries_between_folds = 512;

// Cool has no empty block: this is the last premise of [New] when there is nothing to initialize.
bool is_empty_block(const Expr& e) { return e.kind == Kind::Block && e.as<Block>()->body.empty(); }

// The same facts, with a LocationId for each location.
struct Transcriber {
  void operator()(const fact::Located& it) const {
    log.emplace_back(entry::Located{&it.id, locations.of(it.l)});
  }
  void operator()(const fact::Fetched& it) const {
    log.emplace_back(entry::Fetched{locations.of(it.l), it.v});
  }
  void operator()(const fact::Allocated& it) const {
    for (Value& cell : it.l) log.emplace_back(entry::Allocated{locations.of(&cell)});
  }
  void operator()(const fact::Overwriting& /*it*/) const {}
  void operator()(const fact::Stored& it) const {
    for (Value& cell : it.l) log.emplace_back(entry::Stored{locations.of(&cell), cell, it.new_S});
  }
  void operator()(const fact::Bound& it) const {
    log.emplace_back(entry::Bound{&it.id, locations.of(it.l), it.new_E});
  }
  void operator()(const fact::Entered& it) const {
    for (const Formal& x : it.x)
      log.emplace_back(entry::InScope{&x.id, locations.of(&it.l[x.id.slot])});
    log.emplace_back(entry::Entered{it.so, it.new_E});
  }
  void operator()(const fact::Instantiating& it) const {
    log.emplace_back(entry::Instantiating{&it.T0});
  }
  void operator()(const fact::Classified& it) const { log.emplace_back(entry::Classified{it.v}); }
  void operator()(const fact::Implemented& it) const {
    log.emplace_back(entry::Implemented{&it.X, &it.f});
  }
  void operator()(const fact::Selected& it) const {
    log.emplace_back(entry::Selected{&it.X, &it.branch});
  }
  void operator()(const fact::Wrote& /*it*/) const {
    log.emplace_back(entry::Wrote{output.size(), output_is_cut});
  }

  Log& log;
  const LocationIds& locations;
  const std::string& output;
  bool output_is_cut;
};

}  // namespace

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

auto Recorder::log_start(const Judgment& judgment) -> Mark {
  log_.emplace_back(
      entry::Begun{&judgment.e, judgment.so, judgment.S, judgment.E, judgment_count_});
  return {log_.size() - 1, judgment_count_, locations_.next_number()};
}

void Recorder::begin_root(const Judgment& judgment) {
  const Selection::Match match = selection_.match(judgment.e, judgment_count_);
  if (match == Selection::Match::NotShown) open_in_skipped_match_ = 1;
  if (match != Selection::Match::Shown) return;
  log_givens(judgment);
  open_.push_back({log_start(judgment), judgment.locals});
  outer_count_ = 1;
}

void Recorder::begin(const Judgment& judgment) {
  const bool is_body = std::exchange(next_is_body_, false);
  if (is_empty_block(judgment.e)) {
    if (!open_.empty()) log_.pop_back();  // the environment that was made for it
    return;
  }
  ++judgment_count_;
  if (open_in_skipped_match_ > 0) {
    ++open_in_skipped_match_;
    return;
  }
  if (open_.empty()) return begin_root(judgment);

  const OpenJudgment& parent = open_.back();
  const std::size_t height =
      parent.height + 1 + std::min(parent.iterations, parent.iterations_shown + 1);
  const std::uint64_t call_depth = parent.call_depth + (is_body ? 1 : 0);
  open_.push_back({log_start(judgment), judgment.locals, height, call_depth, is_body});
  if (hidden_count_ == 0 && height <= most_outer_height) outer_count_ = open_.size();
  // The inner part may grow to twice its size, so that it is not cut at every step.
  if (open_.size() >= outer_count_ + 2 * inner_count)
    hide(outer_count_, open_.size() - inner_count);
}

void Recorder::establish(const Fact& fact) {
  locations_.note(fact);
  next_is_body_ = std::holds_alternative<fact::Entered>(fact);
  if (open_.empty()) return;
  if (const auto* wrote = std::get_if<fact::Wrote>(&fact)) {
    output_is_cut_ = output_is_cut_ || output_.size() + wrote->text.size() > most_output;
    output_ += wrote->text.substr(0, most_output - output_.size());
  }
  std::visit(Transcriber{log_, locations_, output_, output_is_cut_}, fact);
}

void Recorder::tail_premise(Rule /*rule*/, const Judgment& last_premise) {
  if (open_.empty() && open_in_skipped_match_ == 0 && selection_.asks_for(judgment_count_ + 1))
    return begin(last_premise);
  ++judgment_count_;
  if (open_.empty()) return;
  if (is_in_hidden_part()) return fold_hidden_part();

  OpenJudgment& loop = open_.back();
  loop.iteration = log_start(last_premise);
  std::get<entry::Begun>(log_.back()).is_next_iteration = true;
  const bool shows_all_so_far = loop.iterations++ == loop.iterations_shown;
  const bool has_room = loop.iterations <= folding_.iterations &&
                        loop.height + loop.iterations < most_outer_height && !is_log_large();
  if (loop.iterations == 1 || (shows_all_so_far && has_room)) {
    loop.iterations_shown = loop.iterations;
    loop.first_folded_iteration = loop.iteration;
  }
  if (loop.iteration.log_index > loop.first_folded_iteration.log_index + entries_between_folds)
    fold_iterations(loop);
}

// Folds all that lies between the two marks, and returns the new index of the second.
std::size_t Recorder::fold(Mark from, Mark to, std::uint64_t iterations) {
  const entry::Omitted summary{.judgments = to.number - from.number - 1, .iterations = iterations};
  return omit(log_, from.log_index + 1, to.log_index, from.first_local, summary);
}

// Folds all iterations that have ended, but for the first few.
void Recorder::fold_iterations(OpenJudgment& loop) {
  if (loop.iterations == loop.iterations_shown) return;
  loop.iteration.log_index =
      fold(loop.first_folded_iteration, loop.iteration, loop.iterations - loop.iterations_shown);
}

// Moves open_[first] up to open_[last] into the hidden part. They become a fold in the judgment
// before them, with all else that it has done so far.
void Recorder::hide(std::size_t first, std::size_t last) {
  const Mark resumes = last < open_.size() ? open_[last].start : end_of_log();
  const std::size_t new_index = fold(open_[first - 1].iteration, resumes, 0);
  open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(first),
              open_.begin() + static_cast<std::ptrdiff_t>(last));
  for (OpenJudgment& inner : std::span(open_).subspan(first)) {  // their entries have moved
    for (Mark* mark : {&inner.start, &inner.iteration, &inner.first_folded_iteration})
      mark->log_index = new_index + (mark->log_index - resumes.log_index);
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

bool Recorder::is_log_large() const {
  const bool asks_for_more = folding_.depth != 0 || folding_.iterations > Folding().iterations;
  return log_.size() > (asks_for_more ? 100'000 : 4000);
}

bool Recorder::deserves_folding(const OpenJudgment& open) const {
  constexpr std::uint64_t usual_depth = 3;
  constexpr std::uint64_t short_call = 80;
  const std::uint64_t size = judgment_count_ - open.start.number;
  if (size == 0 || open_.size() == 1) return false;
  if (is_log_large() && (open.is_body || open.call_depth > 1 || size > short_call) &&
      open_.size() > 3)
    return true;
  if (folding_.depth != 0) return open.is_body && open.call_depth > folding_.depth;
  return open.is_body && open.call_depth > usual_depth && size > short_call;
}

void Recorder::conclude(const Judgment& judgment, Rule rule, Value v, StoreId S) {
  if (is_empty_block(judgment.e)) return;
  if (open_in_skipped_match_ > 0) --open_in_skipped_match_;
  if (open_.empty()) return;
  if (is_in_hidden_part()) {
    --hidden_count_;
    const std::size_t entries = log_.size() - open_.back().iteration.log_index;
    if (hidden_count_ == 0 || entries > entries_between_folds) fold_hidden_part();
    return;
  }
  OpenJudgment& open = open_.back();
  if (deserves_folding(open)) {
    fold(open.start, end_of_log(), open.iterations);
    if (open.iterations > 0) rule = Rule::LoopTrue;
  } else {
    fold_iterations(open);
  }
  log_.emplace_back(entry::Concluded{rule, v, S});
  open_.pop_back();
  outer_count_ = std::min(outer_count_, open_.size());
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
    fold_iterations(open_[i]);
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
