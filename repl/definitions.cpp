#include "repl/definitions.h"

#include <algorithm>
#include <filesystem>
#include <map>

namespace cool::repl {
namespace {

bool is_same_file(const Source& a, const Source& b) {
  std::error_code ignored;
  return a.name() == b.name() || std::filesystem::equivalent(a.name(), b.name(), ignored);
}

}  // namespace

Definitions Definitions::with(const std::vector<SourcePtr>& sources, Origin origin,
                              const ClassNames& classes_in) const {
  Definitions next = *this;
  std::vector<Part> added;
  for (const SourcePtr& source : sources) {
    const auto is_this_file = [&](const Part& old) {
      return origin == Origin::File && old.is_file && is_same_file(*old.source, *source);
    };
    std::erase_if(added, is_this_file);
    std::erase_if(next.parts_, is_this_file);
    added.push_back({source, origin == Origin::File, classes_in(source)});
    for (Part& old : next.parts_) {
      std::erase_if(old.classes,
                    [&](const std::string& name) { return added.back().classes.contains(name); });
    }
  }
  std::erase_if(next.parts_, [](const Part& old) { return !old.is_file && old.classes.empty(); });
  next.parts_.insert(next.parts_.end(), added.begin(), added.end());
  return next;
}

std::vector<SourcePtr> Definitions::sources() const {
  std::vector<SourcePtr> all;
  all.reserve(parts_.size());
  for (const Part& part : parts_) all.push_back(part.source);
  return all;
}

bool Definitions::is_replaced(const std::string& C, const Source* source) const {
  return std::ranges::none_of(parts_, [&](const Part& part) {
    return part.source.get() == source && part.classes.contains(C);
  });
}

ClassChanges compare(const ClassTexts& before, const ClassTexts& after) {
  std::map<std::string, std::string_view> unmatched(before.begin(), before.end());
  ClassChanges changes;
  for (const auto& [name, text] : after) {
    const auto old = unmatched.extract(name);
    if (!old) changes.added.push_back(name);
    if (old && old.mapped() != text) changes.redefined.push_back(name);
  }
  for (const auto& [name, text] : before) {
    if (unmatched.contains(name)) changes.removed.push_back(name);
  }
  return changes;
}

std::vector<std::string> Definitions::files() const {
  std::vector<std::string> names;
  for (const Part& part : parts_) {
    if (part.is_file) names.push_back(part.source->name());
  }
  return names;
}

}  // namespace cool::repl
