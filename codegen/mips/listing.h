// A piece of assembly text. It expands the offsets that do not fit 16 bits. The size of the frame
// is known only after register allocation, so changes of $sp are left as gaps and filled in later.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "codegen/mips/registers.h"

namespace cool::mips {

constexpr bool fits_16_bits(std::int64_t n) { return n >= -32768 && n <= 32767; }

// The test of a conditional branch.
struct Condition {
  std::string_view holds;  // the mnemonic, and that of the opposite test
  std::string_view fails;
  Register a;
  Register b = zero;  // only `beq` and `bne` have it

  static Condition equal(Register a, Register b) {
    return b == zero ? Condition{"beqz", "bnez", a} : Condition{"beq", "bne", a, b};
  }
  Condition operator!() const { return {fails, holds, a, b}; }
};

class Listing {
 public:
  template <class... Operands>
  void op(std::string_view mnemonic, const Operands&... operands) {
    write_all("\t", mnemonic);
    [[maybe_unused]] std::string_view separator = "\t";  // before the first operand only
    (write_all(std::exchange(separator, ", "), operands), ...);
    text_ += '\n';
    ++size_;
  }

  void label(std::string_view name) { write_all(name, ":\n"); }
  void comment(std::string_view text) { write_all("\t# ", text, "\n"); }

  // These may change $v1.
  void load(Register to, std::int64_t offset, Register base) { access("lw", to, offset, base); }
  void store(Register from, std::int64_t offset, Register base) {
    access("sw", from, offset, base);
  }

  void branch(const Condition& condition, std::string_view target);
  void push_frame() { leave_gap(-1); }
  void pop_frame() { leave_gap(1); }

  // In lines that make instructions.
  std::size_t size() const { return size_; }

  void append_to(Listing& whole, std::int64_t frame_size) const;
  const std::string& text() const { return text_; }

 private:
  struct Address {
    std::int64_t offset;
    Register base;
  };
  struct Gap {
    std::size_t at;
    int sign;
  };

  void write(Register r) { text_ += register_names[r]; }
  void write(std::int64_t number) { text_ += std::to_string(number); }
  void write(std::string_view symbol) { text_ += symbol; }
  void write(Address address) { write_all(address.offset, "(", address.base, ")"); }
  template <class... Parts>
  void write_all(const Parts&... parts) {
    (write(parts), ...);
  }
  void access(std::string_view mnemonic, Register r, std::int64_t offset, Register base);
  void leave_gap(int sign) { gaps_.push_back({text_.size(), sign}); }

  std::string text_;
  std::vector<Gap> gaps_;
  std::size_t size_ = 0;
};

}  // namespace cool::mips
