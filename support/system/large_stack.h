// A second machine stack. Recursion that follows a program's nesting or its calls runs on one, so
// that what works does not depend on `ulimit -s`.
#pragma once

#include <ucontext.h>

#include <cstddef>
#include <exception>
#include <functional>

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
  explicit LargeStack(std::size_t bytes) : memory_(bytes, 4) { getcontext(&initial_); }

  const Reservation& memory() const { return memory_; }

  // Runs `work` on this stack. An exception that escapes it is thrown again here. The work starts
  // with the registers as they were when the stack was made, not with the caller's.
  void run(const std::function<void()>& work);

  // Returns from `run` at once. No destructor runs: unwinding a million calls would take seconds.
  [[noreturn]] void abandon();

 private:
  static void start();

  Reservation memory_;
  ucontext_t initial_{};
  ucontext_t caller_{};
  const void* caller_stack_ = nullptr;  // these two are for AddressSanitizer
  std::size_t caller_stack_size_ = 0;
  const std::function<void()>* work_ = nullptr;
  std::exception_ptr escaped_;
  volatile bool finished_ = false;
};

// Runs `work` with room for any pass over a tree that is nested to the limit.
void with_room_for_nesting(const std::function<void()>& work);

}  // namespace cool
