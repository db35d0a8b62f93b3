// A piece of assembly text. It expands the offsets that do not fit 16 bits. The size of the frame
// is known only after register allocation, so changes of $sp are left as gaps and filled in later.
#pragma once

#include <charconv>
#include <optional>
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

// `owner.purposeNUMBER`, such as `Main.main.fail3` or `string.7`. Either of the last two parts may
// be left out.
struct Label {
  std::string_view owner;
  std::string_view purpose = {};
  std::optional<std::int64_t> number = {};
};

class Listing {
 public:
  void op(std::string_view mnemonic, const auto& first, const auto&... others) {
    write_all('\t', mnemonic, '\t', first);
    (write_all(',', ' ', others), ...);
    write_all('\n');
    ++size_;
  }

  void label(const Label& label) {
    write_all(label, ':', '\n');
    has_labels_ = true;
  }
  void comment(std::string_view text) { write_all('\t', '#', ' ', text, '\n'); }
  void blank_line() { write_all('\n'); }

  // These may change $v1.
  void load(Register to, std::int64_t offset, Register base) { access("lw", to, offset, base); }
  void load_byte(Register to, std::int64_t offset, Register base) {
    access("lbu", to, offset, base);
  }
  void store(Register from, std::int64_t offset, Register base) {
    access("sw", from, offset, base);
  }

  void branch(const Condition& condition, const Label& target);
  void push_frame() { leave_gap(-1); }
  void pop_frame() { leave_gap(1); }

  // In lines that make instructions.
  std::size_t size() const { return size_; }
  bool has_labels() const { return has_labels_; }

  void append_to(Listing& whole, std::int64_t frame_size) const;
  std::string_view text() const { return {text_.data(), length_}; }

 private:
  struct Address {
    std::int64_t offset;
    Register base;
  };
  struct Gap {
    std::size_t at;
    int sign;
  };

  // Most parts are a few bytes, for which std::string's `append` would cost more than the copying.
  // So room is made for several at once, and each is written straight into it.
  void write_all(const auto&... parts) {
    const std::size_t needed = length_ + (most_bytes(parts) + ...);
    if (needed > text_.size()) [[unlikely]]
      text_.resize(2 * needed + 256);
    char* end = text_.data() + length_;
    ((end = write(end, parts)), ...);
    length_ = static_cast<std::size_t>(end - text_.data());
  }

  static constexpr std::size_t longest_number = 20;
  static std::size_t most_bytes(std::integral auto /*part*/) { return longest_number; }
  static std::size_t most_bytes(Register /*part*/) { return sizeof "$zero"; }
  static std::size_t most_bytes(Address /*part*/) { return longest_number + sizeof "($zero)"; }
  static std::size_t most_bytes(std::string_view part) { return part.size(); }
  static std::size_t most_bytes(const Label& part) {
    return part.owner.size() + 1 + part.purpose.size() + longest_number;
  }

  // Each returns the end of what it wrote.
  static char* write(char* to, char c) {
    *to = c;
    return to + 1;
  }
  static char* write(char* to, std::integral auto number) {
    return std::to_chars(to, to + longest_number, number).ptr;
  }
  static char* write(char* to, std::string_view text) { return to + text.copy(to, text.size()); }
  static char* write(char* to, Register r) {
    constexpr std::size_t usual_length = 3;
    if (r == zero) return write(to, register_names[zero]);
    return write(to, {register_names[r].data(), usual_length});
  }
  static char* write(char* to, Address address);
  static char* write(char* to, const Label& label);

  void access(std::string_view mnemonic, Register r, std::int64_t offset, Register base);
  void leave_gap(int sign) { gaps_.push_back({length_, sign}); }

  std::vector<char> text_;
  std::size_t length_ = 0;  // of the part of `text_` that is written
  std::vector<Gap> gaps_;
  std::size_t size_ = 0;
  bool has_labels_ = false;
};

}  // namespace cool::mips
