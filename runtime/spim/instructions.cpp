// Reads the operands of an instruction by its form, and emits it or its expansion.
#include <fmt/core.h>

#include "runtime/spim/assembler.h"

namespace cool::spim {

using reg::zero;

void Assembler::instruction(const Mnemonic& mnemonic) {
  const Op op = mnemonic.op;
  // `add d x` is short for `add d d x`, if x is a number.
  const auto first_source = [&](Register d) {
    return at(Token::Kind::Register) ? general_register() : d;
  };
  const auto two_registers = [&] { return std::array{general_register(), general_register()}; };

  switch (mnemonic.form) {
    case Form::Bare: return out_.emit(op, zero, zero, zero);
    case Form::Code: return out_.emit(op, zero, zero, zero, number_between(0, 0xfffff));
    case Form::Arithmetic:
    case Form::Subtract:
    case Form::Nor:
    case Form::Shift: {
      const Register d = general_register();
      const Register s = first_source(d);
      return computation(mnemonic, d, s, operand());
    }
    case Form::Rotate:
    case Form::Multiply:
    case Form::MultiplyChecked:
    case Form::Remainder:
    case Form::SetEqual:
    case Form::SetGreater:
    case Form::SetGreaterOrEqual:
    case Form::SetLessOrEqual: {
      const auto [d, s] = two_registers();
      return computation(mnemonic, d, s, operand());
    }
    case Form::Immediate: {
      const Register d = general_register();
      const Register s = first_source(d);
      const Word n =
          is_zero_extended(op) ? number_between(0, 65535) : number_between(-32768, 32767);
      return out_.emit(immediate_twin(op), d, s, zero, n);
    }
    case Form::ThreeRegisters: {
      const auto [d, s] = two_registers();
      return out_.emit(op, d, s, general_register());
    }
    case Form::Unary: {
      const auto [d, s] = two_registers();
      return out_.emit(op, d, s, zero);
    }
    case Form::FromZero: {
      const auto [d, t] = two_registers();
      return out_.emit(op, d, zero, t);
    }
    case Form::Abs: {
      const auto [d, s] = two_registers();
      return expand_.absolute(d, s);
    }
    case Form::Lui: {
      const Register d = general_register();
      return out_.emit(op, d, zero, zero, number_between(0, 65535) << 16);
    }
    case Form::Li: {
      const Register d = general_register();
      return expand_.load_number(d, number());
    }
    case Form::Sources: {
      const auto [s, t] = two_registers();
      return out_.emit(op, zero, s, t);
    }
    case Form::Source: return out_.emit(op, zero, general_register(), zero);
    case Form::Destination: return out_.emit(op, general_register(), zero, zero);
    case Form::TrapImmediate: {
      const Register s = general_register();
      return out_.emit(op, zero, s, zero, number_between(-32768, 32767));
    }
    case Form::Divide: return division(mnemonic);
    case Form::La:
    case Form::Load:
    case Form::Store:
    case Form::LoadDouble:
    case Form::StoreDouble:
    case Form::LoadUnalignedWord:
    case Form::StoreUnalignedWord:
    case Form::LoadUnalignedHalf:
    case Form::StoreUnalignedHalf: {
      const Register value = general_register();
      return transfer(mnemonic, value, address());
    }
    case Form::Branch: return expand_.branch(op, zero, zero, label());
    case Form::BranchZero: {
      const Register s = general_register();
      return expand_.branch(op, s, zero, label());
    }
    case Form::BranchEqual:
    case Form::BranchLess:
    case Form::BranchGreaterOrEqual:
    case Form::BranchGreater:
    case Form::BranchLessOrEqual: {
      const Register s = general_register();
      const Operand x = operand();
      return comparing_branch(mnemonic, s, x, label());
    }
    case Form::Jump: return jump(false);
    case Form::Call: return jump(true);
    case Form::FromCoprocessor: {
      const Register d = general_register();
      return out_.emit(op, d, zero, zero, any_register());
    }
    case Form::ToCoprocessor: {
      const Register s = general_register();
      return out_.emit(op, zero, s, zero, any_register());
    }
  }
}

void Assembler::computation(const Mnemonic& mnemonic, Register d, Register s, Operand x) {
  const auto [name, form, op] = mnemonic;
  if (form == Form::Arithmetic) return expand_.arithmetic(op, d, s, x);
  if (form == Form::Subtract && !x.in_register)
    return expand_.arithmetic(op == Op::Sub ? Op::Add : Op::Addu, d, s, {{}, 0 - x.number});
  if ((form == Form::Shift || form == Form::Rotate) && x.number > 31) {
    throw LineError{fmt::format("{} is out of range (0 to 31)", static_cast<SignedWord>(x.number))};
  }
  if (form == Form::Shift) return expand_.arithmetic(op, d, s, x);
  if (form == Form::Rotate) return expand_.rotate(op, d, s, x);
  if (form == Form::Multiply) return out_.emit(op, d, s, expand_.in_register_even_zero(x));
  if (form == Form::MultiplyChecked) return expand_.multiply_checked(op, d, s, x);
  if (form == Form::Remainder) return expand_.divide(op, Op::Mfhi, d, s, x);

  const Register t = expand_.in_register(x);
  if (form == Form::SetEqual) return expand_.set_if_equal(op == Op::Beq, d, s, t);
  if (form == Form::SetGreater) return out_.emit(op, d, t, s);
  if (form == Form::SetGreaterOrEqual) return expand_.set_if_at_most(op, d, t, s);
  if (form == Form::SetLessOrEqual) return expand_.set_if_at_most(op, d, s, t);
  out_.emit(op, d, s, t);
}

void Assembler::transfer(const Mnemonic& mnemonic, Register value, Address where) {
  const auto [name, form, op] = mnemonic;
  if (form == Form::Load) return expand_.load(op, value, where);
  if (form == Form::Store) return expand_.store(op, value, where);
  if (form == Form::La) return expand_.load_address(value, where);
  if (form == Form::LoadUnalignedHalf) return expand_.load_unaligned_half(op, value, where);
  if (form == Form::StoreUnalignedHalf) return expand_.store_unaligned_half(value, where);
  if (form == Form::LoadUnalignedWord) {
    expand_.load(Op::Lwl, value, where + 3);
    expand_.load(Op::Lwr, value, where);
  } else if (form == Form::StoreUnalignedWord) {
    expand_.store(Op::Swl, value, where + 3);
    expand_.store(Op::Swr, value, where);
  } else if (value == reg::ra) {
    throw LineError{fmt::format("`{}` takes a pair of registers, and $ra is the last", name)};
  } else if (form == Form::LoadDouble) {
    expand_.load(op, value, where);
    expand_.load(op, value + 1, where + 4);
  } else {
    expand_.store(op, value, where);
    expand_.store(op, value + 1, where + 4);
  }
}

void Assembler::comparing_branch(const Mnemonic& mnemonic, Register s, Operand x, Value target) {
  const auto [name, form, op] = mnemonic;
  if (form == Form::BranchEqual) return expand_.branch(op, s, expand_.in_register(x), target);
  if (form == Form::BranchLess || form == Form::BranchGreaterOrEqual)
    return expand_.branch_on_less(form == Form::BranchLess, op, s, x, target);
  expand_.branch_on_greater(form == Form::BranchGreater, op, s, x, target);
}

// With two registers it is the machine's own; with three operands, it checks for zero.
void Assembler::division(const Mnemonic& mnemonic) {
  const Register first = general_register();
  const Register second = general_register();
  if (in_.token().ends_line()) return out_.emit(mnemonic.op, zero, first, second);
  expand_.divide(mnemonic.op, Op::Mflo, first, second, operand());
}

void Assembler::jump(bool links) {
  if (!at(Token::Kind::Register))
    return out_.emit(links ? Op::Jal : Op::J, zero, zero, zero, Use::Jump, label());
  const Register first = general_register();
  if (!links) return out_.emit(Op::Jr, zero, first, zero);
  if (in_.token().ends_line()) return out_.emit(Op::Jalr, reg::ra, first, zero);
  out_.emit(Op::Jalr, first, general_register(), zero);
}

}  // namespace cool::spim
