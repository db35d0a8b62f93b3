// The small observers: a limit on steps, a count of rules, and the check of soundness.
#pragma once

#include <array>

#include "interp/machine/machine.h"

namespace cool::interp {

// A step is one judgment.
class StepLimit : public Observer {
 public:
  explicit StepLimit(std::uint64_t steps) : limit_(steps) {}

  void attach(Machine& machine) override { machine_ = &machine; }
  void begin(const Judgment& judgment) override;
  void tail_premise(Rule /*rule*/, const Judgment& last_premise) override { begin(last_premise); }

  std::uint64_t steps() const { return steps_; }

 private:
  Machine* machine_ = nullptr;
  std::uint64_t limit_;
  std::uint64_t steps_ = 0;
};

class RuleCounter : public Observer {
 public:
  using Counts = std::array<std::uint64_t, operational::rules.size()>;

  void conclude(const Judgment& /*judgment*/, Rule rule, Value /*v*/, StoreId /*S*/) override {
    count(rule);
  }
  void tail_premise(Rule rule, const Judgment& /*last_premise*/) override { count(rule); }

  const Counts& counts() const { return counts_; }

 private:
  void count(Rule rule) { ++counts_[static_cast<std::size_t>(rule)]; }

  Counts counts_{};
};

// Definition 4.2: the class of every value conforms to the static type of its expression.
class SoundnessMonitor : public Observer {
 public:
  void attach(Machine& machine) override { machine_ = &machine; }
  void conclude(const Judgment& judgment, Rule rule, Value v, StoreId S) override;

 private:
  Machine* machine_ = nullptr;
};

}  // namespace cool::interp
