// Text for XML and HTML, and the frame of a JUnit report.
#pragma once

#include <map>
#include <string>

namespace cool::difftest {

std::string xml_text(std::string_view text);

class JunitSuite {
 public:
  void add_passed(std::string name) { add(std::move(name), ""); }
  void add_failed(std::string name, std::string_view why, std::string_view text);
  void add_skipped(std::string name, std::string_view why, std::string_view text);

  std::string report(double seconds, std::string_view summary) const;

 private:
  void add(std::string name, std::string_view inner);

  std::string cases_;
  std::size_t count_ = 0;
  std::size_t failures_ = 0;
  std::size_t skipped_ = 0;
  std::map<std::string, std::size_t> uses_of_name_;
};

}  // namespace cool::difftest
