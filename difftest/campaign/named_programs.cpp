#include "difftest/campaign/named_programs.h"

#include "difftest/features/detect.h"
#include "difftest/reducer/subject.h"
#include "embedded/graded_programs.h"
#include "embedded/tiny_programs.h"
#include "support/text/text.h"

namespace cool::difftest {
namespace {

constexpr std::string_view name_mark = "=== ";

struct Entry {
  std::string name;
  std::vector<std::string_view> lines = {};
};

// What precedes the first name is a comment.
std::vector<Entry> entries_of(std::string_view text) {
  std::vector<Entry> entries;
  for (const std::string_view line : split_lines(text)) {
    if (line.starts_with(name_mark)) {
      entries.push_back({std::string(line.substr(name_mark.size()))});
    } else if (!entries.empty() && !line.empty()) {
      entries.back().lines.push_back(line);
    }
  }
  return entries;
}

// The head of tiny.txt describes the notation.
TestCase expand_tiny_program(const Entry& entry) {
  constexpr std::string_view input_mark = "input: ";
  TestCase test;
  std::string members;
  std::string body;
  for (const std::string_view line : entry.lines) {
    if (line.starts_with(input_mark)) {
      test.input += std::string(line.substr(input_mark.size())) + "\n";
    } else if (line.starts_with("  ")) {
      body += "  " + std::string(line) + "\n";
    } else if (line.starts_with("class ")) {
      test.text += std::string(line) + "\n";
    } else {
      members += "  " + std::string(line) + "\n";
    }
  }
  test.text +=
      "class Main inherits IO {\n" + members + "  main() : Object {\n" + body + "  };\n};\n";
  return test;
}

}  // namespace

std::vector<NamedProgram> named_programs(const Dialect& dialect) {
  std::vector<NamedProgram> programs;
  for (const Entry& entry : entries_of(embedded::tiny_txt))
    programs.push_back({entry.name, expand_tiny_program(entry), true});
  for (const Entry& entry : entries_of(embedded::graded_programs_txt)) {
    std::string text;
    for (const std::string_view line : entry.lines) text += std::string(line) + "\n";
    // The printer drops the comments, which hold the expected results.
    programs.push_back(
        {entry.name, {reduction::laid_out(text, manual_dialect).value_or(text), ""}});
  }
  for (NamedProgram& program : programs) {
    program.features = features_in(program.test.text, dialect);
    // That a run ends in an error does not show in the text, so such programs say so in their
    // names.
    if (program.name.starts_with("runtime-errors/")) program.features.add(LanguageFeature::Errors);
  }
  return programs;
}

}  // namespace cool::difftest
