#include "semantics/sool/check.h"

#include "semantics/core/source_faults.h"
#include "semantics/sool/checker.h"
#include "semantics/sool/expand.h"
#include "semantics/sool/parser.h"

namespace cool::sool {

std::unique_ptr<Program> check(const SourcePtr& source, Diagnostics& diagnostics,
                               derivation::TreeBuilder* recorder) {
  diagnostics.watch(source);
  if (refuse_if_not_source(*source, diagnostics, [&](Diagnostics& trial) { lex(*source, trial); }))
    return nullptr;

  auto program = std::make_unique<Program>();
  Parser(lex(*source, diagnostics), *program, diagnostics).parse();
  if (!diagnostics.has_errors()) expand(*program, diagnostics);
  if (diagnostics.has_errors()) return nullptr;
  if (recorder != nullptr) recorder->attach(diagnostics);
  Checker(diagnostics, recorder).check(*program);
  return program;
}

}  // namespace cool::sool
