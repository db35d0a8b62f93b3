// The flags of spim 8.0 and 6.5, and what each comes to here.
#include "commands/options/spim_flags.h"

#include <algorithm>
#include <string_view>

namespace cool::spim {
namespace {

struct SpimFlag {
  std::string_view name;
  std::string_view ours = {};  // empty if it is dropped
  bool has_value = false;
};

constexpr SpimFlag spim_flags[] = {
    {"-trap_file", "--trap-file", true},
    {"-tf", "--trap-file", true},
    {"-exception_file", "--trap-file", true},
    {"-ef", "--trap-file", true},
    {"-notrap", "--no-start-up"},
    {"-noexception", "--no-start-up"},
    {"-ne", "--no-start-up"},
    {"-ldata", "--max-data", true},
    {"-lstack", "--max-stack", true},
    {"-sdata", "--initial-data", true},
    {"-stext", "", true},
    {"-sstack", "", true},
    {"-sktext", "", true},
    {"-skdata", "", true},
    {"-lkdata", "", true},
    {"-keepstats", "--stats"},
    {"-pseudo"},
    {"-file"},
    {"-f"},
    {"-asm"},
    {"-trap"},
    {"-exception"},
    {"-quiet"},
    {"-noquiet"},
    {"-nomapped_io"},
};

}  // namespace

std::vector<std::string> translate_flags(const std::vector<std::string>& arguments) {
  std::vector<std::string> translated;
  for (auto next = arguments.begin(); next != arguments.end(); ++next) {
    if (*next == "--") {
      translated.insert(translated.end(), next, arguments.end());
      break;
    }
    const auto* flag = std::find_if(std::begin(spim_flags), std::end(spim_flags),
                                    [&](const SpimFlag& known) { return known.name == *next; });
    if (flag == std::end(spim_flags)) {
      translated.push_back(*next);
      continue;
    }
    const bool is_kept = !flag->ours.empty();
    if (is_kept) translated.emplace_back(flag->ours);
    if (!flag->has_value || next + 1 == arguments.end()) continue;
    ++next;
    if (is_kept) translated.push_back(*next);
  }
  return translated;
}

}  // namespace cool::spim
