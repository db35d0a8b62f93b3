#include "semantics/kool/check.h"

#include "semantics/kool/syntax/parser.h"
#include "semantics/kool/types/checker.h"

namespace cool::kool {

void check(std::span<const SourcePtr> sources, Diagnostics& diagnostics,
           DerivationRecorder& recorder) {
  const std::size_t errors_before = diagnostics.error_count();
  for (const SourcePtr& source : sources) diagnostics.watch(source);

  Program program;
  std::vector<std::vector<Token>> files;
  for (const SourcePtr& source : sources) {
    files.push_back(lex(*source, diagnostics));
    declare_classes(files.back(), program.types);
  }
  for (auto& tokens : files) Parser(std::move(tokens), program, diagnostics).parse_file();
  if (diagnostics.error_count() > errors_before) return;

  const ClassTable classes(program, diagnostics);
  recorder.attach(diagnostics);
  const Span start{sources.empty() ? nullptr : sources.front().get(), 0, 0};
  Checker(program.types, classes, diagnostics, recorder).check_program(start);
}

}  // namespace cool::kool
