#include "codegen/mips/moves.h"

#include <algorithm>

namespace cool::mips {
namespace {

void move_one(const Location& to, const Location& from, Listing& code, Data& data) {
  if (const auto* slot = std::get_if<InFrame>(&to)) {
    const auto* source = std::get_if<Register>(&from);
    if (source == nullptr) move_one(t8, from, code, data);
    code.store(source != nullptr ? *source : t8, slot->offset, sp);
  } else if (const auto* source = std::get_if<Register>(&from)) {
    code.op("move", std::get<Register>(to), *source);
  } else if (const auto* saved = std::get_if<InFrame>(&from)) {
    code.load(std::get<Register>(to), saved->offset, sp);
  } else {
    data.load(code, std::get<Register>(to), std::get<ir::Value>(from));
  }
}

}  // namespace

void move_at_once(std::vector<Move> moves, Listing& code, Data& data) {
  std::erase_if(moves, [](const Move& move) { return move.to == move.from; });
  const auto is_still_read = [&](const Move& move) {
    return std::any_of(moves.begin(), moves.end(),
                       [&](const Move& other) { return other.from == move.to; });
  };
  while (!moves.empty()) {
    auto ready = std::find_if_not(moves.begin(), moves.end(), is_still_read);
    if (ready == moves.end()) {  // only cycles are left: one value steps aside
      ready = moves.begin();
      move_one(t9, ready->to, code, data);
      for (Move& other : moves) {
        if (other.from == ready->to) other.from = t9;
      }
    }
    move_one(ready->to, ready->from, code, data);
    moves.erase(ready);
  }
}

}  // namespace cool::mips
