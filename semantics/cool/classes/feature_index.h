// Finds the attribute or method that a class has under a name, its own or inherited. Copying each
// parent's features into its children would take quadratic time on a deep hierarchy.
#pragma once

#include <algorithm>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "semantics/cool/classes.h"

namespace cool {

template <class Member>
class FeatureIndex {
 public:
  // Classes come in the order of their tags, and `member.hidden` is what `find` gave before.
  void add(const Member& member) { definitions_[member.name.text].push_back(&member); }

  // Takes the last definition at or before C in preorder. If that is not in an ancestor of C, the
  // answer is among the definitions that it hides.
  const Member* find(const Class& C, std::string_view name) const {
    const auto found = definitions_.find(name);
    if (found == definitions_.end()) return nullptr;
    const auto& all = found->second;
    const auto later = std::partition_point(
        all.begin(), all.end(), [&](const Member* m) { return m->owner->tag <= C.tag; });
    const Member* member = later == all.begin() ? nullptr : *std::prev(later);
    while (member != nullptr && !C.descends_from(*member->owner)) member = member->hidden;
    return member;
  }

  // The first definition of the name in any class.
  const Member* find_anywhere(std::string_view name) const {
    const auto found = definitions_.find(name);
    return found == definitions_.end() ? nullptr : found->second.front();
  }

 private:
  std::unordered_map<std::string_view, std::vector<const Member*>> definitions_;
};

}  // namespace cool
