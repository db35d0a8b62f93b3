#include "interp/machine/closing.h"

#include "support/text/text.h"

namespace cool::interp {
namespace {

std::string_view pattern_for(const RuntimeError& error, const Endings& endings) {
  switch (error.fault) {
    case Fault::DispatchOnVoid:
      return endings[error.expression->kind == Kind::Dispatch ? Mishap::DispatchOnVoid
                                                              : Mishap::StaticDispatchOnVoid];
    case Fault::CaseOnVoid: return endings[Mishap::CaseOnVoid];
    case Fault::NoCaseBranch: return endings[Mishap::NoCaseBranch];
    case Fault::DivisionByZero: return endings[Mishap::DivisionByZero];
    case Fault::SubstringOutOfRange: return endings[error.range_mishap];
    case Fault::Abort: return endings[Mishap::Abort];
    case Fault::StackOverflow: return endings.stack_overflow;
    case Fault::HeapOverflow:
    case Fault::StepLimit:
    case Fault::Unsound:
    case Fault::Interrupted:
    case Fault::OutputFailed: break;
  }
  return "";
}

}  // namespace

std::optional<Closing> closing_for(const std::optional<RuntimeError>& error,
                                   const Endings& endings) {
  if (!endings.are_a_courses) return std::nullopt;
  if (!error) return Closing{std::string(endings.success), 0};
  const std::string_view pattern = pattern_for(*error, endings);
  if (pattern.empty()) return std::nullopt;

  const Span place = place_of(*error->expression, endings);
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
  return Closing{words, error->fault == Fault::Abort ? endings.status_of_abort : 0};
}

}  // namespace cool::interp
