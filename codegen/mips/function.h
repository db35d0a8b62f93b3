// One function as assembly. function.cpp lays out its blocks, and instructions.cpp chooses the
// instructions. What rarely runs (errors, collections) stands after the last block.
#pragma once

#include "codegen/mips/allocator.h"

namespace cool::mips {

// Adds the function to `text`, and its call sites to `data`.
void emit_function(const ir::Program& program, ir::Id id, Data& data, Listing& text);

class FunctionEmitter {
 public:
  // A branch cannot reach across a long function, so there each one hops over a jump.
  FunctionEmitter(const ir::Program& program, ir::Id id, Data& data, bool is_long);

  std::size_t size() const;
  void append_to(Listing& text);

 private:
  // An operand, with its register if it is a temporary.
  struct Operand {
    ir::Value value;
    Register in;

    bool is_small() const { return value.is_constant() && fits_16_bits(value.number); }
  };

  struct Site {
    std::string return_address;
    bool has_frame;  // otherwise it has only the return address
    std::vector<std::int64_t> references;
  };

  void emit_block(ir::Id id);
  void quote_source(ir::SourceLine line);
  std::vector<ir::Id> skip_empty_blocks() const;
  void append_exit(Listing& text, ir::Id id, ir::Id next, const std::vector<ir::Id>& leads_to);
  std::string block_label(ir::Id id) const { return name_ + "." + std::to_string(id); }
  std::string fresh_label(std::string_view purpose);
  void branch(Listing& out, const Condition& condition, const std::string& target);

  // instructions.cpp
  void emit(const ir::Instruction& instruction);
  void compute(const ir::Instruction& instruction);
  void call(const ir::Instruction& instruction);
  void leave(const ir::Instruction& instruction);
  Register in_register(const Operand& operand, Register scratch);
  void add(Register to, Operand a, Operand b, bool subtracts);
  void divide(Register to, const Operand& a, const Operand& b);
  bool set_if_less(Register to, Operand a, ir::Relation relation, Operand b);
  void compare(Register to, const Operand& a, ir::Relation relation, const Operand& b);
  Condition condition(Operand a, ir::Relation relation, Operand b);
  void allocate(Register to, ir::Id tag, std::int64_t size, const std::vector<Operand>& fields);
  void box(Register to, const Operand& contents);
  void check_range(const std::vector<Operand>& operands);
  std::string failure(ir::Value place);

  Listing& code() { return blocks_[block_]; }

  const ir::Program& program_;
  const ir::Function& f_;
  Data& data_;
  std::string name_;
  bool is_long_;
  ir::Predecessors predecessors_ = find_predecessors(f_);
  std::vector<Listing> blocks_{f_.blocks.size()};
  std::vector<Condition> conditions_{f_.blocks.size()};  // of the blocks that end in a branch
  Listing rare_;
  std::vector<Site> sites_;
  std::vector<Site> rare_sites_;
  std::string on_stack_overflow_;
  Allocator allocator_;
  ir::Id block_ = 0;
  ir::SourceLine quoted_;
  int labels_ = 0;
};

}  // namespace cool::mips
