// The allocator between blocks. Where paths meet it chooses one state of the registers, and adds to
// the end of each path the moves that bring that state about.
#include <algorithm>

#include "codegen/mips/allocator.h"

namespace cool::mips {

using ir::Id;
using ir::Value;

void Allocator::begin_block(Id id) {
  block_ = id;
  const std::vector<Id>& from = predecessors_[id];
  if (id > 0 && f_.blocks[from.front()].exit().op == ir::Op::Branch) {
    at_entry_[id] = at_exit_[from.front()];
    for (const Register r : allocatable) {
      const Value v = at_entry_[id].holds[r];
      if (v.exists() && !liveness_.is_live_into(id, v)) at_entry_[id].put(r, {});
    }
  } else if (id > 0) {
    at_entry_[id] = choose_state_at_join();
    for (const Id one : from) {
      if (one < id) jump(one, id);
    }
  }
  state_ = at_entry_[id];
  writing_to_ = id;
  note_last_uses();
  if (id == 0) receive_arguments();
}

void Allocator::end_block() {
  is_operand_.reset();
  at_exit_[block_] = state_;
  const ir::Instruction& exit = block().exit();
  if (exit.op == ir::Op::Jump && exit.targets[0] <= block_) jump(block_, exit.targets[0]);
}

void Allocator::receive_arguments() {
  for (std::size_t i = 0; i < f_.parameters().size(); ++i) {
    const Value v = f_.parameters()[i];
    if (!liveness_.is_used(v)) continue;
    if (i < argument_registers.size()) {
      state_.put(argument_registers[i], v);
    } else {
      const Register r = define(v);
      code().op("la", r, "rt.arguments");
      code().load(r, static_cast<std::int64_t>(i - argument_registers.size()) * layout::word, r);
    }
  }
}

// A value keeps a register if it has one on every path.
auto Allocator::choose_state_at_join() -> State {
  const std::vector<Id>& from = predecessors_[block_];
  const State& first = at_exit_[from.front()];
  State state = first;
  for (const Id one : from) {
    if (one >= block_) break;
    state.has_frame = state.has_frame || at_exit_[one].has_frame;
    for (const Register r : allocatable) {
      const Value v = state.holds[r];
      if (!v.exists()) continue;
      const Register there = liveness_.is_live_into(block_, v) ? at_exit_[one].find(v) : zero;
      state.put(r, there != zero ? v : Value(), state.is_saved[r] && at_exit_[one].is_saved[there]);
    }
  }
  if (from.back() >= block_) prepare_for_loop(state, from.back());

  for (std::size_t i = 0; i < block().parameters.size(); ++i) {
    const Value parameter = block().parameters[i];
    if (!liveness_.is_used(parameter)) continue;
    const Register arrives_in = first.find(f_.blocks[from.front()].exit().operands[i]);
    const bool may_stay = arrives_in != zero && !state.holds[arrives_in].exists();
    const Register r = may_stay ? arrives_in : state.find_free(hints_.preferred(parameter));
    if (r == zero) {
      state.has_frame = true;
    } else {
      state.put(r, parameter);
      hints_.note(parameter, r);
    }
  }
  return state;
}

// Saves and loads that every iteration of the loop would repeat are done once, before it.
void Allocator::prepare_for_loop(State& state, Id last_block) {
  if (calls_before_[last_block + 1] > calls_before_[block_]) {
    state = {.has_frame = true};
    return;
  }
  constexpr Id most_blocks = 32;
  auto room = std::count_if(allocatable.begin(), allocatable.end(),
                            [&](Register r) { return !state.holds[r].exists(); }) -
              std::ssize(block().parameters) - 4;
  for (Id id = block_; id <= std::min(last_block, block_ + most_blocks); ++id) {
    for (const ir::Instruction& instruction : f_.blocks[id].instructions) {
      for (const Value v : instruction.operands) {
        if (room <= 0) return;
        if (!v.is_temporary || !liveness_.is_live_into(block_, v) || state.find(v) != zero)
          continue;
        state.put(state.find_free(zero), v, true);
        --room;
      }
    }
  }
}

void Allocator::jump(Id from, Id to) {
  const State& goal = at_entry_[to];
  state_ = at_exit_[from];
  writing_to_ = from;
  if (goal.has_frame) push_frame();

  std::vector<Move> moves;
  for (const Register r : allocatable) {
    const Value here = state_.holds[r];
    if (here.exists() && liveness_.is_live_into(to, here)) {
      const Register there = goal.find(here);
      if (there == zero || goal.is_saved[there]) save(r);
    }
    const Value wanted = goal.holds[r];
    if (wanted.exists() && liveness_.is_live_into(to, wanted)) {
      moves.push_back({r, location_of(wanted)});
    }
  }
  const std::vector<Value>& parameters = f_.blocks[to].parameters;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (!liveness_.is_used(parameters[i])) continue;
    const Register r = goal.find(parameters[i]);
    moves.push_back({r != zero ? Location(r) : Location(frame_.slot(parameters[i])),
                     location_of(f_.blocks[from].exit().operands[i])});
  }
  move_at_once(std::move(moves), code(), data_);
  if (!goal.has_frame) pop_frame();
}

}  // namespace cool::mips
