// The class Log, through which larger programs print what they compute. A program gets only the
// methods that it calls, and may call only those that the allowed features can express.
#pragma once

#include "difftest/generator/generate.h"

namespace cool::difftest {

class LogClass {
 public:
  explicit LogClass(const GenerateOptions& options);

  // If not, the program calls `out_int` and `out_string` itself.
  bool exists() const { return has("int"); }
  bool has(std::string_view method) const;

  // Empty if `program` does not use it.
  std::string text_for(const std::string& program) const;

 private:
  struct Member {
    std::string_view name;
    std::string_view text;
  };
  std::vector<Member> members_;
};

}  // namespace cool::difftest
