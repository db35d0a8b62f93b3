// Debian's spim, as the judge of ours, and the choices that the properties make.
#pragma once

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include "tests/harness/tools.h"

namespace cool::test {

class Agreement : public testing::Test {
 protected:
  void SetUp() override { REQUIRE_TOOL("spim"); }

  // From the program's own `__start`, and without the banner.
  Ran on_spim(const std::string& program) const {
    shell_.write("a.s", program);
    Ran ran = shell_("timeout 60 spim -noexception -quiet -file a.s");
    constexpr std::string_view end_of_banner = "copyright notice.\n";
    ran.out.erase(0, ran.out.find(end_of_banner) + end_of_banner.size());
    return ran;
  }

  const Shell shell_;
};

inline int between(int least, int most) {
  return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
}

template <class Choices>
auto one_of(const Choices& choices) {
  return choices[between(0, static_cast<int>(std::size(choices)) - 1)];
}

}  // namespace cool::test
