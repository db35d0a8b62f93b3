// The assembler's parser. It reads statements, one file after another, and passes their
// instructions and data to the builder. After an error it skips to the next line.
#pragma once

#include "runtime/spim/assembler/expansions.h"
#include "runtime/spim/assembler/mnemonics.h"
#include "runtime/spim/assembler/reserved_words.h"
#include "runtime/spim/assembler/scanner.h"

namespace cool::spim {

class Assembler {
 public:
  // `may_use_at` is shared, since `.set noat` lasts from one file into the next.
  Assembler(Program& program, Builder& out, Warnings& warnings, bool& may_use_at, Word file)
      : program_(program),
        out_(out),
        warnings_(warnings),
        may_use_at_(may_use_at),
        expand_(out),
        in_(program.files[file].text, file, warnings) {}

  // Adds a message for each faulty line, up to a limit.
  void read_file(std::vector<std::string>& errors);

 private:
  bool at(Token::Kind kind) const { return in_.token().kind == kind; }
  void spim_rejects(std::string_view what) { warnings_.spim_rejects(out_.place, what); }
  void warn(std::string_view text) { warnings_.add(out_.place, text); }

  // assembler.cpp
  void statement();
  bool at_definition() const;
  void definition();
  void operation();
  [[noreturn]] void reject_unknown(std::string_view what, std::string_view word) const;

  // operands.cpp
  Register any_register();
  Register general_register();
  Register coprocessor_register();
  SymbolId symbol();
  void check_spelling(std::string_view name);
  SymbolId name();
  Value label();
  std::optional<Word> term_value();
  bool at_number() { return term_value().has_value(); }
  Word term();
  Word rest_of_sum(Word first);
  Word number();
  Word single_number();
  Word label_offset();
  Value immediate();
  Operand operand();
  Address address();
  void check_range(Value value, SignedWord least, SignedWord most);
  void check_not_small_data(Value value);

  // directives.cpp
  void directive(std::string_view word);
  void segment(Segment which);
  SignedWord quantity();
  Word quantity_up_to(SignedWord most);
  Word repeat_count();
  void data(Word size);
  void strings(std::string_view terminator);
  void set_option();
  char operand_letter();
  void skip_operands(const IgnoredDirective& ignored);

  // instructions.cpp
  void instruction(const Mnemonic& mnemonic);
  void computation(const Mnemonic& mnemonic, Register d, Register s, Operand x);
  void two_or_three_operands(const Mnemonic& mnemonic);
  void shift(const Mnemonic& mnemonic);
  void transfer(const Mnemonic& mnemonic, Register value, Address where);
  void comparing_branch(const Mnemonic& mnemonic, Register s, Operand x, Value target);
  void division(const Mnemonic& mnemonic);
  void trap_immediate(Op op);
  void jump(Op op);
  Word known_number(Value value);

  Program& program_;
  Builder& out_;
  Warnings& warnings_;
  bool& may_use_at_;
  Expander expand_;
  Scanner in_;
  bool aligns_data_ = true;
};

}  // namespace cool::spim
