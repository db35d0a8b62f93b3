#include "editor/position.h"

#include "support/text/text.h"

namespace cool::editor {
namespace {

std::uint32_t units_of(Character character) { return character.size == 4 ? 2 : 1; }

}  // namespace

Position position_of(const Source& source, std::uint32_t offset) {
  const std::uint32_t line = source.line_of(offset);
  Position position{line - 1, 0};
  std::string_view before = source.line_text(line).substr(0, offset - source.line_start(line));
  while (!before.empty()) {
    const Character character = first_character(before);
    position.character += units_of(character);
    before.remove_prefix(character.size);
  }
  return position;
}

std::uint32_t offset_of(const Source& source, Position position) {
  if (position.line >= source.line_count()) return static_cast<std::uint32_t>(source.text().size());
  const std::string_view line = source.line_text(position.line + 1);
  std::size_t bytes = 0;
  for (std::uint32_t units = 0; units < position.character && bytes < line.size();) {
    const Character character = first_character(line.substr(bytes));
    units += units_of(character);
    bytes += character.size;
  }
  return source.line_start(position.line + 1) + static_cast<std::uint32_t>(bytes);
}

}  // namespace cool::editor
