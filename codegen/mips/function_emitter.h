// One function as assembly. This file's .cpp lays out the blocks, and instruction_selection.cpp
// fills them. Cold code, for errors and collections, is put after the last block.
#pragma once

#include "codegen/mips/register_allocator.h"

namespace cool::mips {

// Adds the function to `text`, and its call sites to `data`.
void emit_function(const ir::Program& program, ir::FunctionId id, DataSegment& data, Listing& text);

class FunctionEmitter {
 public:
  // A conditional branch cannot reach across a long function. There each one is relaxed into the
  // opposite branch over a jump.
  enum class Branches { Short, Relaxed };

  FunctionEmitter(const ir::Program& program, ir::FunctionId id, DataSegment& data,
                  Branches branches);

  std::size_t size() const;
  void append_to(Listing& text);

 private:
  // An operand, with its register if it is a temporary.
  struct Operand {
    ir::Value value;
    Register in;

    bool is_small() const { return value.is_constant() && fits_16_bits(value.number); }
  };

  // A call during which the collector may run.
  struct Safepoint {
    Label return_address;
    bool has_frame;  // otherwise it has only the return address
    std::vector<std::int64_t> references;
  };

  void emit_block(ir::BlockId id);
  void quote_source(ir::SourceLine line);
  ir::ByBlock<ir::BlockId> skip_empty_blocks() const;
  void append_terminator(Listing& text, ir::BlockId id, ir::BlockId next,
                         const ir::ByBlock<ir::BlockId>& leads_to);
  bool is_worth_copying(ir::BlockId id) const;
  Label block_label(ir::BlockId id) const { return {name_, "", id.index}; }
  Label stack_overflow();
  void check_stack(Listing& out);
  Label fresh_label(std::string_view purpose) { return {name_, purpose, ++labels_}; }
  void branch(Listing& out, const Condition& condition, const Label& target);

  // instruction_selection.cpp
  void emit(const ir::Instruction& instruction);
  void compute(const ir::Instruction& instruction);
  void call(const ir::Instruction& instruction);
  void terminate(const ir::Instruction& instruction);
  Register in_register(const Operand& operand, Register scratch);
  void add(Register to, Operand a, ir::Op op, Operand b);
  void divide(Register to, const Operand& a, ir::Op op, const Operand& b);
  bool set_if_less(Register to, Operand a, ir::Relation relation, Operand b);
  void compare(Register to, const Operand& a, ir::Relation relation, const Operand& b);
  Condition condition(Operand a, ir::Relation relation, Operand b);
  void allocate(Register to, ir::ClassId tag, std::int64_t size,
                const std::vector<Operand>& fields);
  void box(Register to, const Operand& contents);
  void character(Register to, const Operand& string, const Operand& position);
  void check_range(const std::vector<Operand>& operands);
  Label failure(ir::Value place);

  Listing& code() { return blocks_[block_]; }

  const ir::Program& program_;
  const ir::Function& f_;
  DataSegment& data_;
  std::string_view name_;
  Branches branches_;
  ir::Predecessors predecessors_{f_};
  ir::ByBlock<Listing> blocks_{f_.blocks.size()};
  ir::ByBlock<Condition> conditions_{f_.blocks.size()};  // of the blocks that end in a branch
  Listing cold_;
  std::vector<Safepoint> safepoints_;
  std::vector<Safepoint> cold_safepoints_;
  bool checks_stack_ = false;
  RegisterAllocator allocator_;
  ir::BlockId block_;
  ir::SourceLine quoted_;
  int labels_ = 0;
};

}  // namespace cool::mips
