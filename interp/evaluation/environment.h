// E, the environment (manual, 13.1). The checker has resolved each identifier to a slot, among the
// attributes of one object or the locals of one call, so E is only where those two rows begin.
#pragma once

#include <cassert>

#include "interp/observers/tracer.h"
#include "interp/specialise/views.h"

namespace cool::interp {

template <class Tracer>
struct BasicEnv {
  // E(Id)
  Location operator()(const Identifier& id) const {
    const Location l = (*this)(view::Place::of(id));
    tracer.tell(fact::Located{id, l, owner});
    return l;
  }
  Location operator()(view::Place id) const {
    return (id.is_attribute ? reinterpret_cast<Location>(owner.as_object()) : locals) + id.offset;
  }

  // E[l/Id]. Locals are allocated in the order of their slots, so `l` is already in place.
  [[nodiscard]] BasicEnv with(Location l, const Identifier& id) const {
    assert(l == locals + id.slot);
    const BasicEnv extended{owner, locals, tracer.next_env()};
    tracer.tell(fact::Bound{id, l, extended.tracer.number()});
    return extended;
  }

  // [a1 : la1, ..., am : lam, x1 : l1, ..., xn : ln], where v = X(a1 = la1, ..., am = lam).
  [[nodiscard]] BasicEnv replaced_by(Value v, std::span<const Formal> x, Locations l) const {
    const BasicEnv replaced{v, l.data(), tracer.next_env()};
    tracer.tell(fact::Entered{v, x, l, replaced.tracer.number()});
    return replaced;
  }

  Value owner;
  Location locals;
  [[no_unique_address]] Tracer tracer;
};

}  // namespace cool::interp
