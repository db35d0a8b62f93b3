// The file that `-o` names.
#pragma once

#include <string>
#include <vector>

#include "cli/streams.h"

namespace cool::cli {

// `coolc -o a.cl a.cl` must not cost anyone a program.
void refuse_to_overwrite(const std::vector<std::string>& sources, const std::string& path);

// Whole or not at all; `-` is standard output.
void write_output(const std::string& path, std::string_view contents, Streams& io);

}  // namespace cool::cli
