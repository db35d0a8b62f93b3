// The ways to run compiled code.
#pragma once

#include <sstream>

#include "codegen/compile.h"
#include "runtime/spim/spim.h"
#include "tests/harness/shell.h"

namespace cool::test {

inline Ran on_simulator(const Program& program, codegen::Options options,
                        const std::string& input = "") {
  options.verifies = true;
  std::istringstream in(input);
  std::ostringstream out;
  std::ostringstream err;
  const spim::Result result =
      run(spim::assemble({{"a.s", compile(program, options)}}), {in, out, err, 2'000'000'000});
  const bool exited = result.stop_reason == spim::StopReason::Exited;
  return {exited ? result.exit_status : -1, out.str(), err.str() + result.report};
}

// With the flags that the file's first comment gives.
inline Ran on_spim(const Program& program, const codegen::Options& options,
                   const std::string& input = "") {
  const Shell sh;
  sh.write("a.s", compile(program, options));
  return sh(
      "timeout 120 $(sed -n 's/^#   //p' a.s | head -1) >all; status=$?\n"
      "sed '1,/^Loaded: /d' all; exit $status",
      input);
}

inline Ran on_qemu(const Program& program, codegen::Options options,
                   const std::string& input = "") {
  options.target = codegen::Target::MipsLinux;
  const Shell sh;
  sh.write("a.s", compile(program, options));
  return sh("eval \"$(sed -n 's/^#   //p' a.s | head -1)\"", input);
}

}  // namespace cool::test
