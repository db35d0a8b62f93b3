// What an observed run keeps beside the machine: its observers, and the numbers of the current
// store and the newest environment.
#pragma once

#include <stdexcept>
#include <vector>

#include "interp/observers/observer.h"

namespace cool::interp {

struct Witness {
  std::vector<Observer*> observers;
  StoreId store = 0;
  EnvId newest_env = 0;
  Rule rule = Rule::Self;  // by which the latest judgment holds

  void tell(const Fact& fact) const {
    for (Observer* observer : observers) observer->establish(fact);
  }
};

// A Store and an Env each carry a stamp. In a plain run it is empty, and all that it does is
// nothing.
struct Plain {
  static constexpr bool is_observed = false;

  void require_current_store() const {}
  Plain next_store() const { return {}; }
  Plain next_env() const { return {}; }
  std::uint64_t number() const { return 0; }
  template <class AnyFact>
  void tell(const AnyFact& /*fact*/) const {}
};

struct Observed {
  static constexpr bool is_observed = true;

  // There is one mutable heap, so a rule that used a superseded store would see the wrong values.
  void require_current_store() const {
    if (id != witness->store) throw std::logic_error("a rule used a superseded store");
  }
  Observed next_store() const { return {witness, ++witness->store}; }
  Observed next_env() const { return {witness, ++witness->newest_env}; }
  std::uint64_t number() const { return id; }
  void tell(const Fact& fact) const { witness->tell(fact); }

  Witness* witness;
  std::uint64_t id;
};

}  // namespace cool::interp
