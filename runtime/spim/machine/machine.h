// One run of a program. `execute` runs instructions until one needs more than registers and
// memory; `run` then serves the system call or raises the exception, and starts it again.
#pragma once

#include <array>

#include "runtime/spim/machine/memory.h"

namespace cool::spim {

// Why `execute` stopped. Unless it paused, the cause is the instruction before `next_`.
enum class Event {
  Paused,
  Syscall,
  UnalignedLoad,
  UnalignedStore,
  BadLoad,
  BadStore,
  BadJump,
  Overflow,
  Breakpoint,
  Trap,
  ReservedInstruction,
  NoCoprocessor,
  NoInstruction,
};

class Machine {
 public:
  Machine(const Program& program, const RunOptions& options);

  Result run();

 private:
  // What the report of an exception needs.
  struct Exception {
    Event event;
    Word next;
    Word bad_address;
    std::array<Word, 33> registers;
  };

  // execute.cpp
  Event execute(std::uint64_t steps);
  template <class Datum>
  bool load(const Instruction& i);
  template <class Datum>
  bool store(const Instruction& i);
  // The slow paths of loads and stores. If they return null, `failed_access_` says why.
  const void* find_to_load(Word address, Word size);
  void* find_to_store(Word address, Word size);
  bool load_partial_word(const Instruction& i);
  bool store_partial_word(const Instruction& i);
  void divide(const Instruction& i);
  std::uint64_t accumulator() const { return std::uint64_t{hi_} << 32 | lo_; }
  void set_accumulator(std::uint64_t value);

  // syscalls.cpp
  void syscall();
  std::span<char> buffer(Word address, Word size, Event if_bad);
  void print(std::string_view text);
  void print_string(Word address);
  std::size_t read_line(std::span<char> into);
  void read_int();
  void read_string(Word address, SignedWord size);
  void sbrk(SignedWord bytes);
  void read(Word descriptor, Word address, SignedWord size);
  void write(Word descriptor, Word address, SignedWord size);
  void exit(Word status);

  // exceptions.cpp
  void raise(Event event);
  void load_zeros(const Instruction& load);
  void leave_handler();
  void fail_with(const Exception& exception);
  void stop_at_no_instruction();
  std::string describe(Event event) const;
  std::string describe_address(Word address) const;
  std::string report(Word index, std::string_view what) const;
  void fail(std::string_view what) { halt(StopReason::Fault, report(next_ - 1, what)); }

  // machine.cpp
  void halt(StopReason reason, std::string report = "");
  void flush_output();

  std::array<Word, 33> registers_{};
  Word hi_ = 0;
  Word lo_ = 0;
  Word next_;  // the index of the next instruction
  Memory memory_;
  Statistics statistics_;

  Event failed_access_ = Event::Paused;
  Word bad_address_ = 0;
  std::array<Word, 32> coprocessor_{};
  std::array<Word, 32> coprocessor_control_{};

  std::optional<Exception> last_exception_;  // to report, if the handler does not return

  const Program& program_;
  const RunOptions& options_;
  std::optional<Result> result_;
};

// The registers of coprocessor 0.
namespace cp0 {
inline constexpr Word bad_address = 8, status = 12, cause = 13, epc = 14;
inline constexpr Word initial_status = 0x3000ff10, exception_level = 2;
}  // namespace cp0

}  // namespace cool::spim
