#include "semantics/sool/types.h"

#include <fmt/core.h>

#include <algorithm>

#include "semantics/sool/printer.h"

namespace cool::sool {

const Meant* Meant::field(const std::string& label) const {
  const auto found = fields.find(label);
  return found != fields.end() ? found->second : nullptr;
}

Types::Types() {
  all_.push_back({{Type::Kind::Name, {}, {}, "?"}});
  for (const std::string name :
       {"Integer", "Real", "Boolean", "Character", "String", "Void", "Command"}) {
    numbers_.emplace(name, numbers_.size() + 1);
    constants_[name] = &all_.emplace_back(Meant{{Type::Kind::Name, {}, {}, name}, numbers_.size()});
  }
}

const Meant* Types::constant(const std::string& name) const {
  return constants_.contains(name) ? constants_.at(name) : nullptr;
}

const Meant& Types::abbreviation(const std::string& name, const Meant& definition) {
  return all_.emplace_back(Meant{{Type::Kind::Name, {}, {}, name},
                                 definition.number,
                                 definition.depth,
                                 &definition.expanded()});
}

// The order of a record's fields does not matter.
const Meant& Types::make(Type::Kind kind, const std::vector<const Meant*>& parts,
                         std::vector<Name> labels) {
  if (std::any_of(parts.begin(), parts.end(), [](const Meant* part) { return !part->is_known(); }))
    return unknown();
  Meant& T = all_.emplace_back(Meant{{kind, {parts.begin(), parts.end()}, std::move(labels)}});
  std::vector<std::string> keys;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    T.depth = std::max(T.depth, parts[i]->depth + 1);
    if (kind == Type::Kind::Record) T.fields[T.labels[i].text] = parts[i];
    keys.push_back(fmt::format("{}:{};", kind == Type::Kind::Record ? T.labels[i].text : "",
                               parts[i]->number));
  }
  if (kind == Type::Kind::Record) std::sort(keys.begin(), keys.end());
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
  if (S.kind == Type::Kind::Object) return is_subtype(S.part(0), T.part(0));
  if (S.kind == Type::Kind::Record) {
    return std::all_of(T.labels.begin(), T.labels.end(), [&](const Name& l) {
      return S.field(l.text) != nullptr && is_subtype(*S.field(l.text), *T.field(l.text));
    });
  }
  if (S.kind != Type::Kind::Function || S.parts.size() != T.parts.size()) return false;
  for (std::size_t i = 0; i + 1 < S.parts.size(); ++i) {
    if (!is_subtype(T.part(i), S.part(i))) return false;
  }
  return is_subtype(S.result(), T.result());
}

std::string Types::why_not(const Meant& S, const Meant& T) {
  constexpr std::size_t longest_path = 200;
  std::string path;
  const Meant* lower = &S;
  const Meant* upper = &T;
  const auto descend = [&](const std::string& step, const Meant& next_lower,
                           const Meant& next_upper) {
    path += path.size() < longest_path ? "in " + step + ", " : path.ends_with("…, ") ? "" : "…, ";
    lower = &next_lower, upper = &next_upper;
  };
  while (lower->expanded().kind == upper->expanded().kind) {
    if (lower->is(Type::Kind::Object)) {
      const Meant& has = lower->part(0);
      const Meant& needs = upper->part(0);
      const std::string& m =
          std::find_if(needs.labels.begin(), needs.labels.end(), [&](const Name& l) {
            return has.field(l.text) == nullptr ||
                   !is_subtype(*has.field(l.text), *needs.field(l.text));
          })->text;
      if (has.field(m) == nullptr) return fmt::format("{}the method `{}` is missing", path, m);
      descend(fmt::format("the method `{}`", m), *has.field(m), *needs.field(m));
    } else if (lower->is(Type::Kind::Function) &&
               lower->expanded().parts.size() == upper->expanded().parts.size()) {
      std::size_t i = 0;
      const std::size_t n = lower->expanded().parts.size() - 1;
      while (i < n && is_subtype(upper->part(i), lower->part(i))) ++i;
      i < n ? descend(fmt::format("parameter {}", i + 1), upper->part(i), lower->part(i))
            : descend("the result", lower->result(), upper->result());
    } else if (lower->is(Type::Kind::Name)) {
      break;
    } else {
      return path + (lower->is(Type::Kind::Function) ? "the numbers of parameters differ"
                     : lower->is(Type::Kind::Ref)    ? "a `Ref` type has no subtype but itself"
                                                     : "a class type has no subtype but itself");
    }
  }
  return path.empty() ? ""
                      : fmt::format("{}`{}` is not a subtype of `{}`", path, print_line(*lower),
                                    print_line(*upper));
}

}  // namespace cool::sool
