#include "codegen/opt/whole_program/class_hierarchy.h"

namespace cool::opt {

using ir::ClassId, ir::FunctionId, ir::SelectorId;

ClassHierarchy::ClassHierarchy(const ir::Program& program)
    : program_(program), runs_(program.selectors.size()) {
  const ClassId end(program.classes.size());
  next_instantiated_.resize(program.classes.size() + 1, end);
  for (const ClassId tag : program.classes.ids_backwards()) {
    next_instantiated_[tag] =
        program.classes[tag].is_instantiated ? tag : next_instantiated_[tag.next()];
  }

  // Each selector has a stack of definitions. A class pushes its own, and after its last
  // descendant they are popped, which starts a new run of the function that it overrode.
  ir::IdVector<SelectorId, std::vector<FunctionId>> inherited(program.selectors.size());
  for (const ClassId tag : program.classes.ids()) {
    for (const auto [selector, function] : program.classes[tag].own_methods) {
      inherited[selector].push_back(function);
      runs_[selector].push_back({tag, function});
    }
    for (std::optional<ClassId> at = tag; at && program.classes[*at].last_tag == tag;
         at = program.classes[*at].parent) {
      for (const auto [selector, function] : program.classes[*at].own_methods) {
        inherited[selector].pop_back();
        if (!inherited[selector].empty())
          runs_[selector].push_back({tag.next(), inherited[selector].back()});
      }
    }
  }
}

auto ClassHierarchy::run_of(ClassId tag, SelectorId selector) const -> Runs::const_iterator {
  const Runs& runs = runs_[selector];
  return std::prev(std::partition_point(runs.begin(), runs.end(),
                                        [&](const Run& run) { return run.first_tag <= tag; }));
}

FunctionId ClassHierarchy::implementation(ClassId tag, SelectorId selector) const {
  return run_of(tag, selector)->function;
}

std::optional<FunctionId> ClassHierarchy::only_target(ClassId tag, SelectorId selector) const {
  std::optional<FunctionId> target;
  for (ClassId at = next_instantiated_[tag]; at <= program_.classes[tag].last_tag;) {
    const auto run = run_of(at, selector);
    if (target && *target != run->function) return std::nullopt;
    target = run->function;
    if (std::next(run) == runs_[selector].end()) break;
    at = next_instantiated_[std::next(run)->first_tag];
  }
  return target;
}

}  // namespace cool::opt
