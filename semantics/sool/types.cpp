#include "semantics/sool/types.h"

#include <fmt/core.h>

#include <algorithm>

namespace cool::sool {

const Meant* Meant::field(const std::string& label) const {
  const auto found = fields.find(label);
  return found != fields.end() ? found->second : nullptr;
}

Types::Types() {
  all_.push_back({{Shape::Name, {}, {}, "?"}});
  for (const std::string name : built_in_types) {
    numbers_.emplace(name, numbers_.size() + 1);
    constants_[name] = &all_.emplace_back(Meant{{Shape::Name, {}, {}, name}, numbers_.size()});
  }
}

const Meant* Types::constant(const std::string& name) const {
  return constants_.contains(name) ? constants_.at(name) : nullptr;
}

const Meant& Types::abbreviation(const std::string& name, const Meant& definition) {
  return all_.emplace_back(Meant{
      {Shape::Name, {}, {}, name}, definition.number, definition.depth, &definition.expanded()});
}

// The order of a record's fields does not matter.
const Meant& Types::make(Shape kind, const std::vector<const Meant*>& parts,
                         std::vector<Name> labels) {
  if (std::any_of(parts.begin(), parts.end(), [](const Meant* part) { return !part->is_known(); }))
    return unknown();
  Meant& T = all_.emplace_back(Meant{{kind, {parts.begin(), parts.end()}, std::move(labels)}});
  std::vector<std::string> keys;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    T.depth = std::max(T.depth, parts[i]->depth + 1);
    if (kind == Shape::Record) T.fields[T.labels[i].text] = parts[i];
    keys.push_back(
        fmt::format("{}:{};", kind == Shape::Record ? T.labels[i].text : "", parts[i]->number));
  }
  if (kind == Shape::Record) std::sort(keys.begin(), keys.end());
  std::string key = std::to_string(static_cast<int>(kind)) + " ";
  for (const std::string& one : keys) key += one;
  T.number = numbers_.try_emplace(key, numbers_.size() + 1).first->second;
  return T;
}

bool Types::is_subtype(const Meant& S, const Meant& T) {
  if (S.number == T.number || !S.is_known() || !T.is_known()) return true;
  const std::pair key(S.number, T.number);
  if (const auto known = subtypes_.find(key); known != subtypes_.end()) return known->second;
  const bool holds = compare(S.expanded(), T.expanded());
  return subtypes_[key] = holds;
}

// References and classes have no rule but [Reflex <:].
bool Types::compare(const Meant& S, const Meant& T) {
  if (S.kind != T.kind) return false;
  if (S.kind == Shape::Object) return is_subtype(S.part(0), T.part(0));
  if (S.kind == Shape::Record) {
    return std::all_of(T.labels.begin(), T.labels.end(), [&](const Name& l) {
      return S.field(l.text) != nullptr && is_subtype(*S.field(l.text), *T.field(l.text));
    });
  }
  if (S.kind != Shape::Function || S.parts.size() != T.parts.size()) return false;
  for (std::size_t i = 0; i + 1 < S.parts.size(); ++i) {
    if (!is_subtype(T.part(i), S.part(i))) return false;
  }
  return is_subtype(S.result(), T.result());
}

}  // namespace cool::sool
