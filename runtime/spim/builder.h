// Lays out the four segments in one pass. A use of a label leaves a fix-up, and `link` fills them
// in at the end.
#pragma once

#include "runtime/spim/symbols.h"

namespace cool::spim {

enum class Segment { Text, KernelText, Data, KernelData };

// Which part of an address an instruction or a datum takes.
enum class Use : std::uint8_t { Whole, High, Low, HighBeforeOffset, Offset, Branch, Jump };

// A label plus a number, or just the number.
struct Value {
  Word number = 0;
  std::optional<SymbolId> label = {};
};

class Builder {
 public:
  explicit Builder(Program& program);

  SymbolTable symbols;
  Place place;  // of the statement that is being assembled

  void switch_to(Segment segment, std::optional<Word> address);
  bool in_text() const { return segment_ == Segment::Text || segment_ == Segment::KernelText; }

  void define(SymbolId id, Symbol::Kind kind, Word value);
  void define_label(SymbolId id);
  void define_extern(SymbolId id, Word size);

  void emit(Op op, Register d, Register s, Register t, Word constant = 0);
  void emit(Op op, Register d, Register s, Register t, Use use, Value value);
  // A branch over the next `count` instructions.
  void emit_skip(Op op, Register s, Register t, Word count);

  void align(Word size);
  void emit_datum(Value value, Word size);
  void emit_bytes(std::string_view bytes);
  void emit_space(Word size);

  void link();

 private:
  struct Text {
    Word base;
    Word next = 0;
    std::vector<Instruction> code = {};
    std::vector<Place> places = {};
  };

  struct Data {
    Word base;
    std::string& bytes;
    Word next = 0;
  };

  struct Fixup {
    Segment segment;
    Word position;  // an index in text, an address in data
    Use use;
    Value value;
  };

  Text& text() { return segment_ == Segment::Text ? user_text_ : kernel_text_; }
  Data& data() { return segment_ == Segment::Data ? user_data_ : kernel_data_; }
  char* claim(Word size);

  void join_texts();
  void fix_instruction(Word index, Use use, Word address);
  void warn_of_undefined_labels(std::vector<SymbolId> undefined);

  Program& program_;
  Segment segment_ = Segment::Text;
  Text user_text_{text_base};
  Text kernel_text_{kernel_text_base};
  Data user_data_{static_data_base, program_.static_data};
  Data kernel_data_{kernel_data_base, program_.kernel_data};
  std::vector<Fixup> fixups_;
  std::vector<SymbolId> fresh_labels_;  // of the next datum, which takes them along if it aligns
  Word next_extern_ = data_base;
  bool has_mips32_handler_ = false;
};

}  // namespace cool::spim
