// The interpreter's inner loop, over instructions that the assembler has already decoded. As in
// spim, branches and loads have no delay slots.
#include <bit>
#include <cstring>

#include "runtime/spim/machine/machine.h"

namespace cool::spim {
namespace {

static_assert(std::endian::native == std::endian::little, "memory is kept in the host's order");

SignedWord as_signed(Word word) { return static_cast<SignedWord>(word); }

std::uint64_t signed_product(Word a, Word b) {
  return static_cast<std::uint64_t>(std::int64_t{as_signed(a)} * as_signed(b));
}

// These two leave the result alone if it overflows.
bool add_checked(Word a, Word b, Word& result) {
  SignedWord sum = 0;
  if (__builtin_add_overflow(as_signed(a), as_signed(b), &sum)) return false;
  result = static_cast<Word>(sum);
  return true;
}

bool subtract_checked(Word a, Word b, Word& result) {
  SignedWord difference = 0;
  if (__builtin_sub_overflow(as_signed(a), as_signed(b), &difference)) return false;
  result = static_cast<Word>(difference);
  return true;
}

}  // namespace

template <class Datum>
inline bool Machine::load(const Instruction& i) {
  const Word address = registers_[i.s] + i.constant;
  const void* bytes = memory_.find(address);
  if (bytes == nullptr || address % sizeof(Datum) != 0) [[unlikely]] {
    bytes = find_to_load(address, sizeof(Datum));
    if (bytes == nullptr) return false;
  }
  Datum datum;
  std::memcpy(&datum, bytes, sizeof datum);
  registers_[i.d] = static_cast<Word>(SignedWord{datum});
  ++statistics_.loads;
  return true;
}

template <class Datum>
inline bool Machine::store(const Instruction& i) {
  const Word address = registers_[i.s] + i.constant;
  void* bytes = memory_.find(address);
  if (bytes == nullptr || address % sizeof(Datum) != 0) [[unlikely]] {
    bytes = find_to_store(address, sizeof(Datum));
    if (bytes == nullptr) return false;
  }
  const auto datum = static_cast<Datum>(registers_[i.t]);
  std::memcpy(bytes, &datum, sizeof datum);
  ++statistics_.stores;
  return true;
}

[[gnu::noinline]] void* Machine::find_to_store(Word address, Word size) {
  bad_address_ = address;
  failed_access_ = address % size != 0 ? Event::UnalignedStore : Event::BadStore;
  if (address % size != 0 || program_.holds_instruction(address)) return nullptr;
  return memory_.reach(address, registers_[reg::sp]).data();
}

[[gnu::noinline]] const void* Machine::find_to_load(Word address, Word size) {
  bad_address_ = address;
  failed_access_ = address % size != 0 ? Event::UnalignedLoad : Event::BadLoad;
  return address % size != 0 ? nullptr : memory_.reach(address, registers_[reg::sp]).data();
}

// `lwl` fills the register from the top with the bytes of a word up to the address; `lwr` fills
// it from the bottom with those from the address on.
bool Machine::load_partial_word(const Instruction& i) {
  const Word address = registers_[i.s] + i.constant;
  const auto* byte = static_cast<const char*>(find_to_load(address, 1));
  if (byte == nullptr) return false;
  char* target = reinterpret_cast<char*>(&registers_[i.d]);
  const Word before = address % 4;
  if (i.op == Op::Lwl) std::memcpy(target + 3 - before, byte - before, before + 1);
  if (i.op == Op::Lwr) std::memcpy(target, byte, 4 - before);
  ++statistics_.loads;
  return true;
}

bool Machine::store_partial_word(const Instruction& i) {
  const Word address = registers_[i.s] + i.constant;
  auto* byte = static_cast<char*>(find_to_store(address, 1));
  if (byte == nullptr) return false;
  const char* source = reinterpret_cast<const char*>(&registers_[i.t]);
  const Word before = address % 4;
  if (i.op == Op::Swl) std::memcpy(byte - before, source + 3 - before, before + 1);
  if (i.op == Op::Swr) std::memcpy(byte, source, 4 - before);
  ++statistics_.stores;
  return true;
}

void Machine::divide(const Instruction& i) {
  const Word a = registers_[i.s];
  const Word b = registers_[i.t];
  // spim leaves HI and LO as they are for MIN / -1, even if it is unsigned.
  if (b == 0 || (a == 0x80000000 && b == 0xffffffff)) return;
  lo_ = i.op == Op::Divu ? a / b : static_cast<Word>(as_signed(a) / as_signed(b));
  hi_ = a - lo_ * b;
}

void Machine::set_accumulator(std::uint64_t value) {
  hi_ = static_cast<Word>(value >> 32);
  lo_ = static_cast<Word>(value);
}

// Threaded dispatch: each handler ends in its own indirect jump to the next, by computed goto.
// The host predicts these jumps better than the single one of a `switch`.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"
[[gnu::flatten]] Event Machine::execute(const std::uint64_t steps) {
  const Instruction* const code = program_.code.data();
  const Instruction* next = code + next_;
  std::uint64_t steps_left = steps;
  std::uint64_t branches = 0;
  Word* const r = registers_.data();

  const auto stop = [&](Event event) {
    next_ = static_cast<Word>(next - code);
    statistics_.instructions += steps - steps_left;
    statistics_.branches += branches;
    return event;
  };
  const auto return_address = [&] { return program_.address_of(static_cast<Word>(next - code)); };
  const auto jump_to = [&](Word address) {
    ++branches;
    const std::optional<Word> index = program_.index_of(address);
    if (index) next = code + *index;
    if (!index) bad_address_ = address;
    return index.has_value();
  };

  // These lambdas do not call each other: if one does, g++ keeps `i` and `next` in memory.
  const Instruction* i = nullptr;
  const auto branch_if = [&](bool is_taken) {
    ++branches;
    if (is_taken) next = code + i->constant;
  };
  const auto jump = [&] {
    ++branches;
    next = code + i->constant;
  };
  // A "likely" branch that is not taken skips an instruction, though not the end of the text.
  const auto branch_or_skip = [&](bool is_taken) {
    ++branches;
    if (is_taken) next = code + i->constant;
    if (!is_taken && next->op != Op::Nothing) ++next;
  };
  const auto link_and_test = [&] {
    r[reg::ra] = return_address();
    return as_signed(r[i->s]);
  };

  // In the order of `Op`.
  // clang-format off
  static const std::array handlers{
      &&Nothing, &&DataWord, &&Undefined, &&OutOfReach,
#define INSTRUCTION(opcode, ...) &&opcode,
#include "runtime/spim/program/instructions.def"
#undef INSTRUCTION
  };
#define NEXT                                       \
  if (steps_left == 0) return stop(Event::Paused); \
  --steps_left;                                    \
  i = next++;                                      \
  goto* handlers[static_cast<std::size_t>(i->op)]

  NEXT;
  Add:   if (!add_checked(r[i->s], r[i->t], r[i->d])) return stop(Event::Overflow); NEXT;
  Addi:  if (!add_checked(r[i->s], i->constant, r[i->d])) return stop(Event::Overflow); NEXT;
  Sub:   if (!subtract_checked(r[i->s], r[i->t], r[i->d])) return stop(Event::Overflow); NEXT;
  Addu:  r[i->d] = r[i->s] + r[i->t]; NEXT;
  Addiu: r[i->d] = r[i->s] + i->constant; NEXT;
  Subu:  r[i->d] = r[i->s] - r[i->t]; NEXT;
  And:   r[i->d] = r[i->s] & r[i->t]; NEXT;
  Andi:  r[i->d] = r[i->s] & i->constant; NEXT;
  Or:    r[i->d] = r[i->s] | r[i->t]; NEXT;
  Ori:   r[i->d] = r[i->s] | i->constant; NEXT;
  Xor:   r[i->d] = r[i->s] ^ r[i->t]; NEXT;
  Xori:  r[i->d] = r[i->s] ^ i->constant; NEXT;
  Nor:   r[i->d] = ~(r[i->s] | r[i->t]); NEXT;
  Lui:   r[i->d] = i->constant; NEXT;
  Slt:   r[i->d] = as_signed(r[i->s]) < as_signed(r[i->t]); NEXT;
  Slti:  r[i->d] = as_signed(r[i->s]) < as_signed(i->constant); NEXT;
  Sltu:  r[i->d] = r[i->s] < r[i->t]; NEXT;
  Sltiu: r[i->d] = r[i->s] < i->constant; NEXT;
  Sll:   r[i->d] = r[i->s] << i->constant; NEXT;
  Sllv:  r[i->d] = r[i->s] << r[i->t] % 32; NEXT;
  Srl:   r[i->d] = r[i->s] >> i->constant; NEXT;
  Srlv:  r[i->d] = r[i->s] >> r[i->t] % 32; NEXT;
  Sra:   r[i->d] = as_signed(r[i->s]) >> i->constant; NEXT;
  Srav:  r[i->d] = as_signed(r[i->s]) >> r[i->t] % 32; NEXT;
  Clo:   r[i->d] = std::countl_one(r[i->s]); NEXT;
  Clz:   r[i->d] = std::countl_zero(r[i->s]); NEXT;
  Movn:  if (r[i->t] != 0) r[i->d] = r[i->s]; NEXT;
  Movz:  if (r[i->t] == 0) r[i->d] = r[i->s]; NEXT;

  Mul:   set_accumulator(signed_product(r[i->s], r[i->t])); r[i->d] = lo_; NEXT;
  Mult:  set_accumulator(signed_product(r[i->s], r[i->t])); NEXT;
  Multu: set_accumulator(std::uint64_t{r[i->s]} * r[i->t]); NEXT;
  Madd:  set_accumulator(accumulator() + signed_product(r[i->s], r[i->t])); NEXT;
  Maddu: set_accumulator(accumulator() + std::uint64_t{r[i->s]} * r[i->t]); NEXT;
  Msub:  set_accumulator(accumulator() - signed_product(r[i->s], r[i->t])); NEXT;
  Msubu: set_accumulator(accumulator() - std::uint64_t{r[i->s]} * r[i->t]); NEXT;
  Div:
  Divu:  divide(*i); NEXT;
  Mfhi:  r[i->d] = hi_; NEXT;
  Mflo:  r[i->d] = lo_; NEXT;
  Mthi:  hi_ = r[i->s]; NEXT;
  Mtlo:  lo_ = r[i->s]; NEXT;

  Lb:    if (!load<std::int8_t>(*i)) return stop(failed_access_); NEXT;
  Lbu:   if (!load<std::uint8_t>(*i)) return stop(failed_access_); NEXT;
  Lh:    if (!load<std::int16_t>(*i)) return stop(failed_access_); NEXT;
  Lhu:   if (!load<std::uint16_t>(*i)) return stop(failed_access_); NEXT;
  Ll:
  Lw:    if (!load<std::int32_t>(*i)) return stop(failed_access_); NEXT;
  Lwl:
  Lwr:   if (!load_partial_word(*i)) return stop(failed_access_); NEXT;
  Sb:    if (!store<std::uint8_t>(*i)) return stop(failed_access_); NEXT;
  Sh:    if (!store<std::uint16_t>(*i)) return stop(failed_access_); NEXT;
  Sc:
  Sw:    if (!store<std::uint32_t>(*i)) return stop(failed_access_); NEXT;
  Swl:
  Swr:   if (!store_partial_word(*i)) return stop(failed_access_); NEXT;

  Beq:     branch_if(r[i->s] == r[i->t]); NEXT;
  Bne:     branch_if(r[i->s] != r[i->t]); NEXT;
  Bgez:    branch_if(as_signed(r[i->s]) >= 0); NEXT;
  Bgtz:    branch_if(as_signed(r[i->s]) > 0); NEXT;
  Blez:    branch_if(as_signed(r[i->s]) <= 0); NEXT;
  Bltz:    branch_if(as_signed(r[i->s]) < 0); NEXT;
  Bgezal:  branch_if(link_and_test() >= 0); NEXT;
  Bltzal:  branch_if(link_and_test() < 0); NEXT;
  Beql:    branch_or_skip(r[i->s] == r[i->t]); NEXT;
  Bnel:    branch_or_skip(r[i->s] != r[i->t]); NEXT;
  Bgezl:   branch_or_skip(as_signed(r[i->s]) >= 0); NEXT;
  Bgtzl:   branch_or_skip(as_signed(r[i->s]) > 0); NEXT;
  Blezl:   branch_or_skip(as_signed(r[i->s]) <= 0); NEXT;
  Bltzl:   branch_or_skip(as_signed(r[i->s]) < 0); NEXT;
  Bgezall: branch_or_skip(link_and_test() >= 0); NEXT;
  Bltzall: branch_or_skip(link_and_test() < 0); NEXT;

  J:     jump(); NEXT;
  Jal:   r[reg::ra] = return_address(); jump(); NEXT;
  Jr:    if (!jump_to(r[i->s])) return stop(Event::BadJump); NEXT;
  Jalr: {
    const Word target = r[i->s];
    r[i->d] = return_address();
    if (!jump_to(target)) return stop(Event::BadJump);
    NEXT;
  }

  // A trap has a second register or a constant, and the other is zero.
  Teqi:
  Teq:   if (r[i->s] == r[i->t] + i->constant) return stop(Event::Trap); NEXT;
  Tnei:
  Tne:   if (r[i->s] != r[i->t] + i->constant) return stop(Event::Trap); NEXT;
  Tgeiu:
  Tgeu:  if (r[i->s] >= r[i->t] + i->constant) return stop(Event::Trap); NEXT;
  Tltiu:
  Tltu:  if (r[i->s] < r[i->t] + i->constant) return stop(Event::Trap); NEXT;
  Tgei:
  Tge:   if (as_signed(r[i->s]) >= as_signed(r[i->t] + i->constant)) return stop(Event::Trap); NEXT;
  Tlti:
  Tlt:   if (as_signed(r[i->s]) < as_signed(r[i->t] + i->constant)) return stop(Event::Trap); NEXT;
  Break:   return stop(Event::Breakpoint);
  Syscall: return stop(Event::Syscall);
  Mfc0:  r[i->d] = coprocessor_[i->constant]; NEXT;
  Mtc0:  coprocessor_[i->constant] = r[i->s]; NEXT;
  Cfc0:  r[i->d] = coprocessor_control_[i->constant]; NEXT;
  Ctc0:  coprocessor_control_[i->constant] = r[i->s]; NEXT;
  Sync:  NEXT;
  Tlb:   return stop(Event::ReservedInstruction);
  Cop2:  return stop(Event::NoCoprocessor);
  Rfe:   leave_handler(); NEXT;
  Eret:
    if (!jump_to(coprocessor_[cp0::epc])) return stop(Event::BadJump);
    leave_handler();
    NEXT;

  Nothing:
  DataWord:
  Undefined:
  OutOfReach: return stop(Event::NoInstruction);
  // clang-format on
#undef NEXT
}
#pragma GCC diagnostic pop

}  // namespace cool::spim
