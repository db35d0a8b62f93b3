// Register allocation between blocks. At a join point the allocator chooses one assignment of the
// registers, and resolves each incoming edge: it ends the predecessor with the spills, reloads and
// moves that lead to that assignment. These moves also carry out the phis.

#include "codegen/mips/register_allocator.h"

namespace cool::mips {

using ir::BlockId;
using ir::Value;

void RegisterAllocator::begin_block(BlockId id) {
  block_ = id;
  const std::span<const BlockId> from = predecessors_[id];
  if (id != ir::entry_block && f_.blocks[from.front()].terminator().op == ir::Op::Branch) {
    at_entry_[id] = at_exit_[from.front()];
    for (const Register r : allocatable) {
      const Value v = at_entry_[id].holds[r];
      if (v.exists() && !liveness_.is_live_in(id, v)) at_entry_[id].put(r, {});
    }
  } else if (id != ir::entry_block) {
    at_entry_[id] = choose_state_at_join();
    for (const BlockId one : from) {
      if (one < id) resolve_edge(one, id);
    }
  }
  state_ = at_entry_[id];
  writing_to_ = id;
  note_last_uses();
  if (id == ir::entry_block) receive_arguments();
}

void RegisterAllocator::end_block() {
  is_operand_.reset();
  at_exit_[block_] = state_;
  const ir::Instruction& last = block().terminator();
  if (last.op == ir::Op::Jump && last.targets[0] <= block_) resolve_edge(block_, last.targets[0]);
}

void RegisterAllocator::receive_arguments() {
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
auto RegisterAllocator::choose_state_at_join() -> State {
  const std::span<const BlockId> from = predecessors_[block_];
  const State& first = at_exit_[from.front()];
  State state = first;
  for (const BlockId one : from) {
    if (one >= block_) break;
    state.has_frame = state.has_frame || at_exit_[one].has_frame;
    for (const Register r : allocatable) {
      const Value v = state.holds[r];
      if (!v.exists()) continue;
      const Register there = liveness_.is_live_in(block_, v) ? at_exit_[one].find(v) : zero;
      state.holds[r] = there != zero ? v : Value();
      state.is_spilled[r] = state.is_spilled[r] && at_exit_[one].is_spilled[there];
    }
  }
  if (is_loop_header(predecessors_, block_)) prepare_for_loop(state, from.back());

  for (std::size_t i = 0; i < block().parameters.size(); ++i) {
    const Value parameter = block().parameters[i];
    if (!liveness_.is_used(parameter)) continue;
    const Register arrives_in = first.find(f_.blocks[from.front()].terminator().operands[i]);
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

// Hoists out of a loop the spills and reloads that every iteration would repeat. If the loop has a
// call, everything is spilled before it. If not, the values that it uses are loaded before it, for
// as long as there are registers to spare.
void RegisterAllocator::prepare_for_loop(State& state, BlockId last_block) {
  if (calls_before_[last_block.next()] > calls_before_[block_]) {
    state = {.has_frame = true};
    return;
  }
  constexpr std::uint32_t most_blocks = 32;
  constexpr int kept_for_the_body = 4;
  const auto is_free = [&](Register r) { return !state.holds[r].exists(); };
  auto room = std::ranges::count_if(allocatable, is_free) - std::ssize(block().parameters) -
              kept_for_the_body;
  const BlockId last = std::min(last_block, BlockId(block_.index + most_blocks));
  for (BlockId id = block_; id <= last; id = id.next()) {
    for (const ir::Instruction& instruction : f_.blocks[id].instructions) {
      for (const Value v : instruction.operands) {
        if (room <= 0) return;
        if (!v.is_temporary || !liveness_.is_live_in(block_, v) || state.find(v) != zero) continue;
        const Register r = state.find_free(zero);
        state.put(r, v);
        state.is_spilled[r] = true;
        --room;
      }
    }
  }
}

void RegisterAllocator::resolve_edge(BlockId from, BlockId to) {
  const State& goal = at_entry_[to];
  state_ = at_exit_[from];
  writing_to_ = from;
  if (goal.has_frame) push_frame();

  std::vector<Move> moves;
  for (const Register r : allocatable) {
    const Value here = state_.holds[r];
    if (here.exists() && liveness_.is_live_in(to, here)) {
      const Register there = goal.find(here);
      if (there == zero || goal.is_spilled[there]) spill(r);
    }
    const Value wanted = goal.holds[r];
    if (wanted.exists() && liveness_.is_live_in(to, wanted)) {
      moves.push_back({r, location_of(wanted)});
    }
  }
  const std::vector<Value>& parameters = f_.blocks[to].parameters;
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (!liveness_.is_used(parameters[i])) continue;
    const Register r = goal.find(parameters[i]);
    moves.push_back({r != zero ? Location(r) : Location(frame_.slot(parameters[i])),
                     location_of(f_.blocks[from].terminator().operands[i])});
  }
  parallel_move(std::move(moves), code(), data_);
  if (!goal.has_frame) pop_frame();
}

}  // namespace cool::mips
