#include "semantics/files/source_files.h"

#include <filesystem>

#include "support/system/files.h"

namespace cool {
namespace {

Language language_of_file(const std::string& file) {
  const std::string extension = extension_of(file);
  if (extension == ".sool") return Language::Sool;
  return extension == ".kool" ? Language::Kool : Language::Cool;
}

}  // namespace

Language language_of(const std::vector<std::string>& files) {
  for (const std::string& file : files) {
    if (language_of_file(file) != language_of_file(files.front()))
      throw UsageError("`" + files.front() + "` and `" + file + "` are in different languages");
  }
  return files.empty() ? Language::Cool : language_of_file(files.front());
}

void require_cool(const std::vector<std::string>& files) {
  if (language_of(files) == Language::Cool) return;
  throw UsageError(
      std::string(language_of(files) == Language::Sool ? "SOOL" : "Typed KOOL") +
      " is defined here only by its type rules, so its programs cannot be run; `cool-check " +
      files.front() + "` checks this one");
}

void refuse_to_overwrite(const std::vector<std::string>& sources, const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return;
  bool is_source = extension_of(path) == ".cl" || language_of_file(path) != Language::Cool;
  for (const std::string& source : sources) {
    is_source = is_source || std::filesystem::equivalent(source, path, ignored);
  }
  if (is_source) throw UsageError("the output would overwrite the source file `" + path + "`");
}

}  // namespace cool
