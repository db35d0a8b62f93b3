// How the rules report to observers without knowing of them. Each Store and Env carries a tracer.
// In a plain run that is an empty struct whose functions do nothing, so the compiler removes it. In
// an observed run it has the number of its store or environment, and passes each fact on.
#pragma once

#include <stdexcept>

#include "interp/observers/observer.h"

namespace cool::interp {

// The state of one observed run. The audience has the functions of an Observer.
template <class Audience>
struct Trace {
  Audience& audience;
  Machine& machine;
  StoreId store = 0;
  EnvId newest_env = 0;
  Rule rule = Rule::Self;  // by which the latest judgment holds
};

// ... : v, S
struct Conclusion {
  Value v;
  StoreId S;
};

struct Plain {
  static constexpr bool is_observed = false;

  void require_current_store() const {}
  Plain next_store() const { return {}; }
  Plain next_env() const { return {}; }
  std::uint64_t number() const { return 0; }
  template <class AnyFact>
  void tell(const AnyFact& /*fact*/) const {}
};

template <class Audience>
struct Observed {
  static constexpr bool is_observed = true;

  // There is one mutable heap, so a rule that used a superseded store would see the wrong values.
  void require_current_store() const {
    if (id != trace->store) throw std::logic_error("a rule used a superseded store");
  }
  Observed next_store() const { return {trace, ++trace->store}; }
  Observed next_env() const { return {trace, ++trace->newest_env}; }
  std::uint64_t number() const { return id; }
  void tell(const auto& fact) const { trace->audience.establish(fact); }

  Trace<Audience>* trace;
  std::uint64_t id;
};

}  // namespace cool::interp
