#include "interp/machine/runtime_error.h"

namespace cool::interp {

CallLine line_of(const Activation& call) {
  const Span site = place_of(*call.site);
  const bool is_entry = call.site->span == site;  // nobody wrote that call
  return {call.method != nullptr ? call.method->full_name() : "new " + call.instantiated->name.text,
          is_entry ? Span() : site};
}

std::string render(const RuntimeError& error, Colour colour) {
  const Span place = error.place();
  std::string text =
      render_heading(place, Severity::Error, "runtime error", error.message(), colour);
  text += render_excerpt(place, colour);
  if (!error.detail.empty())
    text += render_heading(place, Severity::Note, "note", error.detail, colour);
  return text + render_stack(error.stack);
}

}  // namespace cool::interp
