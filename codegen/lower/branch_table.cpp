#include "codegen/lower/branch_table.h"

#include <algorithm>
#include <map>

namespace cool::codegen {

std::vector<TagRun> branch_table(const Case& e) {
  std::vector<const Branch*> branches;
  branches.reserve(e.branches.size());
  for (const Branch& branch : e.branches) branches.push_back(&branch);
  std::stable_sort(branches.begin(), branches.end(), [](const Branch* a, const Branch* b) {
    return a->declared.cls->depth < b->declared.cls->depth;
  });

  // A deeper class is closer, so its branch takes its tags from the branch that had them.
  std::map<std::uint32_t, const Branch*> from_tag{{0, nullptr}};
  const auto branch_of = [&](std::uint32_t tag) {
    return std::prev(from_tag.upper_bound(tag))->second;
  };
  for (const Branch* branch : branches) {
    const Class& C = *branch->declared.cls;
    from_tag.emplace(C.last_tag + 1, branch_of(C.last_tag + 1));
    from_tag[C.tag] = branch;
  }

  const Class& subject = *e.subject->type.cls;
  std::vector<TagRun> runs{{subject.tag, branch_of(subject.tag)}};
  for (const auto& [tag, branch] : from_tag) {
    if (subject.tag < tag && tag <= subject.last_tag) runs.push_back({tag, branch});
  }
  return runs;
}

}  // namespace cool::codegen
