// Lays out the four segments in one pass. Each use of a label leaves a relocation, and `link`
// applies them once all the labels are known.
#pragma once

#include <map>
#include <set>

#include "runtime/spim/assembler/symbols.h"
#include "runtime/spim/assembler/warnings.h"

namespace cool::spim {

enum class Segment { Text, KernelText, Data, KernelData };

// Which part of an address an instruction or a datum takes.
// `High` and `Low` are for `lui` and `ori`. The `Offset` of a load or store is sign-extended, so
// `HighBeforeOffset` is rounded to make up for that.
enum class RelocKind : std::uint8_t { Whole, High, Low, HighBeforeOffset, Offset, Branch, Jump };

// A label plus a number, or just the number.
struct Value {
  Word number = 0;
  std::optional<SymbolId> label = {};

  Value operator+(Word more) const { return {number + more, label}; }
};

Word part_of(Word address, RelocKind kind);
void put_little_endian(char* bytes, Word value, Word size);

class Builder {
 public:
  Builder(Program& program, Warnings& warnings);

  SymbolTable symbols;
  Place place;  // of the statement that is being assembled

  void switch_to(Segment segment, std::optional<Word> address);
  bool in_text() const { return segment_ == Segment::Text || segment_ == Segment::KernelText; }

  void define(SymbolId id, Symbol::Kind kind, Word value);
  void define_label(SymbolId id);
  void define_extern(SymbolId id, Word size);
  void define_common(SymbolId id, Word size);
  void define_local_common(SymbolId id, Word size);
  // An alignment straight after a label moves the label too. This fixes the labels where they are.
  void pin_labels() { movable_labels_.clear(); }
  // A plain number, unless its label is not yet defined.
  Value evaluated(Value value);

  void emit(Op op, Register d, Register s, Register t, Word constant = 0);
  void emit(Op op, Register d, Register s, Register t, RelocKind kind, Value value);
  // A branch over the next `count` instructions.
  void emit_skip(Op op, Register s, Register t, Word count);

  void align(Word size);
  void emit_datum(Value value, Word size);
  void emit_bytes(std::string_view bytes);
  void emit_space(SignedWord size);

  void link();

 private:
  struct Text {
    Word base;
    Word next = 0;  // in bytes from the base
    std::vector<Instruction> code = {};
    std::vector<Place> places = {};
  };

  struct Data {
    Word base;
    std::string& bytes;
    Word next = 0;
  };

  struct Relocation {
    Segment segment;
    Word position;  // an index in text, an address in data
    RelocKind kind = RelocKind::Whole;
    Value value = {};
    Word size = 4;  // of a datum
  };

  bool in_kernel() const {
    return segment_ == Segment::KernelText || segment_ == Segment::KernelData;
  }
  Text& text() { return in_kernel() ? kernel_text_ : user_text_; }
  Data& data() { return in_kernel() ? kernel_data_ : user_data_; }

  // builder.cpp
  Word next_address();
  void move_to(Word address);
  bool define_small_data(SymbolId id, Word size);  // fails if there is no room
  void put_in_text(Instruction instruction);
  void extend_text();
  char* allocate(Word size);
  void require_data_segment() const;

  // linker.cpp
  void define_missing_externs();
  void drop_overwritten_relocations();
  void join_texts();
  void relocate_text(const Relocation& relocation);
  void relocate_text_word(Word index, Word word);
  void relocate_instruction(Word index, RelocKind kind, Word address);
  Word address_of(Value value);
  char* data_at(Segment segment, Word address);
  void warn_of_undefined_labels();

  Program& program_;
  Warnings& warnings_;
  Segment segment_ = Segment::Text;
  Text user_text_{text_base};
  Text kernel_text_{kernel_text_base};
  Data user_data_{static_data_base, program_.static_data};
  Data kernel_data_{kernel_data_base, program_.kernel_data};
  std::vector<Relocation> relocations_;
  std::vector<std::pair<Relocation, Instruction>> instructions_in_data_;
  // For each instruction that replaced another, how many relocations there were before it.
  std::map<std::pair<Segment, Word>, std::size_t> overwritten_;
  std::vector<SymbolId> movable_labels_;
  std::vector<std::pair<SymbolId, Word>> large_externs_;  // with their sizes
  std::set<SymbolId> undefined_;
  Word next_small_data_ = data_base;
  bool has_mips32_handler_ = false;
};

}  // namespace cool::spim
