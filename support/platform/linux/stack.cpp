#include "support/platform/stack.h"

#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>

#include <algorithm>
#include <cstdlib>
#include <exception>
#include <new>
#include <utility>

#ifdef COOL_SANITIZED
#include <sanitizer/asan_interface.h>
#endif

namespace cool {
namespace {

LargeStack* starting_stack = nullptr;  // makecontext cannot pass a pointer

// AddressSanitizer has to be told of each switch, and of frames that were never popped.
#ifdef COOL_SANITIZED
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

struct LargeStack::State {
  explicit State(std::size_t bytes) : memory(bytes, 4) { getcontext(&initial); }

  static void start();

  Reservation memory;
  ucontext_t initial{};
  ucontext_t caller{};
  const void* caller_stack = nullptr;  // these two are for AddressSanitizer
  std::size_t caller_stack_size = 0;
  const std::function<void()>* work = nullptr;
  std::exception_ptr escaped;
  volatile bool finished = false;
};

LargeStack::LargeStack(std::size_t bytes) : state_(std::make_unique<State>(bytes)) {}
LargeStack::~LargeStack() = default;

std::span<std::byte> LargeStack::memory() const {
  return {state_->memory.begin(), state_->memory.size()};
}

void LargeStack::run(const std::function<void()>& work) {
  ucontext_t callee = state_->initial;
  callee.uc_stack.ss_sp = memory().data();
  callee.uc_stack.ss_size = memory().size();
  makecontext(&callee, &State::start, 0);
  state_->work = &work;
  starting_stack = this;
  state_->finished = false;

  void* saved = nullptr;
  getcontext(&state_->caller);  // returns a second time when the work ends
  if (!state_->finished) {
    announce_switch(&saved, memory().data(), memory().size());
    setcontext(&callee);
  }
  confirm_switch(saved, nullptr, nullptr);
  if (state_->escaped) std::rethrow_exception(std::exchange(state_->escaped, nullptr));
}

void LargeStack::State::start() {
  LargeStack& stack = *starting_stack;
  State& state = *stack.state_;
  confirm_switch(nullptr, &state.caller_stack, &state.caller_stack_size);
  try {
    (*state.work)();
  } catch (...) {
    state.escaped = std::current_exception();
  }
  stack.abandon();
}

void LargeStack::abandon() {
  state_->finished = true;
  forget_frames(state_->memory.end());
  announce_switch(nullptr, state_->caller_stack, state_->caller_stack_size);
  setcontext(&state_->caller);
  std::abort();
}

void with_room_for_nesting(const std::function<void()>& work) {
  LargeStack(std::size_t{256} << 20).run(work);
}

}  // namespace cool
