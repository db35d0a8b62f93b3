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
  void note(const Fact& fact);

  LocationId of(Location l) const;
  const Identifier& name_of(Location local) const { return *locals_[offset(local)].id; }
  std::uint64_t next_number() const { return count_; }

 private:
  struct Local {
    const Identifier* id;
    std::uint64_t number;
  };

  std::size_t offset(Location l) const { return static_cast<std::size_t>(l - stack_->bottom()); }
  bool is_local(Location l) const { return l >= stack_->bottom() && l <= stack_->top(); }

  const ValueStack* stack_ = nullptr;
  std::vector<Local> locals_;
  std::uint64_t count_ = 0;
};

}  // namespace cool::interp
