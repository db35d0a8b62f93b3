#include "interp/derive/recorder.h"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "interp/derive/wording.h"
#include "support/text/text.h"

namespace cool::interp {
namespace {

constexpr std::uint64_t most_matches = 3;
constexpr std::size_t most_output = 64 << 10;
constexpr std::size_t highest_head = 280;
constexpr std::size_t tail_length = 14;
constexpr std::size_t entries_between_folds = 512;

// Cool has no empty block: this is the last premise of [New] when there is nothing to initialize.
bool is_empty_block(const Expr& e) { return e.kind == Kind::Block && e.as<Block>()->body.empty(); }

// The same facts, with lasting places.
struct Transcriber {
  void operator()(const fact::Located& it) const {
    log.emplace_back(entry::Located{&it.id, places.of(it.l)});
  }
  void operator()(const fact::Fetched& it) const {
    log.emplace_back(entry::Fetched{places.of(it.l), it.v});
  }
  void operator()(const fact::Allocated& it) const {
    for (Value& cell : it.l) log.emplace_back(entry::Allocated{places.of(&cell)});
  }
  void operator()(const fact::Overwriting& /*it*/) const {}
  void operator()(const fact::Stored& it) const {
    for (Value& cell : it.l) log.emplace_back(entry::Stored{places.of(&cell), cell, it.after});
  }
  void operator()(const fact::Bound& it) const {
    log.emplace_back(entry::Bound{&it.id, places.of(it.l), it.after});
  }
  void operator()(const fact::Entered& it) const {
    for (const Formal& x : it.x)
      log.emplace_back(entry::InScope{&x.id, places.of(&it.l[x.id.slot])});
    log.emplace_back(entry::Entered{it.so, it.after});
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
  const Places& places;
  const std::string& output;
  bool output_is_cut;
};

}  // namespace

Recorder::Recorder(const Program& program, derivation::Where where, Folding folding)
    : program_(program), where_(std::move(where)), folding_(folding) {
  if (const Class* C = program.classes.find(where_.class_name)) {
    const Method* f = program.classes.methods().find(*C, where_.feature);
    const Attribute* a = program.classes.attributes().find(*C, where_.feature);
    wanted_body_ = f != nullptr ? f->body : a != nullptr ? a->initialization : nullptr;
  }
  for (const SourcePtr& source : program.tree.sources) {
    if (where_.line == 0 || !where_.is_in(*source) || where_.line > source->line_count()) continue;
    const std::uint32_t start = source->line_start(where_.line);
    wanted_line_ = {source.get(), start,
                    start + static_cast<std::uint32_t>(source->line_text(where_.line).size())};
  }
  for (const Class* C : program.classes.all()) {
    for (const Method* f : C->own_methods) {
      if (where_.is_start_of(f->span)) wanted_body_ = f->body;
    }
  }
  if (!where_.is_everything() && where_.number == 0 && wanted_body_ == nullptr &&
      wanted_line_.source == nullptr) {
    throw UserError(fmt::format("the program has no `{}`", printable(where_.text)));
  }
}

bool Recorder::is_root(const Judgment& judgment) {
  const Expr& e = judgment.e;
  const auto is_on_the_line = [&](Span span) {
    return span.source != nullptr && span.source == wanted_line_.source &&
           span.begin >= wanted_line_.begin && span.begin < wanted_line_.end;
  };
  const bool matches =
      where_.is_everything() || where_.number == count_ || &e == wanted_body_ ||
      (&e != program_.entry && (is_on_the_line(e.span) || is_on_the_line(e.anchor)));
  if (!matches) return false;
  if (++matches_ == most_matches + 1) next_match_ = count_;
  if (matches_ > most_matches) unshown_open_ = 1;
  return matches_ <= most_matches;
}

Log Recorder::environment(Value so, EnvId E, Locations locals) const {
  Log entries;
  for (Value& cell : locals)
    entries.emplace_back(entry::InScope{&places_.name_of(&cell), places_.of(&cell)});
  entries.emplace_back(entry::Entered{so, E});
  return entries;
}

// The root's environment, and what can be reached from it, come before the root in the log.
void Recorder::note_givens(const Judgment& judgment) {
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
    log_.emplace_back(entry::Changed{places_.of(cells[i]), *cells[i], false});
    reach(*cells[i]);
  }
}

auto Recorder::note_start(const Judgment& judgment, bool is_next_iteration) -> Mark {
  log_.emplace_back(
      entry::Begun{&judgment.e, judgment.so, judgment.S, judgment.E, count_, is_next_iteration});
  return {log_.size() - 1, count_, places_.next_number()};
}

void Recorder::begin(const Judgment& judgment) {
  const bool is_body = std::exchange(enters_body_, false);
  if (is_empty_block(judgment.e)) {
    if (!open_.empty()) log_.pop_back();  // the environment that was made for it
    return;
  }
  ++count_;
  if (unshown_open_ > 0) {
    ++unshown_open_;
  } else if (!open_.empty()) {
    const Open& parent = open_.back();
    const std::size_t height =
        parent.height + 1 + std::min(parent.iterations, parent.iterations_shown + 1);
    open_.push_back({note_start(judgment, false), height, parent.calls + (is_body ? 1 : 0), is_body,
                     judgment.locals});
    if (hidden_ == 0 && height <= highest_head) head_ = open_.size();
    if (open_.size() >= head_ + 2 * tail_length) cut(head_, open_.size() - tail_length);
  } else if (is_root(judgment)) {
    note_givens(judgment);
    open_.push_back({note_start(judgment, false), 0, 0, false, judgment.locals});
    head_ = 1;
  }
}

void Recorder::establish(const Fact& fact) {
  places_.note(fact);
  enters_body_ = std::holds_alternative<fact::Entered>(fact);
  if (open_.empty()) return;
  if (const auto* wrote = std::get_if<fact::Wrote>(&fact)) {
    output_is_cut_ = output_is_cut_ || output_.size() + wrote->text.size() > most_output;
    output_ += wrote->text.substr(0, most_output - output_.size());
  }
  std::visit(Transcriber{log_, places_, output_, output_is_cut_}, fact);
}

void Recorder::go_on(Rule /*rule*/, const Judgment& last_premise) {
  if (open_.empty() && unshown_open_ == 0 && where_.number == count_ + 1)
    return begin(last_premise);
  ++count_;
  if (open_.empty()) return;
  if (hidden_ > 0 && open_.size() == head_) return cut(head_, head_);

  Open& loop = open_.back();
  loop.iteration = note_start(last_premise, true);
  const bool shows_all_so_far = loop.iterations++ == loop.iterations_shown;
  const bool has_room = loop.iterations <= folding_.iterations &&
                        loop.height + loop.iterations < highest_head && !is_crowded();
  if (loop.iterations == 1 || (shows_all_so_far && has_room)) {
    loop.iterations_shown = loop.iterations;
    loop.first_folded_iteration = loop.iteration;
  }
  if (loop.iteration.at > loop.first_folded_iteration.at + entries_between_folds)
    fold_iterations(loop);
}

// All iterations that have ended, but for the first few.
void Recorder::fold_iterations(Open& loop) {
  if (loop.iterations == loop.iterations_shown) return;
  const Mark& from = loop.first_folded_iteration;
  loop.iteration.at =
      omit(log_, from.at + 1, loop.iteration.at, from.first_local,
           {loop.iteration.number - from.number - 1, loop.iterations - loop.iterations_shown});
}

// Leaves out the open judgments from `head` up to `tail`, with all else below the one before them.
void Recorder::cut(std::size_t head, std::size_t tail) {
  const Mark from = open_[head - 1].iteration;
  const Mark to = tail < open_.size() ? open_[tail].start : Mark{log_.size(), count_ + 1, 0};
  const std::size_t now_at =
      omit(log_, from.at + 1, to.at, from.first_local, {to.number - from.number - 1, 0});
  open_.erase(open_.begin() + static_cast<std::ptrdiff_t>(head),
              open_.begin() + static_cast<std::ptrdiff_t>(tail));
  for (std::size_t i = head; i < open_.size(); ++i) {
    for (Mark* mark : {&open_[i].start, &open_[i].iteration, &open_[i].first_folded_iteration})
      mark->at = mark->at - to.at + now_at;
  }
  head_ = head;
  hidden_ += tail - head;
}

// For the first judgment after a cut, whose environment may have been made in what is left out.
void Recorder::restate_environment(const Open& open) {
  const auto start = log_.begin() + static_cast<std::ptrdiff_t>(open.start.at);
  const auto& begun = std::get<entry::Begun>(*start);
  const Log E = environment(begun.so, begun.E, open.locals);
  log_.insert(start, E.begin(), E.end());
}

bool Recorder::is_crowded() const {
  const bool asks_for_more = folding_.depth != 0 || folding_.iterations > Folding().iterations;
  return log_.size() > (asks_for_more ? 100'000 : 4000);
}

bool Recorder::deserves_folding(const Open& open) const {
  constexpr std::uint64_t usual_depth = 3;
  constexpr std::uint64_t short_call = 80;
  const std::uint64_t size = count_ - open.start.number;
  if (size == 0 || open_.size() == 1) return false;
  if (is_crowded() && (open.is_body || open.calls > 1 || size > short_call) && open_.size() > 3)
    return true;
  if (folding_.depth != 0) return open.is_body && open.calls > folding_.depth;
  return open.is_body && open.calls > usual_depth && size > short_call;
}

void Recorder::conclude(const Judgment& judgment, Rule rule, Value v, StoreId S) {
  if (is_empty_block(judgment.e)) return;
  if (unshown_open_ > 0) --unshown_open_;
  if (open_.empty()) return;
  if (hidden_ > 0 && open_.size() == head_) {
    if (--hidden_ == 0 || log_.size() > open_.back().iteration.at + entries_between_folds)
      cut(head_, head_);
    return;
  }
  Open& open = open_.back();
  if (deserves_folding(open)) {
    omit(log_, open.start.at + 1, log_.size(), open.start.first_local,
         {count_ - open.start.number, open.iterations});
    if (open.iterations > 0) rule = Rule::LoopTrue;
  } else {
    fold_iterations(open);
  }
  log_.emplace_back(entry::Concluded{rule, v, S});
  open_.pop_back();
  head_ = std::min(head_, open_.size());
}

derivation::Document Recorder::finish(const std::optional<RuntimeError>& error,
                                      std::vector<SourcePtr> sources) {
  constexpr std::size_t longest_failing_path = 3 * tail_length;
  if (hidden_ > 0 || open_.size() > longest_failing_path) {
    const std::size_t head = std::min(head_, tail_length);
    cut(head, std::max({head, hidden_ > 0 ? head_ : 0,
                        open_.size() - std::min(open_.size(), tail_length)}));
  }
  for (std::size_t i = open_.size(); i-- > 0;) {  // backwards, since each moves what follows it
    fold_iterations(open_[i]);
    if (hidden_ > 0 && i == head_) restate_environment(open_[i]);
  }

  derivation::Document document = put_into_words(log_, output_, error, program_);
  document.sources = std::move(sources);
  if (matches_ == 0)
    document.notes.push_back(fmt::format("The run never reached {}.", printable(where_.text)));
  if (matches_ > most_matches) {
    document.notes.push_back(fmt::format("The run reached {} {}; --at {} shows the next.",
                                         printable(where_.text), counted(matches_, "time"),
                                         next_match_));
  }
  if (output_is_cut_) document.notes.emplace_back("Only the first 64 KiB of the output are shown.");
  return document;
}

}  // namespace cool::interp
