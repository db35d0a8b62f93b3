// Identities for locations, which outlast their cells. A local variable's cell is used again and
// again, so each use of it gets a number; an attribute is known by its object.
#pragma once

#include "interp/machine/machine.h"

namespace cool::interp {

struct LocationId {
  Value owner;          // void for a local variable
  std::uint64_t index;  // the attribute's slot, or the variable's number

  bool operator==(const LocationId&) const = default;
};

class LocationIds {
 public:
  void attach(Machine& machine);
  void note(const fact::Allocated& it);
  void note(const fact::Bound& it) { locals_[offset(it.l)].id = &it.id; }
  void note(const fact::Entered& it);
  void note(const auto& /*other*/) {}

  LocationId of(Location l) const { return is_numbered(l) ? of_local(l) : of_attribute(l); }
  LocationId of(const fact::Located& it) const {
    return it.id.is_attribute ? LocationId{it.so, it.id.slot} : of_local(it.l);
  }
  const Identifier& name_of(Location local) const { return *locals_[offset(local)].id; }
  std::uint64_t next_number() const { return count_; }

 private:
  struct Local {
    const Identifier* id;
    std::uint64_t number;
  };

  LocationId of_local(Location l) const { return {Value::Void(), locals_[offset(l)].number}; }
  static LocationId of_attribute(Location l);
  std::size_t offset(Location l) const { return static_cast<std::size_t>(l - stack_->bottom()); }
  bool is_local(Location l) const { return l >= stack_->bottom() && l <= stack_->top(); }
  bool is_numbered(Location l) const { return l >= stack_->bottom() && offset(l) < locals_.size(); }

  const ValueStack* stack_ = nullptr;
  std::vector<Local> locals_;
  std::uint64_t count_ = 0;
};

}  // namespace cool::interp
