#include "semantics/sool/types/explain_mismatch.h"

#include <fmt/core.h>

#include "semantics/sool/syntax/printer.h"

namespace cool::sool {
namespace {

// Of two records that must be equal; "" if they are.
std::string first_difference(const Type& has, const Type& needs, std::string_view member) {
  for (const auto& [l, T, position] : needs.fields.in_order()) {
    const Type* found = has.field(l.text);
    if (found == nullptr) return fmt::format("the {} `{}` is missing", member, l.text);
    if (found->number == needs.field(l.text)->number) continue;
    return fmt::format("the {} `{}` has type `{}`, not `{}`", member, l.text, print_line(*found),
                       print_line(*T));
  }
  for (const auto& [l, T, position] : has.fields.in_order()) {
    if (needs.field(l.text) == nullptr) return fmt::format("the {} `{}` is extra", member, l.text);
  }
  return "";
}

std::string explain_class_mismatch(const Type& S, const Type& T) {
  std::string difference = first_difference(S.part(0), T.part(0), "instance variable");
  if (difference.empty()) difference = first_difference(S.part(1), T.part(1), "method");
  return difference + ", and a class type has no subtype but itself";
}

// Descends into the first part for which subtyping fails, and collects the path for the message:
// "in the method `m`, in parameter 1, …".
class MismatchExplainer {
 public:
  MismatchExplainer(const Type& S, const Type& T, TypeTable& types)
      : lower_(&S), upper_(&T), types_(types) {}

  std::string explain() {
    std::string reason;
    while (reason.empty() && lower_->expanded().kind == upper_->expanded().kind &&
           !lower_->is(Shape::Name))
      reason = descend();
    if (!reason.empty() || path_.empty()) return path_ + reason;
    return fmt::format("{}`{}` is not a subtype of `{}`", path_, print_line(*lower_),
                       print_line(*upper_));
  }

 private:
  // Each of these returns the reason, or "" if it lies further down.
  std::string descend() {
    if (lower_->is(Shape::Object)) return into_objects();
    if (lower_->is(Shape::Function)) return into_functions();
    if (lower_->is(Shape::Class)) return explain_class_mismatch(*lower_, *upper_);
    return "a `Ref` type has no subtype but itself";
  }

  std::string into_objects() {
    const Type& has = lower_->part(0);
    const Type& needs = upper_->part(0);
    for (const Field& needed : needs.fields.in_order()) {
      const Name& m = needed.label;
      const std::string method = fmt::format("the method `{}`", m.text);
      if (has.field(m.text) == nullptr) return method + " is missing";
      if (!types_.is_subtype(*has.field(m.text), *needs.field(m.text)))
        return into(method, *has.field(m.text), *needs.field(m.text));
    }
    throw std::logic_error("these object types are subtypes");
  }

  std::string into_functions() {
    const std::size_t count = lower_->expanded().parts.size();
    if (count != upper_->expanded().parts.size()) return "the numbers of parameters differ";
    for (std::size_t i = 0; i + 1 < count; ++i) {
      if (!types_.is_subtype(upper_->part(i), lower_->part(i)))
        return into(fmt::format("parameter {}", i + 1), upper_->part(i), lower_->part(i));
    }
    return into("the result", lower_->result(), upper_->result());
  }

  std::string into(const std::string& part, const Type& lower, const Type& upper) {
    constexpr std::size_t longest_path = 200;
    if (!path_.ends_with("…, ")) path_ += path_.size() < longest_path ? "in " + part + ", " : "…, ";
    lower_ = &lower;
    upper_ = &upper;
    return "";
  }

  const Type* lower_;
  const Type* upper_;
  TypeTable& types_;
  std::string path_;
};

}  // namespace

std::string explain_mismatch(const Type& S, const Type& T, TypeTable& types) {
  return MismatchExplainer(S, T, types).explain();
}

}  // namespace cool::sool
