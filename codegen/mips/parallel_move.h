// Parallel moves, which read all their sources before they write: arguments into their registers,
// or values into a block's parameters. They are put in an order in which none overwrites a source
// that is still needed.
#pragma once

#include <variant>

#include "codegen/mips/data_segment.h"

namespace cool::mips {

struct SpillSlot {
  std::int64_t offset;

  bool operator==(const SpillSlot&) const = default;
};

// Only a source may be a constant.
using Location = std::variant<Register, SpillSlot, ir::Value>;

struct Move {
  Location to;
  Location from;
};

// Uses $t8, $t9 and $v1.
void parallel_move(std::vector<Move> moves, Listing& code, DataSegment& data);

}  // namespace cool::mips
