// JUnit's XML. Each file of a suite is a test case. Generated programs are too many for that: those
// that agree are one case, and so is each symptom and each reason for no conclusion.
#include <fmt/core.h>

#include "difftest/campaign/summary.h"
#include "support/text/text.h"

namespace cool::difftest {
namespace {

// XML has no way to hold most control characters, nor bytes that are not UTF-8.
std::string xml_text(std::string_view text) {
  std::string escaped;
  while (!text.empty()) {
    const Character character = first_character(text);
    const char32_t code = character.code.value_or(0);
    if (code == '&' || code == '<' || code == '>' || code == '"' || code == 0xFFFE ||
        code == 0xFFFF) {
      escaped += fmt::format("&#{};", std::min<std::uint32_t>(code, 0xFFFD));
    } else {
      escaped += code == '\n' ? "\n" : printable(text.substr(0, character.size));
    }
    text.remove_prefix(character.size);
  }
  return escaped;
}

struct JunitCases {
  std::string suffix;  // of generated cases' names, which other shards have too
  std::string xml = {};
  std::size_t count = 0;
  std::map<std::string, std::size_t> uses_of_name = {};

  // CI systems merge cases that have one name.
  void add(std::string name, std::string_view inner = {}) {
    while (++uses_of_name[name] > 1) name += fmt::format(" ({})", uses_of_name[name]);
    xml += fmt::format("    <testcase classname=\"cool-diff\" name=\"{}\">{}</testcase>\n",
                       xml_text(name), inner);
    ++count;
  }

  // Returns how many cases that made.
  std::size_t add_group(std::string_view element, const std::string& why,
                        const std::vector<std::string>& origins, const std::string& text) {
    const auto inner = [&](std::string_view body) {
      return fmt::format("<{0} message=\"{1}\">{2}</{0}>", element, xml_text(why), xml_text(body));
    };
    if (origins.front().starts_with("seed ")) {
      add(why + suffix, inner(text));
      return 1;
    }
    for (const std::string& file : origins) add(file, inner(&file == origins.data() ? text : ""));
    return origins.size();
  }
};

}  // namespace

std::string junit_report(const Results& results) {
  const std::string shard = results.shard.empty() ? "" : ", shard " + results.shard;
  JunitCases cases{.suffix = shard};
  for (const std::string& file : results.agreeing_files) cases.add(file);
  if (results.agreeing_files.empty() && results.agreements > 0)
    cases.add("programs that agree" + shard);
  std::size_t skipped = 0;
  if (results.programs == 0) {  // a report with no case counts as a broken one
    cases.add("no programs" + shard, "<skipped message=\"there was no program to try\"></skipped>");
    ++skipped;
  }
  for (const auto& [reason, origins] : results.inconclusive)
    skipped += cases.add_group("skipped", reason, origins, list_origins(origins));
  std::size_t failures = 0;
  for (const Finding& finding : results.findings) {
    failures += cases.add_group("failure", finding.trial.verdict.reason, finding.origins,
                                describe_finding(finding) + "\n" + finding.trial.test.text);
  }
  return fmt::format(
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n"
      "  <testsuite name=\"cool-diff\" tests=\"{}\" failures=\"{}\" errors=\"0\" skipped=\"{}\" "
      "time=\"{:.3f}\">\n{}    <system-out>{}</system-out>\n  </testsuite>\n</testsuites>\n",
      cases.count, failures, skipped, results.seconds, cases.xml, xml_text(summarise(results)));
}

}  // namespace cool::difftest
