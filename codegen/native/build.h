// From C to an executable, with the system's C compiler.
#pragma once

#include <string>

namespace cool::native {

// Returns the executable's bytes. The compiler is `cc`, or the words of $CC, which may be quoted;
// no shell sees them. Throws FileError, naming the package, if it or Boehm GC is missing.
std::string build_executable(const std::string& c_text);

}  // namespace cool::native
