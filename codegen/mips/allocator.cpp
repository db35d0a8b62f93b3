#include "codegen/mips/allocator.h"

#include <algorithm>

namespace cool::mips {

using ir::Value;

Allocator::Allocator(const ir::Program& program, const ir::Function& f,
                     const ir::Predecessors& predecessors, Data& data,
                     std::vector<Listing>& listings, std::function<void(Listing&)> check_stack)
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

Register Allocator::State::find(Value v) const {
  for (const Register r : allocatable) {
    if (holds[r] == v) return r;
  }
  return zero;
}

Register Allocator::State::find_free(Register preferred) const {
  return preferred != zero && !holds[preferred].exists() ? preferred : find(Value());
}

void Allocator::note_last_uses() {
  live_references_.clear();
  const auto note_entering = [&](Value v) {
    last_use_[v.index()] = 0;
    if (v.type == ir::Type::Ref && liveness_.is_used(v)) live_references_.push_back(v);
  };
  for (const Value v : liveness_.live_into(block_)) note_entering(v);
  for (const Value v : block().parameters) note_entering(v);

  std::uint32_t step = 0;
  for (const ir::Instruction& instruction : block().instructions) {
    ++step;
    if (instruction.result.exists()) last_use_[instruction.result.index()] = step;
    for (const Value v : instruction.operands) {
      if (v.is_temporary) last_use_[v.index()] = step;
    }
  }
  for (const ir::Id next : block().successors()) {
    for (const Value v : liveness_.live_into(next)) last_use_[v.index()] = step + 1;
  }
  step_ = 1;
}

void Allocator::fetch(const ir::Instruction& instruction) {
  for (const Value v : instruction.operands) is_operand_.set(state_.find(v));
  for (const Value v : instruction.operands) {
    if (!v.is_temporary || state_.find(v) != zero) continue;
    const Register r = take_register(v);
    code().load(r, frame_.slot(v).offset, sp);
    state_.put(r, v, true);
    is_operand_.set(r);
  }
}

void Allocator::release(const ir::Instruction& instruction) {
  is_operand_.reset();
  for (const Value v : instruction.operands) {
    if (!v.is_temporary || !dies(v)) continue;
    state_.put(state_.find(v), {});
    if (v.type != ir::Type::Ref) continue;
    const auto found = std::find(live_references_.rbegin(), live_references_.rend(), v);
    if (found != live_references_.rend()) live_references_.erase(std::prev(found.base()));
  }
}

Register Allocator::define(Value v) {
  const Register r = take_register(v);
  state_.put(r, v);
  hints_.note(v, r);
  return r;
}

void Allocator::finish(const ir::Instruction& instruction) {
  release(instruction);
  const Value v = instruction.result;
  if (v.exists() && dies(v)) state_.put(state_.find(v), {});
  if (v.type == ir::Type::Ref && !dies(v)) live_references_.push_back(v);
  ++step_;
}

// With none free, the value that lives longest gives way.
Register Allocator::take_register(Value v) {
  const Register preferred = hints_.preferred(v);
  Register r = state_.find_free(preferred);
  if (r != preferred && preferred != zero && !is_operand_[preferred] &&
      waits_for_a_call(state_.holds[preferred])) {
    r = preferred;
  } else if (r == zero) {
    const auto worth_evicting = [&](Register one) {
      return is_operand_[one] ? 0 : liveness_.interval(state_.holds[one]).last + 1;
    };
    r = *std::max_element(allocatable.begin(), allocatable.end(), [&](Register a, Register b) {
      return worth_evicting(a) < worth_evicting(b);
    });
  }
  if (state_.holds[r].exists()) save(r);
  return r;
}

// Whether a call is about to push the value out of its register, with no use on the way.
bool Allocator::waits_for_a_call(Value v) const {
  constexpr std::size_t lookahead = 8;
  const auto& all = block().instructions;
  for (std::size_t i = step_; i < std::min(all.size(), step_ + lookahead); ++i) {
    if (std::count(all[i].operands.begin(), all[i].operands.end(), v) > 0) return false;
    if (is_call(program_, all[i])) return true;
  }
  return false;
}

void Allocator::save(Register r) {
  if (state_.is_saved[r]) return;
  push_frame();
  code().store(r, frame_.slot(state_.holds[r]).offset, sp);
  state_.is_saved[r] = true;
}

void Allocator::push_frame() {
  if (std::exchange(state_.has_frame, true)) return;
  code().push_frame();
  check_stack_(code());
  code().store(ra, 0, sp);
}

void Allocator::pop_frame() {
  if (!std::exchange(state_.has_frame, false)) return;
  code().load(ra, 0, sp);
  code().pop_frame();
}

Location Allocator::location_of(Value v) {
  if (!v.is_temporary) return v;
  const Register r = state_.find(v);
  return r != zero ? Location(r) : Location(frame_.slot(v));
}

void Allocator::save_all_for_call() {
  push_frame();
  for (const Register r : allocatable) {
    if (state_.holds[r].exists() && !dies(state_.holds[r])) save(r);
  }
}

void Allocator::pass(const std::vector<Value>& arguments) {
  std::vector<Move> moves;
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    if (i < argument_registers.size()) {
      moves.push_back({argument_registers[i], location_of(arguments[i])});
      continue;
    }
    const auto extra = static_cast<std::int64_t>(i - argument_registers.size());
    if (extra == 0) code().op("la", t9, "rt.arguments");
    move_at_once({{t8, location_of(arguments[i])}}, code(), data_);
    code().store(t8, extra * layout::word, t9);
    data_.need_argument_area(arguments.size());
  }
  move_at_once(std::move(moves), code(), data_);
}

void Allocator::take_result(const ir::Instruction& instruction) {
  release(instruction);
  state_ = {.has_frame = true};
  if (instruction.result.exists()) state_.put(result_register, instruction.result);
}

std::vector<std::int64_t> Allocator::references() {
  std::vector<std::int64_t> offsets;
  for (const Value v : live_references_) {
    const Register r = state_.find(v);
    if (r == zero || state_.is_saved[r]) offsets.push_back(frame_.slot(v).offset);
    if (r != zero) offsets.push_back(-layout::word * r);
  }
  return offsets;
}

}  // namespace cool::mips
