// The languages, by the endings of their files.
#pragma once

#include <string>
#include <vector>

#include "cli/command_line.h"
#include "semantics/core/files.h"

namespace cool::cli {

enum class Language { Cool, Sool, Kool };

inline Language language_of(const std::string& file) {
  const std::string ending = ending_of(file);
  if (ending == ".sool") return Language::Sool;
  return ending == ".kool" ? Language::Kool : Language::Cool;
}

inline Language language_of(const std::vector<std::string>& files) {
  for (const std::string& file : files) {
    if (language_of(file) != language_of(files.front()))
      throw UsageError("`" + files.front() + "` and `" + file + "` are in different languages");
  }
  return files.empty() ? Language::Cool : language_of(files.front());
}

// For whatever runs or compiles a program.
inline void require_cool(const std::vector<std::string>& files) {
  if (language_of(files) == Language::Cool) return;
  throw UsageError(
      std::string(language_of(files) == Language::Sool ? "SOOL" : "Typed KOOL") +
      " is defined here only by its type rules, so its programs cannot be run; `cool-check " +
      files.front() + "` checks this one");
}

}  // namespace cool::cli
