// A campaign as a JUnit report. Each file of a suite is a test case. Generated programs are too
// many for that: those that agree are one case, and so is each finding and each reason for no
// conclusion.
#include <utility>

#include "difftest/campaign/summary.h"
#include "difftest/campaign/xml.h"

namespace cool::difftest {

std::string junit_report(const Results& results) {
  const std::string shard = results.shard.empty() ? "" : ", shard " + results.shard;
  const auto case_names = [&](const std::string& reason, const std::vector<std::string>& origins) {
    return origins.front().starts_with("seed ") ? std::vector{reason + shard} : origins;
  };
  JunitSuite suite;
  for (const std::string& file : results.agreeing_files) suite.add_passed(file);
  if (results.agreeing_files.empty() && results.agreements > 0)
    suite.add_passed("programs that agree" + shard);
  if (results.programs == 0)  // a report with no case counts as a broken one
    suite.add_skipped("no programs" + shard, "there was no program to try", "");

  // Only the first case of a group has the group's text.
  for (const auto& [reason, origins] : results.inconclusive) {
    std::string text = list_origins(origins);
    for (const std::string& name : case_names(reason, origins))
      suite.add_skipped(name, reason, std::exchange(text, ""));
  }
  for (const Finding& finding : results.findings) {
    const std::string& reason = finding.trial.verdict.reason();
    std::string text = describe_finding(finding) + "\n" + finding.trial.test.text;
    for (const std::string& name : case_names(reason, finding.origins))
      suite.add_failed(name, reason, std::exchange(text, ""));
  }
  return suite.report(results.seconds, summarise(results));
}

}  // namespace cool::difftest
