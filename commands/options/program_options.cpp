#include "commands/options/program_options.h"

#include "semantics/files/source_files.h"
#include "support/system/files.h"
#include "support/text/encoding.h"

namespace cool::cli {
namespace {

template <class Table>
std::vector<std::string> names_in(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.size());
  for (const auto* entry : table) names.emplace_back(entry->name);
  return names;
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
  io.tell(advise_on_dialect_or_variant(files, expression, options, diagnostics, io.colour()));
  return checked;
}

}  // namespace cool::cli
