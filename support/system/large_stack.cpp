#include "support/system/large_stack.h"

#include <sys/mman.h>
#include <sys/resource.h>

#include <algorithm>
#include <cstdlib>
#include <new>
#include <utility>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/asan_interface.h>
#endif

namespace cool {
namespace {

LargeStack* starting_stack = nullptr;  // makecontext cannot pass a pointer

// AddressSanitizer has to be told of each switch, and of frames that were never popped.
#ifdef __SANITIZE_ADDRESS__
void announce_switch(void** saved, const void* bottom, std::size_t size) {
  __sanitizer_start_switch_fiber(saved, bottom, size);
}
void confirm_switch(void* saved, const void** bottom, std::size_t* size) {
  __sanitizer_finish_switch_fiber(saved, bottom, size);
}
void forget_frames(std::byte* top) {
  auto* here = static_cast<std::byte*>(__builtin_frame_address(0));
  ASAN_UNPOISON_MEMORY_REGION(here, static_cast<std::size_t>(top - here));
}
#else
void announce_switch(void** /*saved*/, const void* /*bottom*/, std::size_t /*size*/) {}
void confirm_switch(void* /*saved*/, const void** /*bottom*/, std::size_t* /*size*/) {}
void forget_frames(std::byte* /*top*/) {}
#endif

}  // namespace

Reservation::Reservation(std::size_t wanted, std::size_t share) {
  constexpr std::size_t granule = std::size_t{1} << 20;
  if (rlimit limit{}; getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
    wanted = std::min<std::size_t>(wanted, limit.rlim_cur / share);
  }
  for (; wanted >= granule; wanted /= 2) {
    size_ = wanted / granule * granule;
    void* memory = mmap(nullptr, size_, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    begin_ = static_cast<std::byte*>(memory);
    if (memory != MAP_FAILED) return;
  }
  throw std::bad_alloc();
}

Reservation::~Reservation() { munmap(begin_, size_); }

void LargeStack::run(const std::function<void()>& work) {
  ucontext_t callee = initial_;
  callee.uc_stack.ss_sp = memory_.begin();
  callee.uc_stack.ss_size = memory_.size();
  makecontext(&callee, &LargeStack::start, 0);
  work_ = &work;
  starting_stack = this;
  finished_ = false;

  void* saved = nullptr;
  getcontext(&caller_);  // returns a second time when the work ends
  if (!finished_) {
    announce_switch(&saved, memory_.begin(), memory_.size());
    setcontext(&callee);
  }
  confirm_switch(saved, nullptr, nullptr);
  if (escaped_) std::rethrow_exception(std::exchange(escaped_, nullptr));
}

void LargeStack::start() {
  LargeStack& stack = *starting_stack;
  confirm_switch(nullptr, &stack.caller_stack_, &stack.caller_stack_size_);
  try {
    (*stack.work_)();
  } catch (...) {
    stack.escaped_ = std::current_exception();
  }
  stack.abandon();
}

void LargeStack::abandon() {
  finished_ = true;
  forget_frames(memory_.end());
  announce_switch(nullptr, caller_stack_, caller_stack_size_);
  setcontext(&caller_);
  std::abort();
}

void with_room_for_nesting(const std::function<void()>& work) {
  LargeStack(std::size_t{256} << 20).run(work);
}

}  // namespace cool
