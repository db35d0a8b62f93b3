// Splitting a line into words as a shell would, without running one.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace cool {

// Without the white space at its ends.
std::string_view trimmed(std::string_view text);

// Takes the first word off the text. Quotes and `\` protect blanks, and `~/` is the home folder.
std::string take_word(std::string_view& text);

std::vector<std::string> split_words(std::string_view text);

}  // namespace cool
