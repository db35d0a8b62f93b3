// The inputs of earlier runs. docs/repl.md has the file's format.
#pragma once

#include <string>
#include <vector>

namespace cool::repl {

class History {
 public:
  static constexpr std::size_t usual_entries = 5000;
  static constexpr std::size_t most_bytes = std::size_t{4} << 20;

  // In $XDG_STATE_HOME/cool/history.
  History();

  // How many entries are recalled. With 0, none is saved either.
  void set_size(std::size_t entries) { size_ = entries; }

  // The newest entries, oldest first. They are at least `usual_entries`, if `most_bytes` allows,
  // so that cutting the file takes nothing from a REPL with the usual size.
  std::vector<std::string> load() const;

  // Cuts a file that has grown to twice `most_bytes`. Returns why it could not write, the first
  // time that it cannot.
  std::string append(const std::string& entry);

 private:
  void write_entry(const std::string& entry) const;

  std::string path_;
  std::size_t size_ = usual_entries;
  bool has_failed_ = false;
};

}  // namespace cool::repl
