// The search. Passes propose steps; a step is taken if its result is new, is accepted by the front
// end, is smaller, and still fails, asked in that order because the last question is the expensive
// one. Passes that remove much run until they stall, and only then do the finer ones run.
#include "difftest/reducer/reduce.h"

#include <algorithm>
#include <unordered_set>

#include "difftest/reducer/passes.h"
#include "difftest/reducer/unparsed.h"

namespace cool::reduction {
namespace {

using difftest::TestCase;

// Makes the i-th of some candidates, or nothing if there is no such program.
using MakeCandidate = std::function<std::optional<TestCase>(std::size_t i)>;

bool is_larger(const TestCase& a, const TestCase& b) {
  return a.text.size() > b.text.size() ||
         std::ranges::count(a.text, '\n') > std::ranges::count(b.text, '\n');
}

enum class Layout { Printers, AsWritten };

class Reducer {
 public:
  // `on_progress` is told of each candidate that is adopted.
  Reducer(const TestCase& start, Subject subject, const difftest::Judge& judge,
          difftest::Candidates candidates, Layout layout,
          std::function<void(const TestCase&)> on_progress)
      : best_(start),
        subject_(std::move(subject)),
        dialect_(subject_.program->dialect),
        judge_(judge),
        candidates_(candidates),
        layout_(layout),
        on_progress_(std::move(on_progress)),
        seen_{hash_of(start)} {}

  const TestCase& best() const { return best_; }

  void run() {
    while (improves(&Reducer::prune) || improves(&Reducer::simplify) ||
           improves(&Reducer::restructure)) {
    }
    together(shorten_names);
  }

 private:
  enum class MustBe { Anything, Smaller };

  void prune() {
    lay_out();
    for (const Pass pass :
         {remove_statements_of_main, remove_bodies, remove_features, remove_unused_classes,
          remove_initializers, remove_statements, remove_branches})
      together(pass);
  }

  void simplify() {
    at_each_site({replace_by_child});
    for (const Pass pass : {remove_features, remove_unused_classes}) together(pass);
    for (const Pass pass : {remove_classes, remove_formals, remove_attributes}) one_by_one(pass);
    cut_input([&](std::size_t i) { return best_.input[i] == '\n'; });
  }

  void restructure() {
    one_by_one(move_into_main);
    at_each_site({inline_let, inline_call, simplify_form});
    together(remove_features);
    for (const Pass pass : {merge_classes, widen_types}) one_by_one(pass);
    at_each_site({replace_by_deep_part, replace_by_leaf});
    cut_input([](std::size_t /*i*/) { return true; });
    if (is_laid_out_) return;
    for (const Pass pass : {remove_comments, remove_parentheses, spell_plainly}) together(pass);
  }

  bool improves(void (Reducer::*stage)()) {
    const std::size_t before = steps_taken_;
    (this->*stage)();
    return steps_taken_ > before;
  }

  // Delta debugging: all of the `count()` items at once, then halves, quarters, and so on. When the
  // items from `first` up to `last` have been removed, the later ones move up.
  void in_chunks(
      const std::function<std::size_t()>& count,
      const std::function<std::optional<TestCase>(std::size_t first, std::size_t last)>& without) {
    std::size_t items = count();
    for (std::size_t chunk = items; chunk > 0; chunk = chunk == 1 ? 0 : (chunk + 1) / 2) {
      for (std::size_t start = 0; start < items; items = count()) {
        const std::size_t chunks = (items - start + chunk - 1) / chunk;
        const auto removed = adopt_first(chunks, [&](std::size_t i) {
          const std::size_t first = start + i * chunk;
          return without(first, std::min(first + chunk, items));
        });
        if (!removed) break;
        start += *removed * chunk;
      }
    }
  }

  void together(Pass pass) {
    Steps steps;
    in_chunks([&] { return (steps = pass(subject_)).size(); },
              [&](std::size_t first, std::size_t last) {
                Step all;
                for (std::size_t i = first; i < last; ++i)
                  all.insert(all.end(), steps[i].begin(), steps[i].end());
                return result_of(all);
              });
  }

  void one_by_one(Pass pass) {
    for (std::size_t start = 0;;) {
      const Steps steps = pass(subject_);
      const auto taken = adopt_first(steps.size() - std::min(start, steps.size()),
                                     [&](std::size_t i) { return result_of(steps[start + i]); });
      if (!taken) return;
      start += *taken;
    }
  }

  // From the outside in, staying at a site for as long as it shrinks.
  void at_each_site(std::initializer_list<SitePass> passes) {
    for (std::size_t site = 0; site < subject_.sites.size();) {
      Steps steps;
      for (const SitePass pass : passes) {
        const Steps more = pass(subject_, subject_.sites[site]);
        steps.insert(steps.end(), more.begin(), more.end());
      }
      if (!adopt_first(steps.size(), [&](std::size_t i) { return result_of(steps[i]); })) ++site;
    }
  }

  template <class EndsPiece>
  void cut_input(EndsPiece ends_piece) {
    std::vector<std::size_t> bounds;
    const auto count_pieces = [&] {
      bounds = {0};
      for (std::size_t i = 0; i < best_.input.size(); ++i) {
        if (ends_piece(i) || i + 1 == best_.input.size()) bounds.push_back(i + 1);
      }
      return bounds.size() - 1;
    };
    in_chunks(count_pieces, [&](std::size_t first, std::size_t last) {
      TestCase candidate = best_;
      candidate.input.erase(bounds[first], bounds[last] - bounds[first]);
      return candidate;
    });
  }

  // Once the printer's layout fails too, every candidate gets it. Until then the spelling is kept.
  void lay_out() {
    if (is_laid_out_ || layout_ == Layout::AsWritten) return;
    const TestCase printed{laid_out(best_.text, dialect_).value_or(best_.text), best_.input};
    const auto make = [&](std::size_t /*i*/) { return std::optional(printed); };
    is_laid_out_ = printed == best_ || adopt_first(1, make, MustBe::Anything);
  }

  std::optional<TestCase> result_of(const Step& step) const {
    std::optional<std::string> text = spliced(subject_.whole(), step);
    if (is_laid_out_) text = laid_out(std::move(*text), dialect_);
    return text ? std::optional(TestCase{*text, best_.input}) : std::nullopt;
  }

  // Goes through `count` candidates, a batch at a time, and adopts the first that still fails.
  std::optional<std::size_t> adopt_first(std::size_t count, const MakeCandidate& make,
                                         MustBe size = MustBe::Smaller) {
    for (std::size_t next = 0; next < count;) {
      std::vector<TestCase> batch;
      std::vector<std::pair<std::size_t, Subject>> parsed;  // with its number
      for (; next < count && batch.size() < judge_.batch_size; ++next) {
        std::optional<TestCase> candidate = make(next);
        if (!candidate || seen_.contains(hash_of(*candidate))) continue;
        std::optional<Subject> subject = Subject::read(candidate->text, dialect_, candidates_);
        const bool is_progress =
            subject && (size == MustBe::Anything || candidate->input != best_.input ||
                        subject->size.key() < subject_.size.key());
        if (!is_progress || std::ranges::count(batch, *candidate) > 0) continue;
        batch.push_back(std::move(*candidate));
        parsed.emplace_back(next, std::move(*subject));
      }
      if (batch.empty()) break;

      // Those after the first that fails count as untried, as they would be one at a time.
      const std::optional<std::size_t> failing = judge_.first_failing(batch);
      for (std::size_t i = 0; i <= failing.value_or(batch.size() - 1); ++i)
        seen_.insert(hash_of(batch[i]));
      if (!failing) continue;
      best_ = std::move(batch[*failing]);
      subject_ = std::move(parsed[*failing].second);
      ++steps_taken_;
      on_progress_(best_);
      return parsed[*failing].first;
    }
    return std::nullopt;
  }

  // Hashes will do: a collision only costs a candidate.
  static std::size_t hash_of(const TestCase& candidate) {
    const std::hash<std::string> hash;
    return 31 * hash(candidate.text) + hash(candidate.input);
  }

  TestCase best_;
  Subject subject_;  // of `best_.text`
  const Dialect& dialect_;
  const difftest::Judge& judge_;
  difftest::Candidates candidates_;
  Layout layout_;
  std::function<void(const TestCase&)> on_progress_;
  std::unordered_set<std::size_t> seen_;
  bool is_laid_out_ = false;
  std::size_t steps_taken_ = 0;
};

}  // namespace
}  // namespace cool::reduction

namespace cool::difftest {

// The printer may spread a compact program over more lines than are then removed. In that case the
// work is done again, in the program's own layout.
TestCase reduce(const TestCase& failing, const Dialect& dialect, const Judge& judge,
                Candidates candidates) {
  using namespace reduction;
  TestCase result = failing;
  const auto keep = [&](const TestCase& adopted) {
    if (!is_larger(adopted, failing)) result = adopted;
  };
  try {
    for (const Layout layout : {Layout::Printers, Layout::AsWritten}) {
      auto subject = Subject::read(failing.text, dialect, candidates);
      if (!subject)
        return candidates == Candidates::Parsed ? reduce_unparsed(failing, judge) : failing;
      Reducer reducer(failing, std::move(*subject), judge, candidates, layout, keep);
      reducer.run();
      if (reducer.best() == result) break;
    }
  } catch (const StopReducing&) {
    // `result` is the best so far.
  }
  return result;
}

}  // namespace cool::difftest
