#include "interp/machine/course_exit.h"

#include "support/text/text.h"

namespace cool::interp {

std::optional<CourseExit> course_exit_for(const std::optional<RuntimeError>& error,
                                          const ExitMessages& exit_messages) {
  if (!exit_messages.go_to_standard_output) return std::nullopt;
  if (!error) return CourseExit{std::string(exit_messages.success), 0};
  const std::string_view pattern = exit_messages[error->kind];
  if (pattern.empty()) return std::nullopt;

  const Span place = place_of(*error->expression, exit_messages);
  std::string words;
  for (std::size_t i = 0; i < pattern.size(); ++i) {
    if (pattern[i] != '%') {
      words += pattern[i];
    } else {
      ++i;
      words += pattern[i] == 'f'   ? printable(place.source->name())
               : pattern[i] == 'l' ? std::to_string(place.line())
                                   : error->subject;
    }
  }
  return CourseExit{words, error->kind == ErrorKind::Abort ? exit_messages.status_of_abort : 0};
}

}  // namespace cool::interp
