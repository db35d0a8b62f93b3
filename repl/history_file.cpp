#include "repl/history_file.h"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "semantics/core/files.h"
#include "semantics/core/text.h"

namespace cool::repl {
namespace {

constexpr std::string_view history_header = "# cool-repl history, format 1\n";

// "> first line", then "  " before each further line.
std::string encode_entry(const std::string& entry) {
  std::string text = "> ";
  for (const char c : entry) text += c == '\n' ? "\n  " : std::string(1, c);
  return text + "\n";
}

}  // namespace

History::History() {
  const char* state = std::getenv("XDG_STATE_HOME");
  const char* home = std::getenv("HOME");
  if (state != nullptr && *state == '/') {
    path_ = std::string(state) + "/cool/history";
  } else if (home != nullptr) {
    path_ = std::string(home) + "/.local/state/cool/history";
  }
}

std::vector<std::string> History::load() {
  std::vector<std::string> entries;
  std::ifstream file(path_, std::ios::binary);
  for (std::string line; std::getline(file, line);) {
    if (line.starts_with("> ")) entries.push_back(line.substr(2));
    if (line.starts_with("  ") && !entries.empty()) entries.back() += "\n" + line.substr(2);
  }
  if (entries.size() <= 2 * most_entries) return entries;

  entries.erase(entries.begin(), entries.end() - most_entries);
  std::string text(history_header);
  for (const std::string& entry : entries) text += encode_entry(entry);
  try {
    write_file(path_, text);
  } catch (const FileError&) {  // `append` will say so
  }
  return entries;
}

// One write at the end of the file, so that several REPLs can share it.
std::string History::append(const std::string& entry) {
  if (has_failed_ || path_.empty()) return "";
  std::error_code ignored;
  std::filesystem::create_directories(std::filesystem::path(path_).parent_path(), ignored);
  const int file = open(path_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600);
  const std::string text =
      std::string(file >= 0 && lseek(file, 0, SEEK_END) == 0 ? history_header : "") +
      encode_entry(entry);
  has_failed_ = file < 0 || write(file, text.data(), text.size()) != std::ssize(text);
  const int error = errno;
  if (file >= 0) close(file);
  return has_failed_ ? fmt::format("cannot keep the history in `{}`: {}", printable(path_),
                                   std::strerror(error))
                     : "";
}

}  // namespace cool::repl
