#include "support/text/words.h"

#include <algorithm>
#include <cstdlib>

namespace cool {

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
}

std::string take_word(std::string_view& text) {
  text = trimmed(text);
  std::string word;
  if (const char* home = std::getenv("HOME"); home != nullptr && text.starts_with("~/")) {
    word = home;
    text.remove_prefix(1);
  }
  for (char open_quote = 0; !text.empty(); text.remove_prefix(1)) {
    const char c = text.front();
    if (open_quote == 0 && static_cast<unsigned char>(c) <= ' ') break;
    const bool is_escape = open_quote == 0 ? c == '\\' && text.size() > 1
                                           : open_quote == '"' && text.starts_with("\\\"");
    if (is_escape) {
      text.remove_prefix(1);
      word += text.front();
    } else if (open_quote == 0 && (c == '"' || c == '\'')) {
      open_quote = c;
    } else if (open_quote != 0 && c == open_quote) {
      open_quote = 0;
    } else {
      word += c;
    }
  }
  if (!text.empty()) text = trimmed(text.substr(1));
  return word;
}

std::vector<std::string> split_words(std::string_view text) {
  std::vector<std::string> words;
  for (text = trimmed(text); !text.empty();) words.push_back(take_word(text));
  return words;
}

}  // namespace cool
