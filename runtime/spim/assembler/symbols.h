// The labels and constants, by name. As in spim, a name that is not `.globl` is forgotten at the
// end of the file that defines it, and a name that is still undefined waits for a later file.
#pragma once

#include "runtime/spim/program/program.h"

namespace cool::spim {

using SymbolId = Word;

class SymbolTable {
 public:
  explicit SymbolTable(std::vector<Symbol>& symbols) : symbols_(symbols), slots_(1024) {}

  // Enters the name as undefined if it is new.
  SymbolId find(std::string_view name, Place mention);
  std::optional<Word> constant(std::string_view name);
  void hide_locals();

  Symbol& operator[](SymbolId id) { return symbols_[id]; }

 private:
  static constexpr SymbolId vacant = ~SymbolId{0};

  struct Slot {
    Word hash = 0;
    SymbolId id = vacant;
  };

  // The one that holds the name, or the vacant one where it belongs.
  Slot& slot_of(std::string_view name, Word hash);
  void grow();

  std::vector<Symbol>& symbols_;
  std::vector<Slot> slots_;  // open addressing; a power of two, at most half full
};

}  // namespace cool::spim
