// The options of a command. It wraps CLI11, which is slow to compile, so that only one file
// includes it and all commands parse and report errors alike.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "support/errors.h"

namespace CLI {
class App;
}

namespace cool::cli {

struct About {
  std::string name;
  std::string summary;
  std::string examples;  // one a line
};

class CommandLine {
 public:
  using Text = const std::string&;

  explicit CommandLine(CLI::App& app) : app_(&app) {}

  void flag(Text names, bool& target, Text help);
  void level(Text name, bool& target, Text help);  // as -O, with -O0 for "off"
  void text(Text names, Text placeholder, std::optional<std::string>& target, Text help);
  void optional_text(Text names, Text placeholder, std::optional<std::string>& target,
                     Text help);  // "" if none follows
  void texts(Text names, Text placeholder, std::vector<std::string>& target,
             Text help);  // repeatable
  void choice(Text names, std::string& target, const std::vector<std::string>& choices, Text help);
  void count(Text names, std::uint64_t& target, Text help, std::uint64_t least = 1);
  void size(Text names, std::uint64_t& target, Text help);  // bytes, or with K, M or G
  void operands(Text placeholder, std::vector<std::string>& target, Text help);

  // `chosen` is set if the user names the subcommand.
  CommandLine subcommand(const About& about, bool& chosen);

 private:
  CLI::App* app_;
};

enum class Zero : bool { Refused, Allowed };

// Seconds, or with s, m or h.
double parse_time(std::string_view option, const std::string& text, Zero zero = Zero::Refused);

// Declares the options and parses the arguments. Returns the text to print instead of running, if
// they ask for help or the version.
std::optional<std::string> parse_command_line(const About& about,
                                              std::vector<std::string> arguments,
                                              const std::function<void(CommandLine&)>& declare);

}  // namespace cool::cli
