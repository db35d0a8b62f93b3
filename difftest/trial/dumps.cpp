#include "difftest/trial/dumps.h"

#include "difftest/trial/engines.h"
#include "support/text/text.h"
#include "support/text/words.h"

namespace cool::difftest {
namespace {

std::string comparable_stanford_line(std::string_view line) {
  const std::string_view content = trimmed(line);
  const std::string indentation(line.substr(0, line.find_first_not_of(' ')));
  if (content.starts_with("#name ")) return "#name";
  if (content.ends_with(std::string(program_name) + '"')) return indentation + "FILE";
  const bool is_line_of_a_node =
      content.starts_with('#') && content.find_first_not_of("0123456789", 1) == std::string::npos;
  return indentation + std::string(is_line_of_a_node ? "#" : content);
}

}  // namespace

std::string dump_suffix(std::string_view phase) {
  return "-" + std::string(phase == "parse" ? "ast" : phase);
}

const Dialect& course_of(std::string_view dump, const Dialect& dialect) {
  const std::string_view content = trimmed(dump);
  if (content.empty()) return &dialect == &virginia_dialect ? virginia_dialect : stanford_dialect;
  return content.starts_with('#') ? stanford_dialect : virginia_dialect;
}

std::string comparable_dump(std::string_view dump, const Dialect& course) {
  std::string text;
  for (std::string_view line : split_lines(dump)) {
    if (line.ends_with('\r')) line.remove_suffix(1);
    if (&course == &virginia_dialect) {
      text += std::string(line) + '\n';
    } else if (!trimmed(line).empty()) {
      text += comparable_stanford_line(line) + '\n';
    }
  }
  while (text.ends_with("\n\n")) text.pop_back();
  return text;
}

}  // namespace cool::difftest
