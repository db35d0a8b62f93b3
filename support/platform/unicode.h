// UTF-8, and how wide a character is on a terminal.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace cool {

struct Character {
  std::optional<char32_t> code;  // nothing for a byte that is not UTF-8
  std::size_t size;
};

// The first character of a text that is not empty.
Character first_character(std::string_view text);
void append_utf8(std::string& text, char32_t code);

std::size_t width_of_character(char32_t code);

}  // namespace cool
