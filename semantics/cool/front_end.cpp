#include "semantics/cool/front_end.h"

#include <fmt/core.h>

#include <algorithm>

#include "semantics/cool/diagnostics.h"

namespace cool {

Checked check_sources(const std::vector<SourcePtr>& files, const SourcePtr& expression,
                      CheckOptions options, Diagnostics& diagnostics) {
  options.needs_main = expression == nullptr;
  CheckOptions for_program = options;
  if (expression) for_program.observer = nullptr;
  Checked checked{check_program(files, for_program, diagnostics)};
  if (checked.program && expression) {
    checked.expression = check_expression(*checked.program, expression, options, diagnostics);
  }
  checked.accepted = !diagnostics.has_errors();
  return checked;
}

namespace {

// A variant is there to show what a wrong rule does, so say when the manual's rule disagrees.
std::string compare_with_manual(const Variant& variant, bool accepted, const Diagnostics& by_manual,
                                Colour colour) {
  if (accepted != by_manual.has_errors()) return "";
  const std::string words = fmt::format(
      "the manual's rule [{}] {} this program; under `{}`, {}", describe(variant.replaces).name,
      accepted ? "rejects" : "accepts", variant.name, variant.change);
  return render_heading({}, Severity::Note, "note", words, colour);
}

bool may_depend_on_dialect(const Diagnostic& error) {
  return error.kind == &diag::OperandType || error.kind == &diag::MissingMainMethod ||
         error.kind == &diag::IntegerTooLarge || error.kind == &diag::UnclosedString ||
         error.kind == &diag::StringTooLong;
}

// Names another dialect that does not give one of the errors.
std::string suggest_dialect(const std::vector<SourcePtr>& files, const SourcePtr& expression,
                            const Dialect& used, const Diagnostics& errors, Colour colour) {
  if (errors.is_full() ||
      std::none_of(errors.all().begin(), errors.all().end(), may_depend_on_dialect))
    return "";
  for (const Dialect* other : dialects) {
    if (other == &used) continue;
    Diagnostics there;
    check_sources(files, expression, {other}, there);
    for (const Diagnostic& error : errors.all()) {
      // A lexical error in the other dialect stops the check early, so it proves nothing.
      const auto is_no_better = [&](const Diagnostic& one) {
        return one.span == error.span || one.kind == &diag::UnclosedString ||
               one.kind == &diag::StringTooLong || one.kind == &diag::IntegerTooLarge;
      };
      if (!may_depend_on_dialect(error) ||
          std::any_of(there.all().begin(), there.all().end(), is_no_better))
        continue;
      return render_heading(error.span, Severity::Help, "help",
                            fmt::format("`--dialect={}` allows this", other->name), colour);
    }
  }
  return "";
}

}  // namespace

std::string advise_on_dialect_or_variant(const std::vector<SourcePtr>& files,
                                         const SourcePtr& expression, const CheckOptions& options,
                                         const Diagnostics& diagnostics, Colour colour) {
  if (options.variant == nullptr)
    return suggest_dialect(files, expression, *options.dialect, diagnostics, colour);
  Diagnostics by_manual;
  check_sources(files, expression, {options.dialect}, by_manual);
  return compare_with_manual(*options.variant, !diagnostics.has_errors(), by_manual, colour);
}

}  // namespace cool
