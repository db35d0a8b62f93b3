// The classes that the user has typed or loaded, as text. A change makes new Definitions and checks
// them whole, so one that fails leaves the old ones as they were.
#pragma once

#include <set>

#include "semantics/cool/program.h"

namespace cool::repl {

enum class Origin { Typed, File };

class Definitions {
 public:
  // The classes of these sources replace those of the same names. A file also replaces all that
  // came from it before.
  Definitions with(const std::vector<SourcePtr>& sources, Origin origin,
                   const Dialect& dialect) const;

  std::unique_ptr<Program> check(const Dialect& dialect, Diagnostics& diagnostics) const;

  std::vector<std::string> files() const;

 private:
  struct Part {
    SourcePtr source;
    bool is_file;
    std::set<std::string> classes;  // those that have not been replaced
  };

  std::vector<Part> parts_;
};

}  // namespace cool::repl
