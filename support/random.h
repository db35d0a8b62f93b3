// SplitMix64. The standard library's distributions differ between machines, and so does the order
// in which a call's arguments are evaluated: so draw in separate statements, or within braces.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <iterator>

namespace cool {

class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) { state_ = next(); }

  int below(std::size_t bound) { return static_cast<int>(next() % bound); }
  int between(int least, int most) {
    return least + below(static_cast<std::size_t>(most - least) + 1);
  }
  bool chance(int percent) { return below(100) < percent; }

  template <class Items>
  auto pick(const Items& items) {
    return *std::next(std::begin(items), below(std::size(items)));
  }
  template <class Item>
  Item pick(std::initializer_list<Item> items) {
    return pick<std::initializer_list<Item>>(items);
  }

  std::uint64_t next() {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
    return z ^ (z >> 31);
  }

 private:
  std::uint64_t state_;
};

}  // namespace cool
