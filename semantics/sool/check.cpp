#include "semantics/sool/check.h"

#include "semantics/sool/expand/expand.h"
#include "semantics/sool/syntax/parser.h"
#include "semantics/sool/types/checker.h"
#include "support/diagnostics/source_errors.h"

namespace cool::sool {

std::unique_ptr<Program> check(const SourcePtr& source, Diagnostics& diagnostics,
                               DerivationRecorder& recorder) {
  diagnostics.watch(source);
  if (refuse_if_not_source(*source, diagnostics, [&](Diagnostics& trial) { lex(*source, trial); }))
    return nullptr;

  auto program = std::make_unique<Program>();
  Parser(lex(*source, diagnostics), *program, diagnostics).parse();
  if (!diagnostics.has_errors()) expand(*program, diagnostics);
  if (diagnostics.has_errors()) return nullptr;
  recorder.attach(diagnostics);
  Checker(diagnostics, recorder).check(*program);
  return program;
}

}  // namespace cool::sool
