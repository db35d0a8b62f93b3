// The segments live in pages that are mapped from the host.
#include "runtime/spim/machine/memory.h"

#include <sys/mman.h>

#include <algorithm>

#include "runtime/spim/program/machine_code.h"

namespace cool::spim {
namespace {

constexpr Word page = 4096;
constexpr Word least_mapping = 256 << 10;
constexpr Word least_kernel_data = 64 << 10;

// As in spim, an address this close below the stack extends it, and any other is a bad one.
constexpr Word stack_stride = 16 << 20;

std::uint64_t rounded_up(std::uint64_t size, std::uint64_t unit) {
  return (size + unit - 1) / unit * unit;
}

}  // namespace

Pages::~Pages() {
  if (bytes_ != nullptr) munmap(bytes_, size_);
}

bool Pages::grow_up(std::size_t size) {
#ifdef MREMAP_MAYMOVE
  if (bytes_ != nullptr) {
    void* moved = mremap(bytes_, size_, size, MREMAP_MAYMOVE);
    if (moved == MAP_FAILED) return false;
    bytes_ = static_cast<char*>(moved);
    size_ = size;
    return true;
  }
#endif
  return move_to_larger(size, 0);
}

bool Pages::grow_down(std::size_t size) { return move_to_larger(size, size - size_); }

bool Pages::move_to_larger(std::size_t size, std::size_t offset) {
  void* mapping = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                       MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (mapping == MAP_FAILED) return false;
  char* larger = static_cast<char*>(mapping);
  std::copy(begin(), end(), larger + offset);
  if (bytes_ != nullptr) munmap(bytes_, size_);
  bytes_ = larger;
  size_ = size;
  return true;
}

Memory::Memory(const Program& program, const RunOptions& options)
    : program_(program),
      max_data_(std::min(options.max_data, largest_data)),
      max_stack_(
          rounded_up(std::clamp<std::uint64_t>(options.max_stack, 2 * page, largest_stack), page)),
      kernel_bytes_(program.kernel_data) {
  const Word static_offset = program.static_data_address - data_base;
  const std::uint64_t data_size = std::max<std::uint64_t>(
      std::min(options.initial_data, largest_data), static_offset + program.static_data.size());
  if (!resize_data(rounded_up(data_size, 4)) || !grow_stack_to(initial_sp)) throw std::bad_alloc();
  std::copy(program.static_data.begin(), program.static_data.end(), data_.bytes + static_offset);

  if (program.handler || !kernel_bytes_.empty())
    kernel_bytes_.resize(rounded_up(kernel_bytes_.size() + 1, least_kernel_data));
  kernel_.size = static_cast<Word>(kernel_bytes_.size());
  kernel_.bytes = kernel_bytes_.data();
}

std::span<char> Memory::reach(Word address, Word sp) {
  if (extends_stack(address, sp) && !grow_stack_to(address)) return {};
  if (machine_code_.empty() && program_.index_of(address & ~Word{3})) encode_text();
  for (const Region& region : {stack_, data_, kernel_, text_, kernel_text_}) {
    if (region.holds(address)) return {region.at(address), region.bytes + region.size};
  }
  return {};
}

void Memory::encode_text() {
  machine_code_ = machine_code(program_);
  // Each text ends in a word that is not the program's.
  text_.size = 4 * (program_.kernel_start - 1);
  text_.bytes = reinterpret_cast<char*>(machine_code_.data());
  kernel_text_.size = 4 * (program_.kernel_end - program_.kernel_start - 1);
  kernel_text_.bytes = text_.bytes + 4 * program_.kernel_start;
}

bool Memory::extends_stack(Word address, Word sp) const {
  if (address >= stack_.start || address < data_end()) return false;
  const bool is_in_large_frame = address >= sp && sp >= stack_top - largest_stack;
  return stack_.start - address <= stack_stride || is_in_large_frame;
}

bool Memory::grow_data(Word bytes) {
  const std::uint64_t size = rounded_up(std::uint64_t{data_.size} + bytes, 4);
  return bytes == 0 || (size <= max_data_ && resize_data(size));
}

bool Memory::resize_data(std::uint64_t size) {
  if (size >= data_pages_.size() && !data_pages_.grow_up(rounded_up(size + 1, least_mapping)))
    return false;
  data_.size = static_cast<Word>(size);
  data_.bytes = data_pages_.begin();
  return true;
}

bool Memory::grow_stack_to(Word address) {
  const std::uint64_t size = rounded_up(stack_top - address, page);
  if (size > max_stack_) return false;
  if (size > stack_pages_.size()) {
    const std::uint64_t ample = std::max<std::uint64_t>(4 * size, least_mapping);
    if (!stack_pages_.grow_down(std::min(ample, max_stack_))) return false;
  }
  stack_ = {static_cast<Word>(stack_top - size), static_cast<Word>(size),
            stack_pages_.end() - size};
  return true;
}

}  // namespace cool::spim
