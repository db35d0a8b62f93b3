#include "repl/evaluator/timeline.h"

#include <algorithm>

namespace cool::repl {

void Timeline::note_write(interp::Location l, bool is_local) {
  writes_.push_back({l, *l, is_local ? nullptr : static_cast<interp::Object*>(Heap::start_of(l))});
}

void Timeline::add(Moment moment) {
  if (moments_.size() == 2 * kept_moments) {
    moments_.erase(moments_.begin(), moments_.begin() + kept_moments);
    now_ -= kept_moments;
    writes_.erase(
        writes_.begin(),
        writes_.begin() + static_cast<std::ptrdiff_t>(moments_.front().writes - forgotten_writes_));
    forgotten_writes_ = moments_.front().writes;
  }
  moment.writes = forgotten_writes_ + writes_.size();
  enter(moment);
  moments_.push_back(moment);
  now_ = moments_.size() - 1;
}

void Timeline::enter(const Moment& next) {
  if (!moments_.empty() && now().kind == Moment::Kind::End) frames_.pop_back();
  if (next.kind == Moment::Kind::Begin) frames_.push_back(next.frame);
}

// The records themselves cannot be roots: their padding may hold most of a stale pointer.
std::span<const interp::Value> Timeline::gather_values() {
  values_.clear();
  for (const Moment& moment : moments_)
    values_.insert(values_.end(), {moment.frame.so, moment.result});
  for (const Write& write : writes_)
    values_.insert(values_.end(), {write.other, interp::Value(write.owner)});
  for (const Frame& frame : frames_) values_.push_back(frame.so);
  return values_;
}

void Timeline::go_forward() {
  const Moment& next = moments_[now_ + 1];
  for (std::uint64_t i = now().writes; i < next.writes; ++i) std::swap(*write(i).l, write(i).other);
  enter(next);
  ++now_;
}

void Timeline::go_back() {
  const Moment& before = moments_[now_ - 1];
  for (std::uint64_t i = now().writes; i-- > before.writes;) std::swap(*write(i).l, write(i).other);
  if (now().kind == Moment::Kind::Begin) frames_.pop_back();
  if (before.kind == Moment::Kind::End) frames_.push_back(before.frame);
  --now_;
}

auto Timeline::writes_since(std::uint64_t writes) const -> std::span<const Write> {
  const std::uint64_t first = std::max(std::min(writes, now().writes), forgotten_writes_);
  return std::span(writes_).subspan(first - forgotten_writes_,
                                    std::max(writes, now().writes) - first);
}

}  // namespace cool::repl
