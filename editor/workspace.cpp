#include "editor/workspace.h"

#include <algorithm>

#include "editor/mend.h"
#include "semantics/cool/syntax/lexer.h"
#include "support/system/files.h"

namespace cool::editor {

namespace fs = std::filesystem;

void Workspace::set_dialect(const Dialect& dialect) {
  dialect_ = &dialect;
  for (auto& [path, file] : files_) file = {file.source, file.saved_at};
}

void Workspace::open(const SourcePtr& source) { files_[source->name()] = {source}; }

void Workspace::read_if_changed(const std::string& path) {
  const auto known = files_.find(path);
  if (known != files_.end() && !known->second.saved_at) return;
  try {
    if (!fs::is_regular_file(path)) throw FileError(path);
    const fs::file_time_type saved_at = fs::last_write_time(path);
    if (known == files_.end() || known->second.saved_at != saved_at)
      files_[path] = {read_source(path), saved_at};
  } catch (const std::runtime_error&) {  // then it supplies no class
    files_.erase(path);
  }
}

std::vector<SourcePtr> Workspace::files_beside(const std::string& path) {
  if (!path.starts_with('/')) return {source(path)};  // it has never been saved
  const fs::path folder = fs::path(path).parent_path();
  std::set<std::string> paths;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error))
    paths.insert(entry->path());
  for (const auto& [other, file] : files_) {
    if (fs::path(other).parent_path() == folder) paths.insert(other);
  }
  std::vector<SourcePtr> sources;
  for (const std::string& other : paths) {
    if (other != path && extension_of(other) != ".cl") continue;
    read_if_changed(other);
    if (files_.contains(other)) sources.push_back(source(other));
  }
  return sources;
}

const std::set<std::string>& Workspace::classes_in(const SourcePtr& source) {
  std::optional<std::set<std::string>>& classes = files_.at(source->name()).classes;
  if (classes) return *classes;
  classes.emplace();
  Diagnostics ignored;
  const std::vector<Token> tokens = lex(*source, *dialect_, ignored);
  for (const std::span<const Token> C : split_into_classes(tokens)) classes->insert(C[1].text);
  return *classes;
}

// A file with a `Main` is most likely another program, so one without is preferred.
SourcePtr Workspace::find_class(const std::string& name, const std::vector<SourcePtr>& files) {
  SourcePtr found;
  for (const SourcePtr& file : files) {
    if (!classes_in(file).contains(name)) continue;
    if (!classes_in(file).contains("Main")) return file;
    if (!found) found = file;
  }
  return found;
}

Settings Workspace::settings_for(const std::string& path) {
  auto find = [this, path,
               others = std::optional<std::vector<SourcePtr>>()](const std::string& name) mutable {
    if (!others) {
      others = files_beside(path);
      std::erase(*others, source(path));
    }
    return files_.at(path).imports[name] = find_class(name, *others);
  };
  return {.dialect = dialect_, .find_class = find};
}

std::shared_ptr<const Analysis> Workspace::analysis(const std::string& path) {
  const Settings settings = settings_for(path);
  File& file = files_.at(path);
  const std::map<std::string, SourcePtr> earlier = file.imports;
  const auto is_unchanged = [&](const auto& entry) {
    return settings.find_class(entry.first) == entry.second;
  };
  if (!file.analysis || !std::ranges::all_of(earlier, is_unchanged)) {
    file.imports.clear();
    file.analysis = std::make_shared<const Analysis>(file.source, settings);
  }
  return file.analysis;
}

}  // namespace cool::editor
