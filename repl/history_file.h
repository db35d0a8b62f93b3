// The inputs of earlier runs. docs/repl.md has the file's format.
#pragma once

#include <string>
#include <vector>

namespace cool::repl {

class History {
 public:
  static constexpr std::size_t most_entries = 5000;

  // In $XDG_STATE_HOME/cool/history.
  History();

  // Oldest first. A file that has grown too long is cut.
  std::vector<std::string> load();

  // Returns why it could not, the first time that it cannot.
  std::string append(const std::string& entry);

 private:
  std::string path_;
  bool has_failed_ = false;
};

}  // namespace cool::repl
