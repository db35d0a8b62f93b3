// Debian has no utf8proc for WebAssembly, but the C library there knows UTF-8.
#include "support/platform/unicode.h"

#include <algorithm>
#include <array>
#include <climits>
#include <clocale>
#include <cwchar>

namespace cool {
namespace {

[[maybe_unused]] const char* const utf8_locale = std::setlocale(LC_CTYPE, "C.UTF-8");

}  // namespace

Character first_character(std::string_view text) {
  if (static_cast<unsigned char>(text[0]) < 0x80) return {text[0], 1};
  wchar_t code = 0;
  std::mbstate_t state{};
  const std::size_t size = std::mbrtowc(&code, text.data(), text.size(), &state);
  if (size > text.size()) return {std::nullopt, 1};
  return {code, size};
}

void append_utf8(std::string& text, char32_t code) {
  std::array<char, MB_LEN_MAX> bytes{};
  std::mbstate_t state{};
  const std::size_t size = std::wcrtomb(bytes.data(), static_cast<wchar_t>(code), &state);
  if (size <= bytes.size()) text.append(bytes.data(), size);
}

std::size_t width_of_character(char32_t code) {
  return static_cast<std::size_t>(std::max(wcwidth(static_cast<wchar_t>(code)), 0));
}

}  // namespace cool
