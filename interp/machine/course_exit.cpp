#include "interp/machine/course_exit.h"

#include "support/text/text.h"

namespace cool::interp {

std::optional<CourseExit> course_exit_for(const std::optional<RuntimeError>& error,
                                          const ExitMessages& exit_messages) {
  if (!exit_messages.go_to_standard_output) return std::nullopt;
  if (!error) return CourseExit{std::string(exit_messages.success), 0};
  if (exit_messages[error->kind].empty()) return std::nullopt;
  return course_exit_for(error->kind, error->subject, place_of(*error->expression, exit_messages),
                         exit_messages);
}

CourseExit course_exit_for(ErrorKind kind, const std::string& subject, Span place,
                           const ExitMessages& exit_messages) {
  const std::string_view pattern = exit_messages[kind];
  std::string message;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] != '%') {
      message += pattern[i];
      continue;
    }
    const char field = pattern[++i];
    if (field == 'f') message += printable(place.source->name());
    if (field == 'l') message += std::to_string(place.line());
    if (field == 'C') message += subject;
  }
  return CourseExit{message, kind == ErrorKind::Abort ? exit_messages.status_of_abort : 0};
}

}  // namespace cool::interp
