// Errors that are the user's to mend, and no fault of ours. A command ends with status 2 on one.
#pragma once

#include <stdexcept>

namespace cool {

struct UserError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// A wrong option or operand.
struct UsageError : UserError {
  using UserError::UserError;
};

// A file that cannot be read or written; the message names it and says why. Any further lines of
// the message are the output of a tool.
struct FileError : UserError {
  using UserError::UserError;
};

}  // namespace cool
