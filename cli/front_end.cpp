#include "cli/front_end.h"

#include <fmt/core.h>

#include <algorithm>

#include "cli/languages.h"
#include "semantics/cool/diagnostics.h"
#include "semantics/core/encoding.h"
#include "semantics/core/files.h"

namespace cool::cli {
namespace {

template <class Table>
std::vector<std::string> names_in(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const auto* entry : table) names.emplace_back(entry->name);
  return names;
}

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

// Where a wrong rule and the manual's disagree, that is the lesson.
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

// Names another dialect in which one of the errors is none.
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
      // A lexical error there would hide it too.
      const auto hides_it = [&](const Diagnostic& one) {
        return one.span == error.span || one.kind == &diag::UnclosedString ||
               one.kind == &diag::StringTooLong || one.kind == &diag::IntegerTooLarge;
      };
      if (!may_depend_on_dialect(error) ||
          std::any_of(there.all().begin(), there.all().end(), hides_it))
        continue;
      return render_heading(error.span, Severity::Help, "help",
                            fmt::format("`--dialect={}` allows this", other->name), colour);
    }
  }
  return "";
}

}  // namespace

void DialectArgument::declare(CommandLine& line) {
  line.choice("--dialect", name, names_in(dialects),
              "Follow the manual (the default), or a course's tools");
}

void ProgramArguments::declare(CommandLine& line, const std::string& expression_help) {
  line.operands("FILE", files, "The source files of one program");
  dialect.declare(line);
  if (expression_help.empty()) return;
  line.text("-e", "EXPR", expression, expression_help);
  line.choice("--variant", variant_name, names_in(variants), "Check with one wrong type rule");
}

const Variant* ProgramArguments::variant() const {
  for (const Variant* one : variants) {
    if (one->name == variant_name) return one;
  }
  return nullptr;
}

Checked check(const ProgramArguments& arguments, CheckOptions options, Streams& io) {
  if (arguments.files.empty() && !arguments.expression) throw UsageError("no source file is named");
  require_cool(arguments.files);
  const std::vector<SourcePtr> files = read_sources(arguments.files);
  const SourcePtr expression = arguments.expression
                                   ? make_source("<expression>", decode_text(*arguments.expression))
                                   : nullptr;

  Diagnostics diagnostics;
  options.dialect = &*arguments.dialect;
  options.variant = arguments.variant();
  Checked checked = check_sources(files, expression, options, diagnostics);
  io.tell(render(diagnostics, io.colour()));
  if (options.variant == nullptr) {
    io.tell(suggest_dialect(files, expression, *options.dialect, diagnostics, io.colour()));
  } else {
    Diagnostics by_manual;
    check_sources(files, expression, {options.dialect}, by_manual);
    io.tell(compare_with_manual(*options.variant, checked.accepted, by_manual, io.colour()));
  }
  return checked;
}

}  // namespace cool::cli
