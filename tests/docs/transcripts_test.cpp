// Runs each `$ command` of the docs' `console` blocks, and compares what follows it.
#include <sstream>

#include "tests/docs/pages.h"

namespace cool::test {
namespace {

std::string with_real_output(const std::string& page, int& commands) {
  const Shell sh;
  sh("ln -s \"$SOURCE\"/docs \"$SOURCE\"/examples .");
  std::istringstream lines(page);
  std::string text;
  bool in_transcript = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with("```")) in_transcript = false;
    if (in_transcript && !line.starts_with("$ ")) continue;
    text += line + "\n";
    if (in_transcript) {
      text += sh("export COLUMNS=100; { " + line.substr(2) + "; } 2>&1").out;
      if (!text.ends_with('\n')) text += '\n';
      ++commands;
    }
    if (line == "```console") in_transcript = true;
  }
  return text;
}

TEST(Docs, TranscriptsAreWhatTheCommandsPrint) {
  std::vector<std::string> names{"README.md"};
  for (const auto& entry : std::filesystem::directory_iterator(in_checkout("docs"))) {
    if (entry.path().extension() == ".md")
      names.push_back("docs/" + entry.path().filename().string());
  }
  int commands = 0;
  for (const std::string& name : names) {
    const std::string page = slurp(in_checkout(name));
    if (page.find("```console") != std::string::npos)
      expect_page(name, with_real_output(page, commands));
  }
  EXPECT_GT(commands, 10);
}

}  // namespace
}  // namespace cool::test
