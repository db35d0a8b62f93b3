// The inputs of earlier runs. docs/repl.md has the file's format.
#pragma once

#include <string>
#include <vector>

namespace cool::repl {

class History {
 public:
  static constexpr std::size_t most_entries = 5000;
  static constexpr std::size_t most_bytes = std::size_t{4} << 20;

  // In $XDG_STATE_HOME/cool/history.
  History();

  // The newest entries within both limits, oldest first.
  std::vector<std::string> load() const;

  // Cuts a file that has grown to twice `most_bytes`. Returns why it could not write, the first
  // time that it cannot.
  std::string append(const std::string& entry);

 private:
  void write_entry(const std::string& entry) const;

  std::string path_;
  bool has_failed_ = false;
};

}  // namespace cool::repl
