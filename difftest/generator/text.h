// Program text in the making. Line breaks are marks until `lay_out` indents them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cool::difftest {

using Text = std::string;

namespace mark {
inline constexpr std::string_view deeper = "\x01";
inline constexpr std::string_view level = "\x02";
inline constexpr std::string_view shallower = "\x03";
inline constexpr std::string_view unindent = "\x04";  // with no break
}  // namespace mark

// The parts are evaluated from left to right.
Text cat(std::initializer_list<std::string_view> parts);

// In parentheses, unless it can stand as an operand or a receiver without them.
Text parenthesised(const Text& e);

Text block(const std::vector<Text>& statements);
Text indented(const Text& e);

std::string lay_out(const Text& text);

}  // namespace cool::difftest
