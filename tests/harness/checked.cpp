#include "tests/harness/checked.h"

#include <stdexcept>

#include "support/diagnostics/report.h"
#include "support/text/encoding.h"

namespace cool::test {

std::unique_ptr<Program> checked(const std::vector<SourcePtr>& sources,
                                 const CheckOptions& options) {
  Diagnostics diagnostics;
  auto program = check_program(sources, options, diagnostics);
  if (!program) throw std::runtime_error(render(diagnostics, Colour::Off));
  return program;
}

std::unique_ptr<Program> checked(const std::string& text, const CheckOptions& options) {
  return checked(std::vector{make_source("a.cl", text)}, options);
}

std::string messages_for(const std::string& text) {
  Diagnostics diagnostics;
  check_program(std::vector{make_source("a.cl", decode_text(text))}, {}, diagnostics);
  return render(diagnostics, Colour::Off);
}

}  // namespace cool::test
