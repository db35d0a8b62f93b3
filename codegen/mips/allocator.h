// The register allocator: a linear scan that goes along with the emitter. A value stays in its
// register until a call comes or the register is needed, is saved in the frame at most once on a
// path, and gets a register again at its next use. The frame itself is made only on the paths that
// need it. allocator.cpp works within a block, and joins.cpp between blocks.
#pragma once

#include <bitset>
#include <functional>

#include "codegen/mips/frame.h"
#include "codegen/mips/hints.h"

namespace cool::mips {

class Allocator {
 public:
  // The code of each block goes into its listing. `check_stack` follows each change of $sp.
  Allocator(const ir::Program& program, const ir::Function& f, const ir::Predecessors& predecessors,
            Data& data, std::vector<Listing>& listings, std::function<void(Listing&)> check_stack);

  // Blocks come in order. Beginning one completes the jumps that lead to it from earlier ones.
  void begin_block(ir::Id id);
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
  void save_all_for_call();
  void take_result(const ir::Instruction& instruction);

  void pop_frame();
  bool has_frame() const { return state_.has_frame; }
  std::int64_t frame_size() const { return frame_.size(); }

  // Where the live references are, as offsets from $sp; the collector puts register n at -4n.
  std::vector<std::int64_t> references();

 private:
  // A live value that is in no register is in its slot.
  struct State {
    std::array<ir::Value, 32> holds = {};
    std::bitset<32> is_saved = {};  // the value is in its slot too
    bool has_frame = false;

    Register find(ir::Value v) const;  // $zero if it is in none
    Register find_free(Register preferred) const;
    void put(Register r, ir::Value v, bool saved = false) { holds[r] = v, is_saved[r] = saved; }
  };

  Listing& code() { return listings_[writing_to_]; }
  const ir::Block& block() const { return f_.blocks[block_]; }
  bool dies(ir::Value v) const { return last_use_[v.index()] <= step_; }
  Location location_of(ir::Value v);
  Register take_register(ir::Value v);
  bool waits_for_a_call(ir::Value v) const;
  void save(Register r);
  void push_frame();
  void note_last_uses();

  // joins.cpp
  void receive_arguments();
  State choose_state_at_join();
  void prepare_for_loop(State& state, ir::Id last_block);
  void jump(ir::Id from, ir::Id to);

  const ir::Program& program_;
  const ir::Function& f_;
  const ir::Predecessors& predecessors_;
  Data& data_;
  std::vector<Listing>& listings_;
  std::function<void(Listing&)> check_stack_;
  ir::Liveness liveness_{f_, predecessors_};
  Frame frame_{f_, liveness_};
  Hints hints_{program_, f_};

  std::vector<State> at_entry_{f_.blocks.size()};
  std::vector<State> at_exit_{f_.blocks.size()};
  std::vector<std::size_t> calls_before_;  // by block
  State state_;
  ir::Id block_ = 0;
  ir::Id writing_to_ = 0;
  std::uint32_t step_ = 0;               // the instruction's number in its block, from 1
  std::vector<std::uint32_t> last_use_;  // a step of this block
  std::vector<ir::Value> live_references_;
  std::bitset<32> is_operand_;
};

}  // namespace cool::mips
