#include "semantics/cool/types/warnings.h"

#include <fmt/core.h>

#include "semantics/cool/diagnostics.h"

namespace cool {
namespace {

void look_for_comparisons(const Expr& e, bool is_discarded, Diagnostics& diagnostics) {
  if (const auto* equal = e.as<Equal>(); equal != nullptr && is_discarded) {
    if (const auto* x = equal->left->as<Var>()) {
      diagnostics
          .report(diag::DiscardedComparison, e.anchor, "`=` compares, and its result is not used")
          .help(fmt::format("to assign, write `{} <- …`", x->id.text));
    }
  }
  const std::vector<Expr*> parts = children(e);
  const std::size_t first_tail = parts.size() - tails(e).size();
  for (std::size_t i = 0; i < parts.size(); ++i) {
    const bool is_statement = e.kind == Kind::Block || (e.kind == Kind::While && i == 1);
    look_for_comparisons(*parts[i], i >= first_tail ? is_discarded : is_statement, diagnostics);
  }
}

}  // namespace

void warn_of_discarded_comparisons(const Expr& e, Diagnostics& diagnostics) {
  look_for_comparisons(e, false, diagnostics);
}

}  // namespace cool
