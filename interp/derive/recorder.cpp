// What the recorder does at every step. recorder_folds.cpp has what it does more rarely.
#include "interp/derive/recorder.h"

#include <algorithm>
#include <utility>

#include "interp/evaluation/observed.h"

namespace cool::interp {
namespace {

constexpr std::size_t most_output = 64 << 10;

// Folding after every iteration would be slow, so it waits for this many entries.
constexpr std::size_t entries_between_folds = 512;

// Cool has no empty block: this is the last premise of [New] when there is nothing to initialize.
bool is_empty_block(const Expr& e) { return e.kind == Kind::Block && e.as<Block>()->body.empty(); }

bool is_axiom(const Expr& e) {
  return e.kind == Kind::Var || e.kind == Kind::Self || e.kind == Kind::BoolConst ||
         e.kind == Kind::IntConst;
}

// The same facts, with a LocationId for each location.
struct Transcriber {
  void operator()(const fact::Located& it) const {
    log.emplace_back(entry::Located{&it.id, locations.of(it)});
  }
  void operator()(const fact::Fetched& it) const {
    const LocationId l = std::get<entry::Located>(log.back()).l;  // S(l) follows E(Id) = l
    log.emplace_back(entry::Fetched{l, it.v});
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

auto Recorder::log_start(const Judgment& judgment) -> Mark {
  log_.emplace_back(
      entry::Begun{&judgment.e, judgment.so, judgment.S, judgment.E, judgment_count_});
  return {log_.size() - 1, judgment_count_, locations_.next_number()};
}

void Recorder::begin(const Judgment& judgment) {
  const bool is_body = std::exchange(next_is_body_, false);
  if (is_empty_block(judgment.e)) {
    if (!open_.empty()) log_.pop_back();  // the environment that was made for it
    return;
  }
  ++judgment_count_;
  if (open_.empty()) return begin_unopened(judgment);
  if (is_axiom(judgment.e)) {  // half of all judgments; nothing in one is ever folded
    log_start(judgment);
    is_in_axiom_ = true;
    return;
  }

  const std::size_t height = open_.back().height_of_premises();
  const std::uint64_t call_depth = open_.back().call_depth + (is_body ? 1 : 0);
  OpenJudgment& open = open_.emplace_back(log_start(judgment), judgment.locals);
  open.height = height;
  open.call_depth = call_depth;
  open.is_body = is_body;
  if (hidden_count_ == 0 && height <= most_outer_height) {
    outer_count_ = open_.size();
  } else if (open_.size() >= outer_count_ + 2 * inner_count) {
    // The inner part may grow to twice its size, so that it is not cut at every step.
    hide(outer_count_, open_.size() - inner_count);
  }
}

void Recorder::establish(const Fact& fact) {
  std::visit([this](const auto& it) { establish(it); }, fact);
}

template <class AnyFact>
void Recorder::establish(const AnyFact& fact) {
  locations_.note(fact);
  if constexpr (std::is_same_v<AnyFact, fact::Entered>) next_is_body_ = true;
  if (open_.empty()) return;
  if constexpr (std::is_same_v<AnyFact, fact::Wrote>) {
    output_is_cut_ = output_is_cut_ || output_.size() + fact.text.size() > most_output;
    output_ += fact.text.substr(0, most_output - output_.size());
  }
  Transcriber{log_, locations_, output_, output_is_cut_}(fact);
}

void Recorder::tail_premise(Rule /*rule*/, const Judgment& last_premise) {
  if (open_.empty() && open_in_skipped_match_ == 0 && selection_.asks_for(judgment_count_ + 1))
    return begin(last_premise);
  ++judgment_count_;
  if (open_.empty()) return;
  if (is_in_hidden_part()) return fold_hidden_part();

  OpenJudgment& open = open_.back();
  Loop& loop = open.loop ? *open.loop : open.loop.emplace();
  loop.iteration = log_start(last_premise);
  std::get<entry::Begun>(log_.back()).is_next_iteration = true;
  const bool shows_all_so_far = loop.iterations++ == loop.iterations_shown;
  const bool has_room = loop.iterations <= folding_.iterations &&
                        open.height + loop.iterations < most_outer_height && !is_log_large();
  if (loop.iterations == 1 || (shows_all_so_far && has_room)) {
    loop.iterations_shown = loop.iterations;
    loop.first_folded_iteration = loop.iteration;
  }
  if (loop.iteration.log_index > loop.first_folded_iteration.log_index + entries_between_folds)
    fold_iterations(loop);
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
  // What is short and deep can wait, since the call around it will be folded.
  const bool is_outer_call = open.is_body && open.call_depth <= 2;
  if ((is_outer_call || size > short_call) && is_log_large() && open_.size() > 3) return true;
  if (folding_.depth != 0) return open.is_body && open.call_depth > folding_.depth;
  return open.is_body && open.call_depth > usual_depth && size > short_call;
}

void Recorder::conclude(const Judgment& judgment, Rule rule, Value v, StoreId S) {
  if (std::exchange(is_in_axiom_, false)) {
    log_.emplace_back(entry::Concluded{rule, v, S});
    return;
  }
  if (is_empty_block(judgment.e)) return;
  if (open_.empty()) {
    if (open_in_skipped_match_ > 0) --open_in_skipped_match_;
    return;
  }
  if (is_in_hidden_part()) {
    --hidden_count_;
    const std::size_t entries = log_.size() - open_.back().current_iteration().log_index;
    if (hidden_count_ == 0 || entries > entries_between_folds) fold_hidden_part();
    return;
  }
  OpenJudgment& open = open_.back();
  if (deserves_folding(open)) {
    fold(open.start, end_of_log(), open.loop ? open.loop->iterations : 0);
    if (open.loop) rule = Rule::LoopTrue;
  } else if (open.loop) {
    fold_iterations(*open.loop);
  }
  log_.emplace_back(entry::Concluded{rule, v, S});
  open_.pop_back();
  outer_count_ = std::min(outer_count_, open_.size());
}

Value Recorder::record(Machine& machine, Value so, const Expr& e) {
  return evaluate_before(*this, machine, so, e);
}

}  // namespace cool::interp
