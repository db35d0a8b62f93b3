// The register allocator: a linear scan that runs in step with instruction selection. A value stays
// in its register until a call comes or the register is needed. It is then spilled, at most once on
// a path, and reloaded at its next use. The frame is shrink-wrapped: only the paths that need one
// push it. This file's .cpp works within a block, and edge_resolution.cpp between blocks.
#pragma once

#include <bitset>
#include <functional>

#include "codegen/mips/frame.h"
#include "codegen/mips/hints.h"

namespace cool::mips {

class RegisterAllocator {
 public:
  // The code of each block goes into its listing. `check_stack` follows each change of $sp.
  RegisterAllocator(const ir::Program& program, const ir::Function& f,
                    const ir::Predecessors& predecessors, DataSegment& data,
                    ir::ByBlock<Listing>& listings, std::function<void(Listing&)> check_stack);

  // Blocks come in order. Beginning one completes the jumps that lead to it from earlier ones.
  void begin_block(ir::BlockId id);
  void end_block();

  // An instruction that is no call: fetch the operands, define the result, finish. With `release`
  // before `define`, the result may take the register of an operand that dies.
  void fetch(const ir::Instruction& instruction);
  Register register_of(ir::Value v) const { return state_.find(v); }
  void release(const ir::Instruction& instruction);
  Register define(ir::Value v);
  void finish(const ir::Instruction& instruction);

  // A call: pass the operands, take the result, finish.
  void pass(const std::vector<ir::Value>& arguments);
  void spill_all_for_call();
  void take_result(const ir::Instruction& instruction);

  void pop_frame();
  bool has_frame() const { return state_.has_frame; }
  std::int64_t frame_size() const { return frame_.size(); }

  // The stack map: where the live references are, as offsets from $sp. The collector stores
  // register n at offset -4n, so a reference in a register is named in the same way.
  std::vector<std::int64_t> references();

 private:
  // What each register holds. A live value that is in no register is in its spill slot.
  struct State {
    std::array<ir::Value, 32> holds = {};
    std::bitset<32> is_spilled = {};  // the value is in its slot too
    bool has_frame = false;

    Register find(ir::Value v) const;  // $zero if it is in none
    Register find_free(Register preferred) const;
    // Sets what `r` holds: a value whose spill slot is not up to date, or nothing.
    void put(Register r, ir::Value v) {
      holds[r] = v;
      is_spilled[r] = false;
    }
  };

  Listing& code() { return listings_[writing_to_]; }
  const ir::Block& block() const { return f_.blocks[block_]; }
  bool dies(ir::Value v) const { return last_use_[v.index()] <= step_; }
  Location location_of(ir::Value v);
  Register allocate_register(ir::Value v);
  bool waits_for_a_call(ir::Value v) const;
  void spill(Register r);
  void push_frame();
  void note_last_uses();

  // edge_resolution.cpp
  void receive_arguments();
  State choose_state_at_join();
  void prepare_for_loop(State& state, ir::BlockId last_block);
  void resolve_edge(ir::BlockId from, ir::BlockId to);

  const ir::Program& program_;
  const ir::Function& f_;
  const ir::Predecessors& predecessors_;
  DataSegment& data_;
  ir::ByBlock<Listing>& listings_;
  std::function<void(Listing&)> check_stack_;
  ir::Liveness liveness_{f_, predecessors_};
  Frame frame_{f_, liveness_};
  Hints hints_{program_, f_};

  ir::ByBlock<State> at_entry_{f_.blocks.size()};
  ir::ByBlock<State> at_exit_{f_.blocks.size()};
  ir::ByBlock<std::size_t> calls_before_;  // with one more entry, for the end of the function
  State state_;
  ir::BlockId block_;
  ir::BlockId writing_to_;               // an earlier block, while an edge from it is resolved
  std::uint32_t step_ = 0;               // the instruction's number in its block, from 1
  std::vector<std::uint32_t> last_use_;  // a step of this block
  std::vector<ir::Value> live_references_;
  std::bitset<32> is_operand_;
};

}  // namespace cool::mips
