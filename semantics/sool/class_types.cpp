// The side conditions of [Class] and [Subclass].
#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "semantics/sool/checker.h"
#include "semantics/sool/diagnostics.h"

namespace cool::sool {

const Meant& Checker::initial_values(const Expr& inst) {
  const Expr* outer = std::exchange(initialised_, &inst);
  const Meant& IV = infer(inst);
  initialised_ = outer;
  return IV;
}

// The type that a record of a class declares for itself.
const Meant& Checker::declared(const Expr& record, Rule rule) {
  Type T{Shape::Record};
  const std::function<void(const Type&)> forbid_self_type = [&](const Type& part) {
    if (part.name == "SelfType" && C_.find(part.name) != nullptr && rule != Rule::Record) {
      report(errors::VisibleTypeWritten, part.span, rule,
             "`SelfType` may not occur in the type of a method");
    }
    for (const Type* inner : part.parts) forbid_self_type(*inner);
  };
  for (const Declaration& l : record.declarations) {
    forbid_self_type(*l.type);
    T.labels.push_back(l.name);
    T.parts.push_back(l.type);
  }
  return resolve(T, rule);
}

// inherited ⊕ own
const Meant& Checker::combine(const Meant& inherited, const Meant& own) {
  if (!own.is_known()) return own;
  std::vector<Name> labels = inherited.labels;
  std::copy_if(own.labels.begin(), own.labels.end(), std::back_inserter(labels),
               [&](const Name& l) { return inherited.field(l.text) == nullptr; });
  std::vector<const Meant*> parts;
  parts.reserve(labels.size());
  for (const Name& l : labels)
    parts.push_back(own.field(l.text) != nullptr ? own.field(l.text) : inherited.field(l.text));
  return types_.make(Shape::Record, parts, labels);
}

void Checker::check_overlap(const Expr& e, const Meant& parent, const Meant& M_sub) {
  const auto fail = [&](const DiagnosticKind& kind, const Name& l, std::string_view pattern) {
    report(kind, l.span, Rule::Subclass, fmt::format(fmt::runtime(pattern), l.text));
  };
  for (const Declaration& x : e.parts[0]->declarations) {
    if (parent.part(0).field(x.name.text) != nullptr)
      fail(errors::InstanceVariableRedefined, x.name,
           "the instance variable `{}` is inherited, and cannot be defined again");
  }
  if (!M_sub.is_known()) return;
  std::set<std::string_view> listed;
  for (const Name& l : e.modifies) {
    listed.insert(l.text);
    if (parent.part(1).field(l.text) == nullptr)
      fail(errors::Modifies, l, "`modifies` names `{}`, which the superclass lacks");
    if (M_sub.field(l.text) == nullptr)
      fail(errors::Modifies, l, "`modifies` names `{}`, which this class does not define");
  }
  for (const Name& m : M_sub.labels) {
    const Meant* original = parent.part(1).field(m.text);
    if (original == nullptr) continue;
    if (!listed.contains(m.text))
      fail(errors::Modifies, m, "`{}` overrides a method, so `modifies` must name it");
    show_subtyping(*M_sub.field(m.text), *original, m.span);
    if (types_.is_subtype(*M_sub.field(m.text), *original)) continue;
    report_mismatch(m.span, *M_sub.field(m.text),
                    {*original, Rule::Subclass, "the override of `" + m.text + "`"});
  }
}

}  // namespace cool::sool
