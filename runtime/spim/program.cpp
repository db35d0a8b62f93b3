// Finds lines and labels for messages.
#include "runtime/spim/program.h"

#include <fmt/core.h>

#include <algorithm>

namespace cool::spim {
namespace {

std::ptrdiff_t line_number(const AssemblyFile& file, Place place) {
  return 1 + std::count(file.text.begin(), file.text.begin() + place.offset, '\n');
}

}  // namespace

const std::string& Image::warnings() const { return program_->warnings; }

std::string printable(std::string_view text) {
  constexpr std::size_t longest = 160;
  std::string shown(text.substr(0, longest));
  for (char& c : shown) {
    if (c == '\t' || c == '\r') c = ' ';
    if (static_cast<unsigned char>(c) < ' ' || c == '\x7f') c = '?';
  }
  return text.size() > longest ? shown + "..." : shown;
}

std::string Program::position(Place place) const {
  return fmt::format("{}:{}", files[place.file].name, line_number(files[place.file], place));
}

std::string Program::message(Place place, std::string_view severity, std::string_view text) const {
  if (place.file == Place::nowhere) return fmt::format("{}: {}\n", severity, text);
  const AssemblyFile& file = files[place.file];
  const std::string_view before = std::string_view(file.text).substr(0, place.offset);
  const std::ptrdiff_t number = line_number(file, place);
  std::string_view line = std::string_view(file.text).substr(before.rfind('\n') + 1);
  line = line.substr(0, line.find('\n'));
  line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
  return fmt::format("{}:{}: {}: {}\n{:5} | {}\n", file.name, number, severity, text, number,
                     printable(line));
}

std::string Program::nearest_label(Word address) const {
  const Symbol* nearest = nullptr;
  for (const Symbol& symbol : symbols) {
    const bool precedes = symbol.kind == Symbol::Kind::Label && symbol.value <= address &&
                          symbol.value >> 28 == address >> 28;
    if (precedes && (nearest == nullptr || symbol.value >= nearest->value)) nearest = &symbol;
  }
  if (nearest == nullptr) return "";
  const Word distance = address - nearest->value;
  return printable(nearest->name) + (distance == 0 ? "" : fmt::format("+{}", distance));
}

}  // namespace cool::spim
