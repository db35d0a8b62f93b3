// A second machine stack. Recursion that follows a program's nesting or its calls runs on one, so
// that what works does not depend on `ulimit -s`. A browser has only the one stack.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <span>

namespace cool {

// Address space that takes memory only where it is touched.
class Reservation {
 public:
  // Takes at most `1 / share` of the process's address space, so that `ulimit -v` leaves room.
  Reservation(std::size_t wanted, std::size_t share);
  Reservation(const Reservation&) = delete;
  Reservation& operator=(const Reservation&) = delete;
  ~Reservation();

  std::byte* begin() const { return begin_; }
  std::byte* end() const { return begin_ + size_; }
  std::size_t size() const { return size_; }

 private:
  std::byte* begin_;
  std::size_t size_;
};

class LargeStack {
 public:
  explicit LargeStack(std::size_t bytes);
  ~LargeStack();

  std::span<std::byte> memory() const;

  // Runs `work` on this stack. An exception that escapes it is thrown again here. The work starts
  // with the registers as they were when the stack was made, not with the caller's.
  void run(const std::function<void()>& work);

  // Returns from `run` at once. Destructors may not run: unwinding a million calls would take
  // seconds.
  [[noreturn]] void abandon();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

// Runs `work` with room for any pass over a tree that is nested to the limit.
void with_room_for_nesting(const std::function<void()>& work);

}  // namespace cool
