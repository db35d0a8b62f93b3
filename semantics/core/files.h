// Reading and writing whole files.
#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "semantics/core/source.h"

namespace cool {

// A file that cannot be read or written; the message names it and says why. Any further lines of
// the message are the output of a tool.
struct FileError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Stops at `limit` + 1 bytes, so that the caller can refuse an endless file at once.
std::string read_file(const std::string& path, std::size_t limit);

// The decoded text of a source file. One that is too large stays too large for the lexer.
SourcePtr read_source(const std::string& path);
std::vector<SourcePtr> read_sources(const std::vector<std::string>& paths);

// The file gets all of the contents, or stays as it was.
void write_file(const std::string& path, std::string_view contents, bool executable = false);

// In lower case: ".cl" for "A.CL".
std::string ending_of(const std::string& path);

}  // namespace cool
