// Source files by their names: which language each is in, and that no output may replace one.
#pragma once

#include <string>
#include <vector>

namespace cool {

enum class Language { Cool, Sool, Kool };

// By the file extension. Each of these throws UsageError if the files will not do.
Language language_of(const std::vector<std::string>& files);

// For whatever runs or compiles a program.
void require_cool(const std::vector<std::string>& files);

// `coolc -o a.cl a.cl` must not cost anyone a program.
void refuse_to_overwrite(const std::vector<std::string>& sources, const std::string& path);

}  // namespace cool
