// The classes that the user has typed or loaded, as text. A change makes new Definitions and checks
// them whole, so one that fails leaves the old ones as they were.
#pragma once

#include <functional>
#include <set>

#include "support/diagnostics/source.h"

namespace cool::repl {

enum class Origin { Typed, File };

class Definitions {
 public:
  // The classes of these sources replace those of the same names. A file also replaces all that
  // came from it before.
  using ClassNames = std::function<std::set<std::string>(const SourcePtr&)>;
  Definitions with(const std::vector<SourcePtr>& sources, Origin origin,
                   const ClassNames& classes_in) const;

  std::vector<SourcePtr> sources() const;
  bool is_replaced(const std::string& C, const Source* source) const;
  std::vector<std::string> files() const;

 private:
  struct Part {
    SourcePtr source;
    bool is_file;
    std::set<std::string> classes;  // those that have not been replaced
  };

  std::vector<Part> parts_;
};

struct ClassChanges {
  std::vector<std::string> added, redefined, removed;
  std::vector<std::pair<std::string, std::string>> lost;  // a variable, and the class at fault
};

// Each class is its name and its text.
using ClassTexts = std::vector<std::pair<std::string, std::string_view>>;
ClassChanges compare(const ClassTexts& before, const ClassTexts& after);

}  // namespace cool::repl
