// Memory for objects, from the Boehm collector. Allocation takes from free lists, and the limit
// applies to live data, so a program near it fails at once instead of collecting for ever.
#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <span>

namespace cool::interp {

// Tells the collector of pointers in memory that it does not scan: anything but the running stack
// and its own objects. The range is asked for at each collection.
class Roots {
 public:
  using Range = std::span<const std::byte>;

  explicit Roots(std::function<Range()> range);
  Roots(const Roots&) = delete;
  Roots& operator=(const Roots&) = delete;
  ~Roots();

  Range range() const { return range_(); }

 private:
  std::function<Range()> range_;
};

class Heap {
 public:
  explicit Heap(std::size_t limit) : limit_(limit), budget_(limit) {}

  // Call on a stack before allocating on it; `top` is its highest address.
  static void adopt_stack(std::byte* top);

  // Null if the limit is reached.
  void* allocate(std::size_t bytes, bool holds_pointers) {
    const std::size_t granules = (bytes + granule - 1) / granule;
    if (granules < free_lists_.size() && free_lists_[granules] != nullptr) [[likely]] {
      void* memory = free_lists_[granules];
      free_lists_[granules] = *static_cast<void**>(memory);
      return memory;
    }
    return allocate_slowly(granules, holds_pointers);
  }

  static void* start_of(void* inside_an_object);

  // Collects, and returns the size of what is left.
  static std::size_t measure_live_bytes();

 private:
  static constexpr std::size_t granule = 16;

  void* allocate_slowly(std::size_t granules, bool holds_pointers);
  bool charge(std::size_t bytes);

  std::size_t limit_;
  std::size_t budget_;  // what may be allocated before the live data could be over the limit
  std::array<void*, 9> free_lists_{};
  Roots roots_{[this] { return std::as_bytes(std::span(free_lists_)); }};
};

}  // namespace cool::interp
