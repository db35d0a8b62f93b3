#include "interp/derive/log.h"

#include <algorithm>
#include <utility>

namespace cool::interp {
namespace {

// The places that were there before matter most, as they may be on show.
class Effects {
 public:
  Effects(std::uint64_t first_local, entry::Omitted& summary)
      : first_local_(first_local), summary_(summary) {}

  void operator()(const entry::Allocated& it) { keep({it.l, Value::Void(), true}); }
  void operator()(const entry::Stored& it) {
    summary_.after = it.after;
    keep({it.l, it.v, false});
  }
  void operator()(const entry::Wrote& it) { summary_.output_end = it.end; }
  void operator()(const entry::Changed& it) { of_inner_fold_.push_back(it); }
  void operator()(const entry::Omitted& it) {
    if (it.changes_old) changes.clear();  // it may have overwritten any of them
    for (const entry::Changed& change : std::exchange(of_inner_fold_, {})) keep(change);
    summary_.after = std::max(summary_.after, it.after);
    summary_.output_end = std::max(summary_.output_end, it.output_end);
    summary_.changes_more = summary_.changes_more || it.changes_more;
    summary_.changes_old = summary_.changes_old || it.changes_old;
  }
  template <class Other>
  void operator()(const Other& /*other*/) {}

  std::vector<entry::Changed> changes;

 private:
  void keep(const entry::Changed& it) {
    constexpr std::size_t most_new = 16;
    constexpr std::size_t most = 64;
    if (it.l.owner.is_void() && it.l.index >= first_local_) {
      summary_.changes_more = true;
      return;
    }
    const auto same = std::find_if(changes.begin(), changes.end(),
                                   [&](const entry::Changed& c) { return c.l == it.l; });
    if (same != changes.end()) {
      same->v = it.v;
    } else if (changes.size() < (it.is_new ? most_new : it.l.owner.is_void() ? 2 * most : most)) {
      changes.push_back(it);
    } else {
      summary_.changes_more = true;
      summary_.changes_old = summary_.changes_old || !it.is_new;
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
