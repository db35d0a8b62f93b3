// Moves that happen at once: arguments into their registers, or values into a block's parameters.
#pragma once

#include <variant>

#include "codegen/mips/data.h"

namespace cool::mips {

struct InFrame {
  std::int64_t offset;

  bool operator==(const InFrame&) const = default;
};

// Only a source may be a constant.
using Location = std::variant<Register, InFrame, ir::Value>;

struct Move {
  Location to;
  Location from;
};

// Uses $t8, $t9 and $v1.
void move_at_once(std::vector<Move> moves, Listing& code, Data& data);

}  // namespace cool::mips
