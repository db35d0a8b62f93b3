// Records the derivation of so, S, E ⊢ e : v, S' that the evaluator makes, in bounded memory.
//
// All that the evaluator reports goes into a log (log.h). To *fold* is to replace a stretch of the
// log by its effect on the store. That is done only to what has ended well, so the way to a failure
// is still there when one comes. Three things are folded:
//
// - a call that is long and deep, when it returns;
// - the iterations of a loop, after the first few;
// - the middle of a deep recursion. The stack of open judgments is then in three parts, of which
//   `open_` holds the first and the last:
//
//       outermost ... [ `outer_count_` kept ] [ `hidden_count_` left out ] [ kept ] ... innermost
#pragma once

#include "derivation/document.h"
#include "interp/derive/log.h"
#include "interp/derive/selection.h"

namespace cool::interp {

using derivation::Folding;

class Recorder final : public Observer {
 public:
  // Throws UserError if `where` is not in the program.
  Recorder(const Program& program, derivation::Where where, Folding folding)
      : program_(program), selection_(program, std::move(where)), folding_(folding) {}

  void attach(Machine& machine) override { locations_.attach(machine); }
  void begin(const Judgment& judgment) override;
  void establish(const Fact& fact) override;
  template <class AnyFact>
  void establish(const AnyFact& fact);
  void conclude(const Judgment& judgment, Rule rule, Value v, StoreId S) override;
  void tail_premise(Rule rule, const Judgment& last_premise) override;

  // As `evaluate` with no other observer, but faster, since no call to the recorder is virtual.
  Value record(Machine& machine, Value so, const Expr& e);

  // Call it while the interpreter lives.
  derivation::Document finish(const std::optional<RuntimeError>& error,
                              std::vector<SourcePtr> sources);

 private:
  // Of a deep recursion: how high the outer part may grow, and how many inner judgments are kept.
  static constexpr std::size_t most_outer_height = 280;
  static constexpr std::size_t inner_count = 14;

  // Where a judgment, or one iteration of a loop, begins.
  struct Mark {
    std::size_t log_index;      // of its Begun entry
    std::uint64_t number;       // of the judgment
    std::uint64_t first_local;  // variables with this number or a later one are made after it
  };

  struct Loop {
    Mark iteration;  // the current one
    Mark first_folded_iteration;
    std::uint64_t iterations;  // that have ended
    std::uint64_t iterations_shown;
  };

  struct OpenJudgment {
    OpenJudgment(Mark start, Locations locals) : start(start), locals(locals) {}

    Mark current_iteration() const { return loop ? loop->iteration : start; }
    std::size_t height_of_premises() const {
      return height + 1 + (loop ? std::min(loop->iterations, loop->iterations_shown + 1) : 0);
    }

    Mark start;
    Locations locals;
    std::size_t height = 0;  // in the tree that is shown, where each iteration is a level
    std::uint64_t call_depth = 0;
    bool is_body = false;      // of a method, or the initializers of a class
    std::optional<Loop> loop;  // once its first iteration has ended
  };

  void begin_unopened(Judgment judgment);
  Log environment(Value so, EnvId E, Locations locals) const;
  void log_givens(const Judgment& judgment);
  Mark log_start(const Judgment& judgment);
  Mark end_of_log() const { return {log_.size(), judgment_count_ + 1, 0}; }
  bool is_in_hidden_part() const { return hidden_count_ > 0 && open_.size() == outer_count_; }
  bool is_log_large() const;
  bool deserves_folding(const OpenJudgment& open) const;
  std::size_t fold(const Mark& from, const Mark& to, std::uint64_t iterations);
  void fold_iterations(Loop& loop);
  void hide(std::size_t first, std::size_t last);
  void fold_hidden_part() { hide(outer_count_, outer_count_); }
  void restate_environment(const OpenJudgment& open);

  const Program& program_;
  Selection selection_;
  Folding folding_;

  LocationIds locations_;
  Log log_;
  Folder folder_;
  Roots roots_{[this] { return std::as_bytes(std::span(log_)); }, Roots::Keep::IdentityOnly};
  std::string output_;
  bool output_is_cut_ = false;

  std::vector<OpenJudgment> open_;  // empty outside the judgments that were asked for
  std::size_t outer_count_ = 0;
  std::size_t hidden_count_ = 0;
  std::uint64_t judgment_count_ = 0;
  std::uint64_t open_in_skipped_match_ = 0;
  bool next_is_body_ = false;
  bool is_in_axiom_ = false;  // which is not in `open_`
};

}  // namespace cool::interp
