// What stands above a node's bar. Rules are tried and given up, so this is written only when the
// rule is certain, from what its instructions left in the registers.
#pragma once

#include "rulebook/derive/display_names.h"
#include "rulebook/machine/failure.h"

namespace cool::rulebook {

// A judgment that was derived for a premise of some rule.
struct DerivedPremise {
  Register result;  // of the premise's instruction
  derivation::Node node;
  derivation::Formula definition = {};  // of an environment that it is the first to use
  std::int64_t store_before = 0;        // serial numbers
  std::int64_t store_after = 0;
};

class PremiseWriter {
 public:
  PremiseWriter(derivation::Node& node, Registers registers, DisplayNames& names,
                std::int64_t& store)
      : node_(node), registers_(registers), names_(names), store_(store) {}

  // Those of the rule up to where the attempt stopped. `output` is what a built-in method wrote.
  void write(const Attempt& attempt, std::vector<DerivedPremise>& derived, std::string output = {});
  void add(DerivedPremise premise);

  // A rule may go on from an older store. A reader then no longer knows what the locations hold.
  void go_on_from(std::int64_t store);

 private:
  void add(derivation::Condition condition);
  void write_update(const Instruction& it);
  void write_condition(const Attempt& attempt, std::size_t line, derivation::Change change);
  void write_mismatch(const Attempt& attempt);
  std::vector<derivation::Cell> cells(const Value& v, const Value& l);

  derivation::Node& node_;
  Registers registers_;
  DisplayNames& names_;
  std::int64_t& store_;  // the last that the node has shown; 0 in a type derivation
};

// Not if it only computes a value, or says what kind of thing something is.
bool is_worth_writing(const Judgment& condition, const Rule& rule);

// `v1/l1, v2/l2`
derivation::Formula updates_of(const std::vector<derivation::Cell>& cells, std::size_t most);

}  // namespace cool::rulebook
