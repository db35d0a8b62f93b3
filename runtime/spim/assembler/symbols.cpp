// A hash table that allocates nothing for a name.
#include "runtime/spim/assembler/symbols.h"

namespace cool::spim {

namespace {

Word hash_of(std::string_view name) {
  return static_cast<Word>(std::hash<std::string_view>()(name));
}

}  // namespace

SymbolTable::Slot& SymbolTable::slot_of(std::string_view name, Word hash) {
  for (std::size_t probe = hash;; ++probe) {
    Slot& slot = slots_[probe & (slots_.size() - 1)];
    if (slot.id == vacant) return slot;
    if (slot.hash != hash) continue;
    if (const Symbol& known = symbols_[slot.id]; known.name == name && !known.is_hidden)
      return slot;
  }
}

SymbolId SymbolTable::find(std::string_view name, Place mention) {
  if (2 * symbols_.size() >= slots_.size()) grow();
  const Word hash = hash_of(name);
  Slot& slot = slot_of(name, hash);
  if (slot.id == vacant) {
    slot = {hash, static_cast<SymbolId>(symbols_.size())};
    symbols_.push_back({.name = name, .place = mention});
  }
  return slot.id;
}

std::optional<Word> SymbolTable::constant(std::string_view name) {
  const SymbolId id = slot_of(name, hash_of(name)).id;
  if (id == vacant || symbols_[id].kind != Symbol::Kind::Constant) return std::nullopt;
  return symbols_[id].value;
}

void SymbolTable::hide_locals() {
  for (Symbol& symbol : symbols_)
    symbol.is_hidden = symbol.kind != Symbol::Kind::Undefined && !symbol.is_global;
}

void SymbolTable::grow() {
  std::vector<Slot> larger(4 * slots_.size());
  const std::size_t mask = larger.size() - 1;
  for (const Slot& slot : slots_) {
    if (slot.id == vacant) continue;
    std::size_t probe = slot.hash;
    while (larger[probe & mask].id != vacant) ++probe;
    larger[probe & mask] = slot;
  }
  slots_ = std::move(larger);
}

}  // namespace cool::spim
