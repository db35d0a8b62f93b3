#include "interp/derive/location_ids.h"

namespace cool::interp {

void LocationIds::attach(Machine& machine) {
  stack_ = &machine.locals();
  for (const Formal& x : machine.global_variables) locals_.push_back({&x.id, count_++});
}

void LocationIds::note(const Fact& fact) {
  if (const auto* made = std::get_if<fact::Allocated>(&fact);
      made != nullptr && is_local(made->l.data())) {
    locals_.resize(offset(made->l.data()));
    for (std::size_t i = 0; i < made->l.size(); ++i) locals_.push_back({nullptr, count_++});
  } else if (const auto* bound = std::get_if<fact::Bound>(&fact)) {
    locals_[offset(bound->l)].id = &bound->id;
  } else if (const auto* entered = std::get_if<fact::Entered>(&fact)) {
    for (const Formal& x : entered->x) locals_[offset(entered->l.data()) + x.id.slot].id = &x.id;
  }
}

LocationId LocationIds::of(Location l) const {
  if (l >= stack_->bottom() && offset(l) < locals_.size())
    return {Value::Void(), locals_[offset(l)].number};
  auto* owner = static_cast<Object*>(Heap::start_of(l));
  return {Value(owner), static_cast<std::uint64_t>(l - owner->attributes())};
}

}  // namespace cool::interp
