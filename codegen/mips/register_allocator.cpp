#include "codegen/mips/register_allocator.h"

namespace cool::mips {

using ir::Value;

RegisterAllocator::RegisterAllocator(const ir::Program& program, const ir::Function& f,
                                     const ir::Predecessors& predecessors, DataSegment& data,
                                     ir::ByBlock<Listing>& listings,
                                     std::function<void(Listing&)> check_stack)
    : program_(program),
      f_(f),
      predecessors_(predecessors),
      data_(data),
      listings_(listings),
      check_stack_(std::move(check_stack)),
      calls_before_{0},
      last_use_(f.temporary_count) {
  for (const ir::Block& each : f.blocks) {
    calls_before_.push_back(calls_before_.back());
    for (const auto& it : each.instructions) calls_before_.back() += is_call(program, it) ? 1 : 0;
  }
}

Register RegisterAllocator::State::find(Value v) const {
  for (const Register r : allocatable) {
    if (holds[r] == v) return r;
  }
  return zero;
}

Register RegisterAllocator::State::find_free(Register preferred) const {
  return preferred != zero && !holds[preferred].exists() ? preferred : find(Value());
}

// Step 0 is the start of the block, and a value that is live out is used one step past its end.
void RegisterAllocator::note_last_uses() {
  live_references_.clear();
  const auto note_entering = [&](Value v) {
    last_use_[v.index()] = 0;
    if (v.type == ir::Type::Ref && liveness_.is_used(v)) live_references_.push_back(v);
  };
  for (const Value v : liveness_.live_in(block_)) note_entering(v);
  for (const Value v : block().parameters) note_entering(v);

  std::uint32_t step = 0;
  for (const ir::Instruction& instruction : block().instructions) {
    ++step;
    if (instruction.result.exists()) last_use_[instruction.result.index()] = step;
    for (const Value v : instruction.operands) {
      if (v.is_temporary) last_use_[v.index()] = step;
    }
  }
  for (const ir::BlockId next : block().successors()) {
    for (const Value v : liveness_.live_in(next)) last_use_[v.index()] = step + 1;
  }
  step_ = 1;
}

void RegisterAllocator::fetch(const ir::Instruction& instruction) {
  for (const Value v : instruction.operands) is_operand_.set(state_.find(v));
  for (const Value v : instruction.operands) {
    if (!v.is_temporary || state_.find(v) != zero) continue;
    const Register r = allocate_register(v);
    code().load(r, frame_.slot(v).offset, sp);
    state_.put(r, v);
    state_.is_spilled[r] = true;
    is_operand_.set(r);
  }
}

void RegisterAllocator::release(const ir::Instruction& instruction) {
  is_operand_.reset();
  for (const Value v : instruction.operands) {
    if (!v.is_temporary || !dies(v)) continue;
    state_.put(state_.find(v), {});
    if (v.type != ir::Type::Ref) continue;
    const auto found = std::find(live_references_.rbegin(), live_references_.rend(), v);
    if (found != live_references_.rend()) live_references_.erase(std::prev(found.base()));
  }
}

Register RegisterAllocator::define(Value v) {
  const Register r = allocate_register(v);
  state_.put(r, v);
  hints_.note(v, r);
  return r;
}

void RegisterAllocator::finish(const ir::Instruction& instruction) {
  release(instruction);
  const Value v = instruction.result;
  if (v.exists() && dies(v)) state_.put(state_.find(v), {});
  if (v.type == ir::Type::Ref && !dies(v)) live_references_.push_back(v);
  ++step_;
}

// The hinted register is taken even from another value, if a call is about to spill that anyway.
// If no register is free, the value whose interval ends last is evicted, but never an operand.
Register RegisterAllocator::allocate_register(Value v) {
  const Register preferred = hints_.preferred(v);
  Register r = state_.find_free(preferred);
  if (r != preferred && preferred != zero && !is_operand_[preferred] &&
      waits_for_a_call(state_.holds[preferred])) {
    r = preferred;
  } else if (r == zero) {
    const auto worth_evicting = [&](Register one) {
      return is_operand_[one] ? 0 : liveness_.interval(state_.holds[one]).last + 1;
    };
    r = *std::ranges::max_element(allocatable, {}, worth_evicting);
  }
  if (state_.holds[r].exists()) spill(r);
  return r;
}

// Whether a call is about to push the value out of its register, with no use on the way.
bool RegisterAllocator::waits_for_a_call(Value v) const {
  constexpr std::size_t lookahead = 8;
  const auto& all = block().instructions;
  for (std::size_t i = step_; i < std::min(all.size(), step_ + lookahead); ++i) {
    if (std::ranges::count(all[i].operands, v) > 0) return false;
    if (is_call(program_, all[i])) return true;
  }
  return false;
}

void RegisterAllocator::spill(Register r) {
  if (state_.is_spilled[r]) return;
  push_frame();
  code().store(r, frame_.slot(state_.holds[r]).offset, sp);
  state_.is_spilled[r] = true;
}

void RegisterAllocator::push_frame() {
  if (state_.has_frame) return;
  state_.has_frame = true;
  code().push_frame();
  check_stack_(code());
  code().store(ra, 0, sp);
}

void RegisterAllocator::pop_frame() {
  if (!state_.has_frame) return;
  state_.has_frame = false;
  code().load(ra, 0, sp);
  code().pop_frame();
}

Location RegisterAllocator::location_of(Value v) {
  if (!v.is_temporary) return v;
  const Register r = state_.find(v);
  return r != zero ? Location(r) : Location(frame_.slot(v));
}

void RegisterAllocator::spill_all_for_call() {
  push_frame();
  for (const Register r : allocatable) {
    if (state_.holds[r].exists() && !dies(state_.holds[r])) spill(r);
  }
}

void RegisterAllocator::pass(const std::vector<Value>& arguments) {
  std::vector<Move> moves;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (i < argument_registers.size()) {
      moves.push_back({argument_registers[i], location_of(arguments[i])});
      continue;
    }
    const auto extra = static_cast<std::int64_t>(i - argument_registers.size());
    if (extra == 0) code().op("la", t9, "rt.arguments");
    parallel_move({{t8, location_of(arguments[i])}}, code(), data_);
    code().store(t8, extra * layout::word, t9);
    data_.need_argument_area(arguments.size());
  }
  parallel_move(std::move(moves), code(), data_);
}

void RegisterAllocator::take_result(const ir::Instruction& instruction) {
  release(instruction);
  state_ = {.has_frame = true};
  if (instruction.result.exists()) state_.put(result_register, instruction.result);
}

std::vector<std::int64_t> RegisterAllocator::references() {
  std::vector<std::int64_t> offsets;
  for (const Value v : live_references_) {
    const Register r = state_.find(v);
    if (r == zero || state_.is_spilled[r]) offsets.push_back(frame_.slot(v).offset);
    if (r != zero) offsets.push_back(-layout::word * r);
  }
  return offsets;
}

}  // namespace cool::mips
