// Instruction selection: the MIPS instructions for each opcode of the IR. A constant operand
// becomes an immediate where it fits, and is otherwise loaded into a scratch register.
#include <stdexcept>

#include "codegen/mips/function_emitter.h"

namespace cool::mips {

using ir::Op;
using ir::Relation;

void FunctionEmitter::emit(const ir::Instruction& instruction) {
  if (instruction.effect() == ir::Effect::Terminates) return terminate(instruction);
  if (is_call(program_, instruction)) {
    call(instruction);
  } else {
    compute(instruction);
  }
  allocator_.finish(instruction);
}

void FunctionEmitter::compute(const ir::Instruction& instruction) {
  allocator_.fetch(instruction);
  std::vector<Operand> x;
  x.reserve(instruction.operands.size());
  for (const ir::Value v : instruction.operands) x.push_back({v, allocator_.register_of(v)});
  // A new object is filled after its address is known, so its operands keep their registers.
  if (instruction.effect() != ir::Effect::Allocates) allocator_.release(instruction);
  const Register to = instruction.result.exists() ? allocator_.define(instruction.result) : zero;

  const auto field = [&] { return layout::field(program_.fields[instruction.field()].position); };
  const auto from_class = [&](int offset) {
    code().load(to, layout::class_of_object, in_register(x[0], t8));
    code().load(to, offset, to);
  };

  switch (instruction.op) {
    case Op::Add:
    case Op::Subtract: return add(to, x[0], instruction.op, x[1]);
    case Op::Multiply: {
      const Register a = in_register(x[0], t8);
      return code().op("mul", to, a, in_register(x[1], t9));
    }
    case Op::Divide:
    case Op::Remainder: return divide(to, x[0], instruction.op, x[1]);
    case Op::Compare: return compare(to, x[0], instruction.relation, x[1]);
    case Op::Box: return box(to, x[0]);
    case Op::Unbox:
    case Op::Length: return code().load(to, layout::contents, in_register(x[0], t8));
    case Op::New:
      return allocate(to, instruction.new_class(),
                      layout::field(program_.classes[instruction.new_class()].field_count), x);
    case Op::Load: return code().load(to, field(), in_register(x[0], t8));
    case Op::Store: {
      const Register object = in_register(x[0], t8);
      return code().store(in_register(x[1], t9), field(), object);
    }
    case Op::Tag: return from_class(layout::tag_of_class);
    case Op::TypeName: return from_class(layout::name_of_class);
    case Op::Character: return character(to, x[0], x[1]);
    case Op::CheckReceiver:
    case Op::CheckSubject:
    case Op::CheckDivisor:
      return branch(code(), Condition::equal(in_register(x[0], t8), zero), failure(x[1].value));
    case Op::CheckRange: return check_range(x);
    case Op::CheckDepth:
      return branch(code(), Condition::equal(in_register(x[0], t8), zero), stack_overflow());

    case Op::EqualObjects:
    case Op::EqualStrings:
    case Op::Call:
    case Op::Dispatch:
    case Op::Copy:
    case Op::Concat:
    case Op::Substr:
    case Op::OutString:
    case Op::OutInt:
    case Op::InString:
    case Op::InInt:
    case Op::Jump:
    case Op::Branch:
    case Op::Return:
    case Op::Abort:
    case Op::NoBranch: break;
  }
  throw std::logic_error("this operation is a call or ends a block");
}

// Where the runtime does the work, its routine has the name of the opcode.
void FunctionEmitter::call(const ir::Instruction& instruction) {
  allocator_.spill_all_for_call();
  allocator_.pass(instruction.operands);
  if (instruction.op == Op::Dispatch) {
    code().load(t8, layout::class_of_object, a0);
    code().load(t8, layout::method(data_.slot(instruction.method().selector)), t8);
    code().op("jalr", t8);
  } else if (instruction.op == Op::Call) {
    code().op("jal", data_.function(instruction.callee()));
  } else if (instruction.op == Op::New) {
    code().op("la", a0, data_.class_label(instruction.new_class()));
    code().op("jal", "rt.allocate");
  } else {
    code().op("jal", Label{"rt", describe(instruction.op).name});
  }
  allocator_.take_result(instruction);

  if (instruction.effect() == ir::Effect::Pure) return;  // it cannot collect
  safepoints_.push_back({fresh_label("r"), allocator_.has_frame(), allocator_.references()});
  code().label(safepoints_.back().return_address);
}

// Jumps and branches are not written here: the register allocator adds the moves of a jump, and
// which block is fallen into is known only once the blocks are laid out.
void FunctionEmitter::terminate(const ir::Instruction& instruction) {
  if (instruction.op == Op::Jump) return;
  if (instruction.op == Op::Branch) {
    allocator_.fetch(instruction);
    const ir::Value a = instruction.operands[0];
    const ir::Value b = instruction.operands[1];
    conditions_[block_] = condition({a, allocator_.register_of(a)}, instruction.relation,
                                    {b, allocator_.register_of(b)});
    return;
  }
  allocator_.pass(instruction.operands);
  if (instruction.op != Op::Return) {
    return code().op("j", Label{"rt", describe(instruction.op).name});
  }
  allocator_.pop_frame();
  code().op("jr", ra);
}

Register FunctionEmitter::in_register(const Operand& operand, Register scratch) {
  if (operand.value.is_temporary || operand.value.is_zero()) return operand.in;
  data_.load(code(), scratch, operand.value);
  return scratch;
}

// `add` and `sub` would trap on overflow.
void FunctionEmitter::add(Register to, Operand a, Op op, Operand b) {
  const bool subtracts = op == Op::Subtract;
  if (!subtracts && a.value.is_constant()) std::swap(a, b);
  const Register left = in_register(a, t8);
  const std::int64_t step = subtracts ? -std::int64_t{b.value.number} : b.value.number;
  if (b.value.is_constant() && fits_16_bits(step)) return code().op("addiu", to, left, step);
  code().op(subtracts ? "subu" : "addu", to, left, in_register(b, t9));
}

// MIPS leaves the results of MIN / -1 undefined. Dividing by -1 negates, and leaves no remainder.
void FunctionEmitter::divide(Register to, const Operand& a, Op op, const Operand& b) {
  const Register dividend = in_register(a, t8);
  const auto by_minus_one = [&](Listing& out) {
    out.op("subu", to, zero, op == Op::Divide ? dividend : zero);
  };
  if (b.value == ir::Value::Int(-1)) return by_minus_one(code());
  const Register divisor = in_register(b, t9);
  const auto by_any_other = [&](Listing& out) {
    if (divisor != zero) out.op("div", dividend, divisor);  // else the check before has failed
    out.op(op == Op::Divide ? "mflo" : "mfhi", to);
  };
  if (b.value.is_constant()) return by_any_other(code());

  const Label negative = fresh_label("negative");
  const Label usual = fresh_label("divide");
  const Label done = fresh_label("divided");
  branch(code(), {"bltz", "bgez", divisor}, negative);
  code().label(usual);
  by_any_other(code());
  code().label(done);
  cold_.label(negative);
  cold_.op("li", v1, -1);
  branch(cold_, !Condition::equal(divisor, v1), usual);
  by_minus_one(cold_);
  cold_.op("j", done);
}

// Returns false if `to` gets the opposite of the relation.
bool FunctionEmitter::set_if_less(Register to, Operand a, Relation relation, Operand b) {
  if (relation == Relation::LessEqual) return !set_if_less(to, b, Relation::Less, a);
  const bool is_signed = relation == Relation::Less;
  if (is_signed && b.value.is_temporary && a.value.is_constant() &&
      fits_16_bits(std::int64_t{a.value.number} + 1)) {
    code().op("slti", to, b.in, a.value.number + 1);
    return false;
  }
  const Register left = in_register(a, t8);
  if (b.is_small()) {
    code().op(is_signed ? "slti" : "sltiu", to, left, b.value.number);
  } else {
    code().op(is_signed ? "slt" : "sltu", to, left, in_register(b, t9));
  }
  return true;
}

void FunctionEmitter::compare(Register to, const Operand& a, Relation relation, const Operand& b) {
  if (relation != Relation::Equal) {
    if (!set_if_less(to, a, relation, b)) code().op("xori", to, to, 1);
    return;
  }
  const Register left = in_register(a, t8);
  if (!b.value.is_zero()) code().op("xor", to, left, in_register(b, t9));
  code().op("sltiu", to, b.value.is_zero() ? left : to, 1);
}

Condition FunctionEmitter::condition(Operand a, Relation relation, Operand b) {
  if (relation == Relation::LessEqual) return !condition(b, Relation::Less, a);
  if (relation == Relation::Equal) {
    const Register left = in_register(a, t8);
    if (b.value == ir::Value::Bool(true)) return !Condition::equal(left, zero);
    return Condition::equal(left, in_register(b, t9));
  }
  if (relation == Relation::Less && b.value.is_zero()) return {"bltz", "bgez", in_register(a, t8)};
  if (relation == Relation::Less && a.value.is_zero()) return {"bgtz", "blez", in_register(b, t8)};
  if (relation == Relation::Less && b.value == ir::Value::Int(1))
    return {"blez", "bgtz", in_register(a, t8)};
  const Condition is_zero = Condition::equal(t8, zero);
  return set_if_less(t8, a, relation, b) ? !is_zero : is_zero;
}

// Bump allocation. If the heap is full, cold code calls the collector and comes back.
void FunctionEmitter::allocate(Register to, ir::ClassId tag, std::int64_t size,
                               const std::vector<Operand>& fields) {
  const Label full = fresh_label("full");
  const Label room = fresh_label("room");
  code().op("addiu", heap_next, heap_next, size);
  code().op("sltu", t8, heap_limit, heap_next);
  branch(code(), !Condition::equal(t8, zero), full);
  code().label(room);
  code().op("addiu", to, heap_next, -size);
  code().op("la", t8, data_.class_label(tag));
  code().store(t8, layout::class_of_object, to);
  for (std::uint32_t i = 0; layout::field(i) < size; ++i) {
    const Register initial = i < fields.size() ? in_register(fields[i], t8) : zero;
    code().store(initial, layout::field(i), to);
  }

  const bool has_frame = allocator_.has_frame();
  cold_.label(full);
  if (!has_frame) cold_.op("addiu", sp, sp, -layout::word);
  if (!has_frame) cold_.store(ra, 0, sp);
  cold_.op("li", t8, size);
  cold_.op("jal", "rt.collect");
  cold_safepoints_.push_back({fresh_label("r"), has_frame, allocator_.references()});
  cold_.label(cold_safepoints_.back().return_address);
  if (!has_frame) cold_.load(ra, 0, sp);
  if (!has_frame) cold_.op("addiu", sp, sp, layout::word);
  cold_.op("j", room);
}

// Only an Int that is not constant needs a new box. The box of the Bool b is at rt.false + 8b.
void FunctionEmitter::box(Register to, const Operand& contents) {
  if (contents.value.is_constant()) return code().op("la", to, data_.box(contents.value));
  if (contents.value.type == ir::Type::Int) {
    return allocate(to, program_.int_class, layout::box_size, {contents});
  }
  code().op("la", t8, "rt.false");
  code().op("sll", t9, contents.in, 3);
  code().op("addu", to, t8, t9);
}

// The string of the byte b is at rt.characters + 16b.
void FunctionEmitter::character(Register to, const Operand& string, const Operand& position) {
  const Register start = in_register(string, t8);
  code().op("addu", t8, start, in_register(position, t9));
  code().load_byte(t8, layout::bytes_of_string, t8);
  code().op("sll", t8, t8, 4);
  code().op("la", to, data_.characters());
  code().op("addu", to, to, t8);
}

// The comparisons are unsigned, so a negative position or count is too large.
void FunctionEmitter::check_range(const std::vector<Operand>& operands) {
  const Label out_of_range = failure(operands[3].value);
  if (operands[2].value == ir::Value::Int(1))
    return branch(code(), !condition(operands[1], Relation::UnsignedLess, operands[0]),
                  out_of_range);
  const Register length = in_register(operands[0], v1);
  const Register position = in_register(operands[1], t9);
  code().op("sltu", t8, length, position);
  branch(code(), !Condition::equal(t8, zero), out_of_range);
  code().op("subu", v1, length, position);
  code().op("sltu", t8, v1, in_register(operands[2], t9));
  branch(code(), !Condition::equal(t8, zero), out_of_range);
}

Label FunctionEmitter::failure(ir::Value place) {
  const Label label = fresh_label("fail");
  cold_.label(label);
  data_.load(cold_, a0, place);
  cold_.op("j", "rt.fail");
  return label;
}

}  // namespace cool::mips
