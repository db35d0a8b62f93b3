// WebAssembly cannot switch stacks, so all work stays on the one that the linker made.
#include "support/platform/stack.h"

#include <algorithm>
#include <cstdlib>
#include <new>

namespace cool {
namespace {

// Memory is not reserved here but taken, and the browser's limit on calls is met long before this.
constexpr std::size_t largest_reservation = std::size_t{8} << 20;

struct Abandoned {};

}  // namespace

Reservation::Reservation(std::size_t wanted, std::size_t /*share*/)
    : size_(std::min(wanted, largest_reservation)) {
  begin_ = static_cast<std::byte*>(::operator new(size_));
}

Reservation::~Reservation() { ::operator delete(begin_); }

struct LargeStack::State {
  std::byte* top;
};

LargeStack::LargeStack(std::size_t /*bytes*/)
    : state_(std::make_unique<State>(State{static_cast<std::byte*>(__builtin_frame_address(0))})) {}
LargeStack::~LargeStack() = default;

std::span<std::byte> LargeStack::memory() const {
  constexpr std::size_t share = COOL_WEB_STACK_BYTES / 2;
  return {state_->top - share, share};
}

void LargeStack::run(const std::function<void()>& work) {
  try {
    work();
  } catch (const Abandoned&) {
  }
}

void LargeStack::abandon() { throw Abandoned(); }

void with_room_for_nesting(const std::function<void()>& work) { work(); }

}  // namespace cool
