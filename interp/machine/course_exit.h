// How a run ends in a course's dialect.
#pragma once

#include "interp/machine/runtime_error.h"
#include "specs/runtime_errors.h"

namespace cool::interp {

struct CourseExit {
  std::string message;  // for standard output
  int status;
};

// Nothing if the messages are not a course's, or if there is none for this error.
std::optional<CourseExit> course_exit_for(const std::optional<RuntimeError>& error,
                                          const ExitMessages& exit_messages);

// Of an error that the course has a message for.
CourseExit course_exit_for(ErrorKind kind, const std::string& subject, Span place,
                           const ExitMessages& exit_messages);

}  // namespace cool::interp
