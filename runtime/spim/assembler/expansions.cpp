// The sequences of the pseudo-instructions.
#include "runtime/spim/assembler/expansions.h"

namespace cool::spim {

using reg::at;
using reg::zero;

namespace {

bool fits_unsigned(Word number) { return number <= 0xffff; }
bool fits_signed(Word number) { return fits_unsigned(number + 0x8000); }

constexpr std::pair<Op, Op> register_and_immediate_forms[] = {
    {Op::Addu, Op::Addiu}, {Op::Add, Op::Addi}, {Op::And, Op::Andi},   {Op::Or, Op::Ori},
    {Op::Xor, Op::Xori},   {Op::Slt, Op::Slti}, {Op::Sltu, Op::Sltiu}, {Op::Sllv, Op::Sll},
    {Op::Srlv, Op::Srl},   {Op::Srav, Op::Sra}};

std::pair<Op, Op> both_forms(Op op) {
  for (const auto& forms : register_and_immediate_forms) {
    if (op == forms.first || op == forms.second) return forms;
  }
  return {op, op};
}

}  // namespace

Op register_form(Op op) { return both_forms(op).first; }
Op immediate_form(Op op) { return both_forms(op).second; }

bool is_zero_extended(Op op) { return op == Op::And || op == Op::Or || op == Op::Xor; }

void Expander::load_number(Register d, Word number) {
  if (fits_unsigned(number)) return out_.emit(Op::Ori, d, zero, zero, number);
  if ((number & 0xffff) == 0) return out_.emit(Op::Lui, d, zero, zero, number);
  out_.emit(Op::Lui, at, zero, zero, number & 0xffff0000);
  out_.emit(Op::Ori, d, at, zero, number & 0xffff);
}

void Expander::load_value(Register d, Value value) {
  if (!value.label) return load_number(d, value.number);
  out_.emit(Op::Lui, at, zero, zero, RelocKind::High, value);
  out_.emit(Op::Ori, d, at, zero, RelocKind::Low, value);
}

// A value that is too large for `lui` is loaded as it is.
void Expander::load_upper(Register d, Value value) {
  if (value.label || !fits_unsigned(value.number)) return load_value(d, value);
  out_.emit(Op::Lui, d, zero, zero, value.number << 16);
}

std::optional<Word> Expander::offset_from_gp(const Address& address) {
  if (!address.value.label || address.base != zero) return std::nullopt;
  const Symbol& symbol = out_.symbols[*address.value.label];
  const Word offset = symbol.value + address.value.number - initial_gp;
  return symbol.is_small_data && fits_signed(offset) ? std::optional(offset) : std::nullopt;
}

void Expander::load_address(Register d, Address address) {
  if (const auto offset = offset_from_gp(address))
    return out_.emit(Op::Addi, d, reg::gp, zero, *offset);
  const Value value = out_.evaluated(address.value);
  if (address.base == zero) return load_value(d, value);
  arithmetic(Op::Add, d, address.base, {{}, value});
}

Register Expander::in_register(Operand x) { return x.is_zero() ? zero : in_register_even_zero(x); }

Register Expander::in_register_even_zero(Operand x) {
  if (x.in_register) return *x.in_register;
  load_value(at, x.value);
  return at;
}

void Expander::arithmetic(Op op, Register d, Register s, Operand x) {
  if (x.in_register) return out_.emit(op, d, s, *x.in_register);
  const auto [number, label] = x.value;
  if (!label && (is_zero_extended(op) ? fits_unsigned(number) : fits_signed(number)))
    return out_.emit(immediate_form(op), d, s, zero, number);
  if (s == zero && (op == Op::Add || op == Op::Addu || op == Op::Or)) return load_value(d, x.value);
  out_.emit(op, d, s, in_register(x));
}

void Expander::rotate(Op toward, Register d, Register s, Operand x) {
  const Op away = toward == Op::Sllv ? Op::Srlv : Op::Sllv;
  if (x.in_register) {
    out_.emit(Op::Subu, at, zero, *x.in_register);
    out_.emit(away, at, s, at);
    out_.emit(toward, d, s, *x.in_register);
  } else {
    out_.emit(immediate_form(away), at, s, zero, (32 - x.value.number) % 32);
    out_.emit(immediate_form(toward), d, s, zero, x.value.number % 32);
  }
  out_.emit(Op::Or, d, d, at);
}

void Expander::absolute(Register d, Register s) {
  if (d != s) out_.emit(Op::Addu, d, zero, s);
  out_.emit_skip(Op::Bgez, s, zero, 1);
  out_.emit(Op::Sub, d, zero, s);
}

void Expander::multiply_checked(Op op, Register d, Register s, Operand x) {
  if (x.is_zero()) return load_number(d, 0);
  out_.emit(op, zero, s, in_register(x));
  if (d == zero) return;
  out_.emit(Op::Mfhi, at, zero, zero);
  if (op == Op::Mult) {
    out_.emit(Op::Mflo, d, zero, zero);
    out_.emit(Op::Sra, d, d, zero, 31);
  }
  out_.emit_skip(Op::Beq, at, op == Op::Mult ? d : zero, 1);
  out_.emit(Op::Break, zero, zero, zero);
  out_.emit(Op::Mflo, d, zero, zero);
}

void Expander::divide(Op op, Op take_result, Register d, Register s, Operand x) {
  if (x.is_zero()) throw LineError{"division by zero"};
  if (d == zero) return out_.emit(op, zero, s, in_register(x));  // asks for the bare instruction
  if (x.in_register) {
    out_.emit_skip(Op::Bne, *x.in_register, zero, 1);
    out_.emit(Op::Break, zero, *x.in_register, zero, division_check);
  }
  out_.emit(op, zero, s, in_register(x));
  out_.emit(take_result, d, zero, zero);
}

void Expander::set_if_equal(bool wanted, Register d, Register s, Register t) {
  out_.emit_skip(Op::Beq, t, s, 2);
  load_number(d, wanted ? 0 : 1);
  out_.emit_skip(Op::Beq, zero, zero, 1);
  load_number(d, wanted ? 1 : 0);
}

void Expander::set_and_skip_if_equal(Register d, Register s, Register t) {
  out_.emit_skip(Op::Bne, t, s, 2);
  load_number(d, 1);
  out_.emit_skip(Op::Beq, zero, zero, 1);
}

void Expander::access(Op op, Register d, Register t, Address address) {
  const auto [value, base] = address;
  // An offset from 32768 to 65535 passes for 16 bits in spim, and so turns negative.
  if (!value.label && (fits_signed(value.number) || fits_unsigned(value.number)))
    return out_.emit(op, d, base, t, RelocKind::Offset, value);
  if (const auto offset = offset_from_gp(address)) return out_.emit(op, d, reg::gp, t, *offset);
  out_.emit(Op::Lui, at, zero, zero, RelocKind::HighBeforeOffset, value);
  if (base != zero) out_.emit(Op::Addu, at, at, base);
  out_.emit(op, d, at, t, RelocKind::Offset, value);
}

void Expander::load_unaligned_half(Op load_high_byte, Register d, Address address) {
  load(load_high_byte, d, address + 1);
  load(Op::Lbu, at, address);
  out_.emit(Op::Sll, d, d, zero, 8);
  out_.emit(Op::Or, d, d, at);
}

void Expander::store_unaligned_half(Register t, Address address) {
  store(Op::Sb, t, address);
  rotate(Op::Srlv, t, t, {{}, {8}});
  store(Op::Sb, t, address + 1);
  rotate(Op::Sllv, t, t, {{}, {8}});
}

void Expander::branch(Op op, Register s, Register t, Value target) {
  out_.emit(op, zero, s, t, RelocKind::Branch, target);
}

void Expander::branch_on_equal(Op op, Register s, Operand x, Value target) {
  if (x.in_register) return branch(op, s, *x.in_register, target);
  branch(op, in_register(x), s, target);
}

void Expander::branch_on_less(bool wanted, Op less, Register s, Operand x, Value target) {
  arithmetic(less, at, s, x);
  branch(wanted ? Op::Bne : Op::Beq, at, zero, target);
}

void Expander::branch_on_greater(bool wanted, Op less, Register s, Operand x, Value target) {
  if (x.in_register) return branch_on_less(wanted, less, *x.in_register, {s}, target);
  // s > n unless s < n + 1, which is wrong for the largest n, in spim too.
  if (less == Op::Slt) return branch_on_less(!wanted, less, s, {{}, x.value + 1}, target);
  load_value(at, x.value);
  if (wanted) {
    out_.emit_skip(Op::Beq, at, s, 2);
  } else {
    branch(Op::Beq, at, s, target);
  }
  branch_on_less(!wanted, less, s, {at}, target);
}

}  // namespace cool::spim
