#include "codegen/opt/whole_program/hierarchy.h"

#include <algorithm>

namespace cool::opt {

using ir::Id;

Hierarchy::Hierarchy(const ir::Program& program)
    : program_(program), runs_(program.selectors.size()) {
  const auto count = static_cast<Id>(program.classes.size());
  next_instantiated_.resize(count + 1, count);
  for (Id tag = count; tag-- > 0;) {
    next_instantiated_[tag] =
        program.classes[tag].is_instantiated ? tag : next_instantiated_[tag + 1];
  }

  // Past the last descendant of a class, the functions that it overrode are back.
  std::vector<std::vector<Id>> inherited(program.selectors.size());
  for (Id tag = 0; tag < count; ++tag) {
    for (const auto [selector, function] : program.classes[tag].own_methods) {
      inherited[selector].push_back(function);
      runs_[selector].push_back({tag, function});
    }
    for (std::optional<Id> at = tag; at && program.classes[*at].last_tag == tag;
         at = program.classes[*at].parent) {
      for (const auto [selector, function] : program.classes[*at].own_methods) {
        inherited[selector].pop_back();
        if (!inherited[selector].empty())
          runs_[selector].push_back({tag + 1, inherited[selector].back()});
      }
    }
  }
}

auto Hierarchy::run_of(Id tag, Id selector) const -> Runs::const_iterator {
  const Runs& runs = runs_[selector];
  return std::prev(std::partition_point(runs.begin(), runs.end(),
                                        [&](const Run& run) { return run.first_tag <= tag; }));
}

Id Hierarchy::implementation(Id tag, Id selector) const { return run_of(tag, selector)->function; }

std::optional<Id> Hierarchy::only_target(Id tag, Id selector) const {
  std::optional<Id> target;
  for (Id at = next_instantiated_[tag]; at <= program_.classes[tag].last_tag;) {
    const auto run = run_of(at, selector);
    if (target.value_or(run->function) != run->function) return std::nullopt;
    target = run->function;
    if (run + 1 == runs_[selector].end()) break;
    at = next_instantiated_[run[1].first_tag];
  }
  return target;
}

}  // namespace cool::opt
