// spim's command line, for every command that takes one.
#pragma once

#include <string>
#include <vector>

namespace cool::spim {

// Rewrites spim's single-dash flags as cool-spim's own (`-ef F` as `--trap-file F`), drops those
// that change nothing here, and leaves all other arguments as they are.
std::vector<std::string> translate_flags(const std::vector<std::string>& arguments);

}  // namespace cool::spim
