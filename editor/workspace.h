// The files that an editor has open, and the Cool files beside them. A folder may hold many
// programs, so each file stands alone, and takes from the others only the classes that it lacks.
#pragma once

#include <filesystem>
#include <map>
#include <set>

#include "editor/analysis.h"

namespace cool::editor {

// A copy is cheap, and is for trying out an edit.
class Workspace {
 public:
  void set_dialect(const Dialect& dialect);

  // The source's name is its path. While it is open, what is on disk is not looked at.
  void open(const SourcePtr& source);
  void close(const std::string& path) { files_.erase(path); }

  SourcePtr source(const std::string& path) const { return files_.at(path).source; }
  Settings settings_for(const std::string& path);

  // It is made again only if the file has changed, or where its missing classes come from.
  std::shared_ptr<const Analysis> analysis(const std::string& path);

  // The Cool files of its folder, with itself, in the order of their names.
  std::vector<SourcePtr> files_beside(const std::string& path);

 private:
  struct File {
    SourcePtr source;
    std::optional<std::filesystem::file_time_type> saved_at = {};  // none if it is open
    std::optional<std::set<std::string>> classes = {};
    std::shared_ptr<const Analysis> analysis = {};
    std::map<std::string, SourcePtr> imports = {};  // what the analysis asked for, and was told
  };

  void read_if_changed(const std::string& path);
  const std::set<std::string>& classes_in(const SourcePtr& source);
  SourcePtr find_class(const std::string& name, const std::vector<SourcePtr>& files);

  const Dialect* dialect_ = &manual_dialect;
  std::map<std::string, File> files_;
};

}  // namespace cool::editor
