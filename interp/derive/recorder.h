// Records the derivation of so, S, E ⊢ e : v, S' that the evaluator makes, in bounded memory. It
// logs everything, and folds a call or the iterations of a loop only once they have ended well, so
// that the way to a failure is still there.
#pragma once

#include "derivation/document.h"
#include "derivation/where.h"
#include "interp/derive/log.h"

namespace cool::interp {

struct Folding {
  static constexpr std::uint64_t most_iterations = 200;

  std::uint64_t depth = 0;       // of the calls that are shown; 0 for 3, and all short ones
  std::uint64_t iterations = 3;  // of each loop
};

class Recorder : public Observer {
 public:
  // Throws UserError if `where` is not in the program.
  Recorder(const Program& program, derivation::Where where, Folding folding);

  void attach(Machine& machine) override { places_.attach(machine); }
  void begin(const Judgment& judgment) override;
  void establish(const Fact& fact) override;
  void conclude(const Judgment& judgment, Rule rule, Value v, StoreId S) override;
  void go_on(Rule rule, const Judgment& last_premise) override;

  // Call it while the interpreter lives.
  derivation::Document finish(const std::optional<RuntimeError>& error,
                              std::vector<SourcePtr> sources);

 private:
  // Where a judgment, or one iteration of a loop, begins.
  struct Mark {
    std::size_t at;  // in the log
    std::uint64_t number;
    std::uint64_t first_local;
  };

  struct Open {
    Mark start;
    std::size_t height;
    std::uint64_t calls;
    bool is_body;
    Locations locals;
    Mark iteration = start;
    Mark first_folded_iteration = start;
    std::uint64_t iterations = 0;  // that have ended
    std::uint64_t iterations_shown = 0;
  };

  bool is_root(const Judgment& judgment);
  Log environment(Value so, EnvId E, Locations locals) const;
  void note_givens(const Judgment& judgment);
  Mark note_start(const Judgment& judgment, bool is_next_iteration);
  bool is_crowded() const;
  bool deserves_folding(const Open& open) const;
  void fold_iterations(Open& loop);
  void cut(std::size_t head, std::size_t tail);
  void restate_environment(const Open& open);

  const Program& program_;
  derivation::Where where_;
  Folding folding_;
  const Expr* wanted_body_ = nullptr;
  Span wanted_line_;

  Places places_;
  Log log_;
  Roots roots_{[this] { return std::as_bytes(std::span(log_)); }, Roots::Keep::IdentityOnly};
  std::string output_;
  bool output_is_cut_ = false;
  std::vector<Open> open_;
  std::size_t head_ = 0;    // of a very deep path, this many judgments are kept,
  std::size_t hidden_ = 0;  // then this many are not, and the rest of `open_` follows
  bool enters_body_ = false;
  std::uint64_t count_ = 0;
  std::uint64_t matches_ = 0;
  std::uint64_t unshown_open_ = 0;  // judgments within a match that is not shown
  std::uint64_t next_match_ = 0;
};

}  // namespace cool::interp
