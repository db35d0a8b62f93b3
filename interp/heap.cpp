#include "interp/heap.h"

#include <gc/gc.h>
#include <gc/gc_mark.h>

#include <algorithm>
#include <vector>

namespace cool::interp {
namespace {

std::vector<const Roots*> all_roots;
GC_push_other_roots_proc push_thread_stacks = nullptr;

void push_roots() {
  if (push_thread_stacks != nullptr) push_thread_stacks();
  for (const Roots* roots : all_roots) {
    const Roots::Range range = roots->range();
    auto* begin = const_cast<std::byte*>(range.data());
    if (!range.empty()) GC_push_all(begin, begin + range.size());
  }
}

void start_collector() {
  GC_set_all_interior_pointers(0);  // saves padding; the stack's interior pointers count anyway
  GC_set_no_dls(1);                 // no static variable points to an object
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_dont_precollect(1);
  GC_set_free_space_divisor(2);
  GC_set_min_bytes_allocd(std::size_t{1} << 20);
  GC_init();
  push_thread_stacks = GC_get_push_other_roots();
  GC_set_push_other_roots(push_roots);
}

}  // namespace

Roots::Roots(std::function<Range()> range) : range_(std::move(range)) { all_roots.push_back(this); }

Roots::~Roots() { std::erase(all_roots, this); }

void Heap::adopt_stack(std::byte* top) {
  GC_stack_base base{};
  base.mem_base = top;
  if (GC_is_init_called() == 0) {
    GC_set_stackbottom(nullptr, &base);
    start_collector();
  }
  GC_call_with_alloc_lock(
      [](void* new_base) -> void* {
        GC_set_stackbottom(nullptr, static_cast<GC_stack_base*>(new_base));
        return nullptr;
      },
      &base);
}

void* Heap::start_of(void* inside_an_object) { return GC_base(inside_an_object); }

std::size_t Heap::measure_live_bytes() {
  GC_gcollect();
  std::size_t live = 0;
  GC_call_with_alloc_lock(
      [](void* total) -> void* {
        GC_enumerate_reachable_objects_inner(
            [](void* /*object*/, std::size_t bytes, void* sum) {
              *static_cast<std::size_t*>(sum) += bytes;
            },
            total);
        return nullptr;
      },
      &live);
  return live;
}

bool Heap::charge(std::size_t bytes) {
  if (bytes > budget_) {
    const std::size_t live = measure_live_bytes();
    if (live + bytes > limit_) return false;
    budget_ = std::max(limit_ - live, limit_ / 4);
  }
  budget_ -= bytes;
  return true;
}

void* Heap::allocate_slowly(std::size_t granules, bool holds_pointers) {
  const std::size_t bytes = granules * granule;
  if (granules >= free_lists_.size()) {
    if (!charge(bytes)) return nullptr;
    return holds_pointers ? GC_malloc(bytes) : GC_malloc_atomic(bytes);
  }
  constexpr std::size_t batch = 4096;  // about what GC_malloc_many returns
  free_lists_[granules] = charge(batch) ? GC_malloc_many(bytes) : nullptr;
  return free_lists_[granules] != nullptr ? allocate(bytes, holds_pointers) : nullptr;
}

}  // namespace cool::interp
