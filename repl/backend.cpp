#include "repl/backend.h"

namespace cool::repl {

void Backend::report(std::optional<ErrorKind> kind, const std::string& message) {
  if (kind == ErrorKind::Interrupted) terminal_.console.drop_pasted_lines();
  if (kind == ErrorKind::Interrupted && io_.out.is_terminal()) io_.out << '\n';  // after ^C
  io_.out.start_line();
  if (kind != ErrorKind::OutputFailed) io_.tell(message);
}

}  // namespace cool::repl
