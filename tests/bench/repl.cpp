// Whether the REPL's memory grows with inputs that keep nothing.
#include <fmt/core.h>

#include "tests/bench/measure.h"
#include "tests/bench/parts.h"

namespace cool::bench {

void compare_repl_memory(std::ostream& out) {
  const auto peak_after = [](int inputs) {
    std::string script = "class Box { o : Object; put(x : Object) : Box {{ o <- x; self; }}; };\n";
    for (int i = 0; i < inputs / 4; ++i) {
      script += fmt::format(
          "(new Box).put(\"s{0}\".concat(\"t\"))\nlet x : Int <- {0}\n:type x + {0}\nx / 0\n", i);
    }
    return measure({built("cool-repl")}, script).peak_megabytes;
  };
  const double few = peak_after(20'000);
  out << fmt::format(
      "| Inputs | Peak MB |\n|---|---|\n| 20,000 | {:.1f} |\n| 100,000 | {:.1f} |\n\n", few,
      peak_after(100'000));
}

}  // namespace cool::bench
