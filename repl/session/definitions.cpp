#include "repl/session/definitions.h"

#include <algorithm>
#include <filesystem>

namespace cool::repl {
namespace {

std::set<std::string> classes_in(const SourcePtr& source, const Dialect& dialect) {
  Diagnostics ignored;
  std::set<std::string> names;
  if (const std::optional<Tree> tree = parse_program({&source, 1}, dialect, ignored)) {
    for (const Class& C : tree->classes) names.insert(C.name.text);
  }
  return names;
}

bool is_same_file(const Source& a, const Source& b) {
  std::error_code ignored;
  return a.name() == b.name() || std::filesystem::equivalent(a.name(), b.name(), ignored);
}

}  // namespace

Definitions Definitions::with(const std::vector<SourcePtr>& sources, Origin origin,
                              const Dialect& dialect) const {
  Definitions next = *this;
  std::vector<Part> added;
  for (const SourcePtr& source : sources) {
    const auto is_this_file = [&](const Part& old) {
      return origin == Origin::File && old.is_file && is_same_file(*old.source, *source);
    };
    std::erase_if(added, is_this_file);
    std::erase_if(next.parts_, is_this_file);
    added.push_back({source, origin == Origin::File, classes_in(source, dialect)});
    for (Part& old : next.parts_) {
      std::erase_if(old.classes,
                    [&](const std::string& name) { return added.back().classes.contains(name); });
    }
  }
  std::erase_if(next.parts_, [](const Part& old) { return !old.is_file && old.classes.empty(); });
  next.parts_.insert(next.parts_.end(), added.begin(), added.end());
  return next;
}

std::unique_ptr<Program> Definitions::check(const Dialect& dialect,
                                            Diagnostics& diagnostics) const {
  std::vector<SourcePtr> sources;
  std::unordered_map<const Source*, const Part*> part_of;
  for (const Part& part : parts_) {
    sources.push_back(part.source);
    part_of[part.source.get()] = &part;
  }
  std::optional<Tree> tree = parse_program(sources, dialect, diagnostics);
  if (!tree) return nullptr;
  std::erase_if(tree->classes, [&](const Class& C) {
    return !part_of.at(C.span.source)->classes.contains(C.name.text);
  });
  return check_program(std::move(*tree), {.dialect = &dialect, .needs_main = false}, diagnostics);
}

std::vector<std::string> Definitions::files() const {
  std::vector<std::string> names;
  for (const Part& part : parts_) {
    if (part.is_file) names.push_back(part.source->name());
  }
  return names;
}

}  // namespace cool::repl
