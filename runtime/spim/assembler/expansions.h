// Pseudo-instructions, as the very sequences that spim 8.0 makes of them: so addresses, counts of
// instructions, and what is left in $at are the same, and so are spim's mistakes in the corners.
#pragma once

#include "runtime/spim/assembler/builder.h"

namespace cool::spim {

// A register, or else a value. That has a label only if the label is not yet defined.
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

// Of `add`, `and`, `sllv` and the others that have a twin with a constant operand.
Op immediate_twin(Op op);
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

  // For `op` with an immediate twin.
  void arithmetic(Op op, Register d, Register s, Operand x);
  void rotate(Op toward, Register d, Register s, Operand x);
  void absolute(Register d, Register s);
  void multiply_checked(Op op, Register d, Register s, Operand x);
  void divide(Op op, Op take_result, Register d, Register s, Operand x);
  void set_if_equal(bool wanted, Register d, Register s, Register t);
  void set_if_at_most(Op less, Register d, Register s, Register t);
  void set_if_at_least(Op less, Register d, Register s, Register t);

  void load(Op op, Register d, Address address) { access(op, d, reg::zero, address); }
  void store(Op op, Register t, Address address) { access(op, reg::zero, t, address); }
  void load_unaligned_half(Op load_high_byte, Register d, Address address);
  void store_unaligned_half(Register t, Address address);

  void branch(Op op, Register s, Register t, Value target);
  void branch_on_equal(Op op, Register s, Operand x, Value target);
  // Branches if `s < x`, or `s > x`, has the wanted truth.
  void branch_on_less(bool wanted, Op less, Register s, Operand x, Value target);
  void branch_on_greater(bool wanted, Op less, Register s, Operand x, Value target);

 private:
  void set_and_skip_if_equal(Register d, Register s, Register t);
  void access(Op op, Register d, Register t, Address address);
  std::optional<Word> offset_from_gp(const Address& address);

  Builder& out_;
};

}  // namespace cool::spim
