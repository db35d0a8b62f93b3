// Reads statements, one file after another, and hands what they mean to the builder. A line with
// an error is given up, and the next is read.
#pragma once

#include "runtime/spim/assembler/expansions.h"
#include "runtime/spim/assembler/mnemonics.h"
#include "runtime/spim/assembler/reserved_words.h"
#include "runtime/spim/assembler/scanner.h"

namespace cool::spim {

class Assembler {
 public:
  // `.set noat` lasts from one file into the next.
  struct Settings {
    bool may_use_at = false;
  };

  Assembler(Program& program, Builder& out, Warnings& warnings, Settings& settings, Word file)
      : program_(program),
        out_(out),
        warnings_(warnings),
        settings_(settings),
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
  void skip_hint(const Hint& hint);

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
  Settings& settings_;
  Expander expand_;
  Scanner in_;
  bool aligns_data_ = true;
};

}  // namespace cool::spim
