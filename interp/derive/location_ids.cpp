#include "interp/derive/location_ids.h"

namespace cool::interp {

void LocationIds::attach(Machine& machine) {
  stack_ = &machine.locals();
  for (const Formal& x : machine.global_variables) locals_.push_back({&x.id, count_++});
}

void LocationIds::note(const fact::Allocated& it) {
  if (!is_local(it.l.data())) return;
  const std::size_t end = offset(it.l.data()) + it.l.size();
  if (locals_.size() < end) locals_.resize(end);
  for (Value& cell : it.l) locals_[offset(&cell)] = {nullptr, count_++};
}

void LocationIds::note(const fact::Entered& it) {
  for (const Formal& x : it.x) locals_[offset(it.l.data()) + x.id.slot].id = &x.id;
}

LocationId LocationIds::of_attribute(Location l) {
  auto* owner = static_cast<Object*>(Heap::start_of(l));
  return {Value(owner), static_cast<std::uint64_t>(l - owner->attributes())};
}

}  // namespace cool::interp
