#include "cli/front_end.h"

#include "semantics/core/encoding.h"
#include "semantics/core/files.h"

namespace cool::cli {

void DialectArgument::declare(CommandLine& line) {
  std::vector<std::string> names;
  names.reserve(dialects.size());
  for (const Dialect* dialect : dialects) names.emplace_back(dialect->name);
  line.choice("--dialect", name, names, "Follow the manual (the default), or a course's tools");
}

void ProgramArguments::declare(CommandLine& line, const std::string& expression_help) {
  line.operands("FILE", files, "The source files of one program");
  if (!expression_help.empty()) line.text("-e", "EXPR", expression, expression_help);
  dialect.declare(line);
}

Checked check(const ProgramArguments& arguments, CheckOptions options, Streams& io) {
  if (arguments.files.empty() && !arguments.expression) throw UsageError("no source file is named");
  std::vector<SourcePtr> sources;
  sources.reserve(arguments.files.size());
  for (const std::string& file : arguments.files) sources.push_back(read_source(file));

  Diagnostics diagnostics;
  options.dialect = &*arguments.dialect;
  options.needs_main = !arguments.expression;
  Checked checked{check_program(sources, options, diagnostics)};
  if (checked.program && arguments.expression) {
    const SourcePtr source = make_source("<expression>", decode_text(*arguments.expression));
    checked.expression = check_expression(*checked.program, source, options, diagnostics);
  }
  checked.accepted = !diagnostics.has_errors();
  io.tell(render(diagnostics, io.colour()));
  return checked;
}

}  // namespace cool::cli
