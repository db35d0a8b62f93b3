#include "codegen/mips/parallel_move.h"

namespace cool::mips {
namespace {

void move_one(const Location& to, const Location& from, Listing& code, DataSegment& data) {
  if (const auto* slot = std::get_if<SpillSlot>(&to)) {
    const auto* source = std::get_if<Register>(&from);
    if (source == nullptr) move_one(t8, from, code, data);
    code.store(source != nullptr ? *source : t8, slot->offset, sp);
  } else if (const auto* source = std::get_if<Register>(&from)) {
    code.op("move", std::get<Register>(to), *source);
  } else if (const auto* saved = std::get_if<SpillSlot>(&from)) {
    code.load(std::get<Register>(to), saved->offset, sp);
  } else {
    data.load(code, std::get<Register>(to), std::get<ir::Value>(from));
  }
}

}  // namespace

void parallel_move(std::vector<Move> moves, Listing& code, DataSegment& data) {
  std::erase_if(moves, [](const Move& move) { return move.to == move.from; });
  const auto is_still_read = [&](const Move& move) {
    return std::ranges::find(moves, move.to, &Move::from) != moves.end();
  };
  while (!moves.empty()) {
    auto ready = std::ranges::find_if_not(moves, is_still_read);
    if (ready == moves.end()) {  // only cycles are left: break one with a scratch register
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
