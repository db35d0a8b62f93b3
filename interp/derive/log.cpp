#include "interp/derive/log.h"

#include <algorithm>
#include <utility>

namespace cool::interp {
namespace {

// Gathers the net effect of some entries on the store. The list is bounded, so that a fold takes
// little memory. Locations from before the fold come first, since the reader may have seen them.
class Effects {
 public:
  Effects(std::uint64_t first_local, entry::Omitted& summary)
      : first_local_(first_local), summary_(summary) {}

  void operator()(const entry::Allocated& it) {
    keep({.l = it.l, .v = Value::Void(), .is_new = true});
  }
  void operator()(const entry::Stored& it) {
    summary_.new_S = it.new_S;
    keep({it.l, it.v});
  }
  void operator()(const entry::Wrote& it) { summary_.output_end = it.end; }
  void operator()(const entry::Changed& it) { of_inner_fold_.push_back(it); }
  void operator()(const entry::Omitted& it) {
    if (it.has_unlisted_overwrites) changes.clear();  // it may have overwritten any of them
    for (const entry::Changed& change : std::exchange(of_inner_fold_, {})) keep(change);
    summary_.new_S = std::max(summary_.new_S, it.new_S);
    summary_.output_end = std::max(summary_.output_end, it.output_end);
    summary_.has_unlisted_changes = summary_.has_unlisted_changes || it.has_unlisted_changes;
    summary_.has_unlisted_overwrites =
        summary_.has_unlisted_overwrites || it.has_unlisted_overwrites;
  }
  template <class Other>
  void operator()(const Other& /*other*/) {}

  std::vector<entry::Changed> changes;

 private:
  static std::size_t room_for(const entry::Changed& it) {
    if (it.is_new) return 16;
    return it.l.owner.is_void() ? 128 : 64;
  }

  void keep(const entry::Changed& it) {
    const bool is_local = it.l.owner.is_void();
    if (is_local && it.l.index >= first_local_) {  // it has gone out of scope
      summary_.has_unlisted_changes = true;
      return;
    }
    const auto same = std::find_if(changes.begin(), changes.end(),
                                   [&](const entry::Changed& c) { return c.l == it.l; });
    if (same != changes.end()) {
      same->v = it.v;
    } else if (changes.size() < room_for(it)) {
      changes.push_back(it);
    } else {
      summary_.has_unlisted_changes = true;
      summary_.has_unlisted_overwrites = summary_.has_unlisted_overwrites || !it.is_new;
    }
  }

  std::uint64_t first_local_;
  entry::Omitted& summary_;
  std::vector<entry::Changed> of_inner_fold_;  // until its summary comes
};

}  // namespace

std::size_t omit(Log& log, std::size_t first, std::size_t last, std::uint64_t first_local,
                 entry::Omitted summary) {
  const auto at = [&](std::size_t index) {
    return log.begin() + static_cast<std::ptrdiff_t>(index);
  };
  Effects effects(first_local, summary);
  std::for_each(at(first), at(last), [&](const Entry& it) { std::visit(effects, it); });
  log.insert(log.erase(at(first), at(last)), summary);
  log.insert(at(first), effects.changes.begin(), effects.changes.end());
  return first + effects.changes.size() + 1;
}

}  // namespace cool::interp
