// The search. Passes propose steps; a step is taken if its result is new, is accepted by the front
// end, is smaller, and still fails, asked in that order because the last question is the expensive
// one. Passes that remove much run until they stall, and only then do the finer ones run.
#include "difftest/reducer/reduce.h"

#include <algorithm>
#include <unordered_set>

#include "difftest/reducer/passes.h"

namespace cool::reduction {
namespace {

using Predicate = std::function<bool(const difftest::TestCase&)>;

// Delta debugging: all of the `count()` items at once, then halves, quarters, and so on. Items that
// `try_step(first, last)` succeeds with are gone, and the later ones move up.
template <class Count, class Take>
void in_chunks(Count count, Take try_step) {
  for (std::size_t chunk = count(); chunk > 0; chunk = chunk == 1 ? 0 : (chunk + 1) / 2) {
    for (std::size_t first = 0; first < count();) {
      if (!try_step(first, std::min(first + chunk, count()))) first += chunk;
    }
  }
}

class Reducer {
 public:
  Reducer(difftest::TestCase& best, Subject subject, const Predicate& fails, bool well_typed)
      : best_(best),
        subject_(std::move(subject)),
        dialect_(subject_.program->dialect),
        fails_(fails),
        well_typed_(well_typed) {
    is_new(best_);
  }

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
    for (const Pass pass : {remove_comments, remove_parentheses}) together(pass);
  }

  bool improves(void (Reducer::*stage)()) {
    const std::size_t before = steps_taken_;
    (this->*stage)();
    return steps_taken_ > before;
  }

  void together(Pass pass) {
    Steps steps = pass(subject_);
    in_chunks([&] { return steps.size(); },
              [&](std::size_t first, std::size_t last) {
                Step all;
                for (std::size_t i = first; i < last; ++i)
                  all.insert(all.end(), steps[i].begin(), steps[i].end());
                if (!try_step(all)) return false;
                steps = pass(subject_);
                return true;
              });
  }

  void one_by_one(Pass pass) {
    Steps steps = pass(subject_);
    for (std::size_t i = 0; i < steps.size();) {
      if (try_step(steps[i])) {
        steps = pass(subject_);
      } else {
        ++i;
      }
    }
  }

  // From the outside in, staying at a site for as long as it shrinks.
  void at_each_site(std::initializer_list<SitePass> passes) {
    for (std::size_t i = 0; i < subject_.sites.size();) {
      const bool shrank = std::ranges::any_of(passes, [&](SitePass pass) {
        return std::ranges::any_of(pass(subject_, subject_.sites[i]),
                                   [&](const Step& step) { return try_step(step); });
      });
      if (!shrank) ++i;
    }
  }

  template <class EndsPiece>
  void cut_input(EndsPiece ends_piece) {
    std::vector<std::size_t> bounds;
    const auto divide = [&] {
      bounds = {0};
      for (std::size_t i = 0; i < best_.input.size(); ++i) {
        if (ends_piece(i) || i + 1 == best_.input.size()) bounds.push_back(i + 1);
      }
    };
    divide();
    in_chunks([&] { return bounds.size() - 1; },
              [&](std::size_t first, std::size_t last) {
                difftest::TestCase candidate = best_;
                candidate.input.erase(bounds[first], bounds[last] - bounds[first]);
                if (!is_new(candidate) || !adopt_if_failing(std::move(candidate))) return false;
                divide();
                return true;
              });
  }

  // Once the printer's layout fails too, every candidate gets it. Until then the spelling is kept.
  void lay_out() {
    if (is_laid_out_) return;
    const std::string text = laid_out(best_.text, dialect_).value_or(best_.text);
    is_laid_out_ = text == best_.text || try_text(text, MustBe::Anything);
  }

  bool try_step(const Step& step) {
    const Span whole{subject_.tokens.front().span.source, 0,
                     static_cast<std::uint32_t>(subject_.text().size())};
    std::optional<std::string> text = spliced(whole, step);
    if (is_laid_out_) text = laid_out(std::move(*text), dialect_);
    return text && try_text(*text, MustBe::Smaller);
  }

  bool try_text(const std::string& text, MustBe size) {
    difftest::TestCase candidate{text, best_.input};
    if (!is_new(candidate)) return false;
    std::optional<Subject> next = Subject::read(text, dialect_, well_typed_);
    if (!next || (size == MustBe::Smaller && next->size.key() >= subject_.size.key())) return false;
    if (!adopt_if_failing(std::move(candidate))) return false;
    subject_ = std::move(*next);
    return true;
  }

  bool adopt_if_failing(difftest::TestCase candidate) {
    if (!fails_(candidate)) return false;
    best_ = std::move(candidate);
    ++steps_taken_;
    return true;
  }

  // Hashes will do: a collision only costs a candidate.
  bool is_new(const difftest::TestCase& candidate) {
    const std::hash<std::string> hash;
    return seen_.insert(31 * hash(candidate.text) + hash(candidate.input)).second;
  }

  difftest::TestCase& best_;
  Subject subject_;  // of `best_.text`
  const Dialect& dialect_;
  const Predicate& fails_;
  bool well_typed_;
  bool is_laid_out_ = false;
  std::size_t steps_taken_ = 0;
  std::unordered_set<std::size_t> seen_;
};

}  // namespace
}  // namespace cool::reduction

namespace cool::difftest {

TestCase reduce(TestCase failing, const Dialect& dialect,
                const std::function<bool(const TestCase&)>& fails_the_same_way, bool well_typed) {
  auto subject = reduction::Subject::read(failing.text, dialect, well_typed);
  if (!subject) return failing;
  try {
    reduction::Reducer(failing, std::move(*subject), fails_the_same_way, well_typed).run();
  } catch (const StopReducing&) {
    // `failing` is the best so far.
  }
  return failing;
}

}  // namespace cool::difftest
