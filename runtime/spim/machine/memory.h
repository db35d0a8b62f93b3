// The memory of a run: the data segment, which grows up by sbrk; the stack, which grows down when
// it is touched; the kernel's data; and the text as machine code, for the few programs that look
// at it. Each takes address space from the host only as it is needed.
#pragma once

#include <span>

#include "runtime/spim/program/program.h"

namespace cool::spim {

// Zeroed pages, which cost nothing until they are touched.
class Pages {
 public:
  Pages() = default;
  Pages(const Pages&) = delete;
  Pages& operator=(const Pages&) = delete;
  ~Pages();

  char* begin() const { return bytes_; }
  char* end() const { return bytes_ + size_; }
  std::size_t size() const { return size_; }

  // These keep the contents at the start, or at the end. They fail if the host has no room.
  bool grow_up(std::size_t size);
  bool grow_down(std::size_t size);

 private:
  bool move_to_larger(std::size_t size, std::size_t offset);

  char* bytes_ = nullptr;
  std::size_t size_ = 0;
};

class Memory {
 public:
  // Throws std::bad_alloc if the host has no room even for the start.
  Memory(const Program& program, const RunOptions& options);

  // Null unless the address is in the data or in the stack so far. Every segment starts and ends
  // at a multiple of 4, so the whole of an aligned word is there if one of its bytes is.
  char* find(Word address) const {
    if (stack_.holds(address)) return stack_.at(address);
    return data_.holds(address) ? data_.at(address) : nullptr;
  }

  // From the address to the end of its segment; empty if it is in none. It may grow the stack.
  std::span<char> reach(Word address, Word sp);

  // Whether an access at the address should grow the stack, even if that would pass its limit.
  bool extends_stack(Word address, Word sp) const;

  Word data_end() const { return data_.start + data_.size; }
  bool grow_data(Word bytes);

  std::uint64_t size() const { return std::uint64_t{data_.size} + stack_.size; }

 private:
  struct Region {
    Word start;
    Word size = 0;
    char* bytes = nullptr;

    bool holds(Word address) const { return address - start < size; }
    char* at(Word address) const { return bytes + (address - start); }
  };

  bool resize_data(std::uint64_t size);
  bool grow_stack_to(Word address);
  void encode_text();

  Region stack_{stack_top};
  Region data_{data_base};
  Region kernel_{kernel_data_base};
  Region text_{text_base};
  Region kernel_text_{kernel_text_base};
  const Program& program_;
  std::uint64_t max_data_;
  std::uint64_t max_stack_;
  Pages stack_pages_;
  Pages data_pages_;
  std::string kernel_bytes_;
  std::vector<Word> machine_code_;  // of both texts
};

}  // namespace cool::spim
