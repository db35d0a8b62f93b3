// Expands pseudo-instructions into exactly the sequences that spim 8.0 uses. So addresses,
// instruction counts and what is left in $at are the same, and so are spim's bugs in corner cases.
#pragma once

#include "runtime/spim/assembler/builder.h"

namespace cool::spim {

// A register or an immediate. The immediate has a label only if that is not yet defined.
struct Operand {
  std::optional<Register> in_register;
  Value value = {};

  bool is_zero() const { return !in_register && !value.label && value.number == 0; }
};

struct Address {
  Value value;
  Register base = reg::zero;

  Address operator+(Word bytes) const { return {value + bytes, base}; }
};

// `addi` for `add`, `sll` for `sllv`, and so on; and the reverse. Other opcodes stay as they are.
Op immediate_form(Op op);
Op register_form(Op op);
bool is_zero_extended(Op op);

class Expander {
 public:
  explicit Expander(Builder& out) : out_(out) {}

  void load_number(Register d, Word number);
  void load_value(Register d, Value value);
  void load_upper(Register d, Value value);
  void load_address(Register d, Address address);
  // The register that holds the operand: $at if it is a number, or $zero if that will do.
  Register in_register(Operand x);
  Register in_register_even_zero(Operand x);

  // For `op` that has an immediate form.
  void arithmetic(Op op, Register d, Register s, Operand x);
  void rotate(Op toward, Register d, Register s, Operand x);
  void absolute(Register d, Register s);
  void multiply_checked(Op op, Register d, Register s, Operand x);
  void divide(Op op, Op take_result, Register d, Register s, Operand x);
  void set_if_equal(bool wanted, Register d, Register s, Register t);
  // If `s` equals `t`, sets `d` to 1 and skips the next instruction.
  void set_and_skip_if_equal(Register d, Register s, Register t);

  void load(Op op, Register d, Address address) { access(op, d, reg::zero, address); }
  void store(Op op, Register t, Address address) { access(op, reg::zero, t, address); }
  void load_unaligned_half(Op load_high_byte, Register d, Address address);
  void store_unaligned_half(Register t, Address address);

  void branch(Op op, Register s, Register t, Value target);
  void branch_on_equal(Op op, Register s, Operand x, Value target);
  // These branch if the truth of `s < x`, or of `s > x`, equals `wanted`.
  void branch_on_less(bool wanted, Op less, Register s, Operand x, Value target);
  void branch_on_greater(bool wanted, Op less, Register s, Operand x, Value target);

 private:
  void access(Op op, Register d, Register t, Address address);
  std::optional<Word> offset_from_gp(const Address& address);

  Builder& out_;
};

}  // namespace cool::spim
