// Derives judgments by trying the rules of a plan in turn. Open judgments are on a stack of its
// own, so a deep derivation needs no deep C++ stack.
//
// A type judgment that fails lets its caller try another rule. A stuck evaluation ends the run.
#pragma once

#include <set>

#include "rulebook/machine/failure.h"
#include "rulebook/machine/observer.h"
#include "rulebook/operations/operations.h"
#include "rulebook/rulebook.h"

namespace cool::rulebook {

struct Limits {
  std::uint64_t max_steps = 0;  // judgments of evaluation; 0 for no limit
  std::uint64_t max_depth = default_max_depth;
  volatile std::sig_atomic_t* interrupt = nullptr;
  std::size_t least_stack = std::size_t{100} << 20;  // bytes; a greater depth gets more
  bool checks_soundness = true;
};

[[gnu::noinline]] bool has_any_label(const Value& v, std::span<const Value> labels);

class Machine {
 public:
  Machine(const Rulebook& book, World world, Limits limits = {}, Observer* observer = nullptr);

  // The result is Undefined if no rule applies. Throws Halt.
  Outputs derive(std::string_view relation, std::vector<Value> inputs);

  // Of a type judgment whose result is Undefined: the innermost judgment at fault.
  const Failure& failure_of(const Value& result) const {
    return failures_[static_cast<std::size_t>(result.number()) - 1];
  }

  // The rule that concluded the last judgment.
  const Rule& last_rule() const { return *last_rule_->rule; }

  // The newest store of a run that was halted.
  Value take_last_store() { return std::move(last_store_); }

  // Whether the result passes through rules, and where the last such one was made.
  bool is_propagated(const Value& v) const {
    return !book_.set.propagated.empty() && has_any_label(v, book_.set.propagated);
  }
  Origin origin_of_propagated() const {
    return thrown_at_.origin() != nullptr ? *thrown_at_.origin() : Origin{};
  }

 private:
  struct Frame {
    const Relation* relation;
    const Plan* plan;
    const Alternative* rule;
    const Instruction* next;
    std::uint32_t base;        // of its registers
    std::uint32_t turn = 0;    // of the lifted call at `next`
    bool awaits_tail = false;  // it has given up all registers but its subject and its `so`
  };

  enum class Progress { Called, Concluded, Failed };

  Value* registers_of(const Frame& frame) { return &registers_[frame.base]; }
  [[gnu::noinline]] OpenJudgment view_of(std::size_t depth) const;
  bool is_observed(std::size_t depth) const {
    return observer_ != nullptr && frames_[depth].relation->is_shown;
  }

  // The main loop is compiled as one function, without the parts that are seldom needed.
  [[gnu::flatten]] Outputs run(const Relation& relation, std::vector<Value>& inputs);
  void enter(const Relation& relation);
  void release_registers_from(std::size_t first);
  Progress proceed();
  Value apply(const Instruction& it, const Arguments& arguments);
  [[gnu::noinline]] Value apply_to_each(const Instruction& it, Value* registers);
  [[gnu::noinline]] void tell_of_rule();
  bool call(const Instruction& it, Frame& frame);
  bool call_for_each(const Instruction& it, Frame& frame);
  bool begin_premise(const Instruction& it, bool is_tail);
  void give_up_frame_for_tail();
  bool receive();
  void conclude();
  [[gnu::noinline]] void fail();
  bool propagate_uncaught();

  // limits.cpp
  [[gnu::noinline]] void check_limits();
  [[gnu::noinline]] void check_soundness(const Frame& frame, Origin& origin);
  [[noreturn, gnu::noinline]] void halt(Halt why);
  [[noreturn, gnu::noinline]] void halt_by_limit(ErrorKind kind);
  [[gnu::noinline]] Value written_phrase() const;

  const Rulebook& book_;
  World world_;
  Limits limits_;
  Observer* observer_;
  const Relation* misfit_;

  std::vector<Frame> frames_;
  std::vector<Value>
      registers_;  // above `top_` are the next judgment's inputs, and then empty ones
  std::size_t top_ = 0;
  Outputs outputs_;  // of the judgment that has just ended
  const Alternative* last_rule_ = nullptr;

  std::vector<Failure> failures_;
  std::set<std::array<std::uint64_t, 3>> known_to_fit_;
  Value last_store_;
  Value thrown_at_;
  std::uint64_t steps_ = 0;
  std::size_t open_calls_ = 0;
  std::uint64_t next_check_ = 0;  // the step at which the limits are looked at again
  std::size_t most_stack_bytes_;
  std::size_t next_collection_;
};

}  // namespace cool::rulebook
