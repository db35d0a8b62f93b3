#include "cli/output.h"

#include <filesystem>

#include "cli/command_line.h"
#include "cli/languages.h"
#include "semantics/core/files.h"

namespace cool::cli {

void refuse_to_overwrite(const std::vector<std::string>& sources, const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return;
  bool is_source = ending_of(path) == ".cl" || language_of(path) != Language::Cool;
  for (const std::string& source : sources) {
    is_source = is_source || std::filesystem::equivalent(source, path, ignored);
  }
  if (is_source) throw UsageError("the output would overwrite the source file `" + path + "`");
}

void write_output(const std::string& path, std::string_view contents, Streams& io) {
  if (path == "-") {
    io.out << contents;
  } else {
    write_file(path, contents);
  }
}

}  // namespace cool::cli
