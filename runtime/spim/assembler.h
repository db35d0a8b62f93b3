// Reads statements, one file after another, and hands what they mean to the builder. A line with
// an error is given up, and the next is read.
#pragma once

#include "runtime/spim/expansions.h"
#include "runtime/spim/mnemonics.h"
#include "runtime/spim/scanner.h"

namespace cool::spim {

class Assembler {
 public:
  Assembler(Program& program, Builder& out, Word file)
      : program_(program), out_(out), expand_(out), in_(program.files[file].text), file_(file) {}

  // Adds a message for each faulty line, up to a limit.
  void read_file(std::vector<std::string>& errors);

 private:
  Place here() const { return {file_, in_.offset()}; }
  bool at(Token::Kind kind) const { return in_.token().kind == kind; }

  // assembler.cpp
  void statement();
  Register any_register();
  Register general_register();
  SymbolId name();
  bool at_number();
  Word term();
  Word number();
  Word number_between(SignedWord least, SignedWord most);
  Operand operand();
  Value label();
  Address address();

  // directives.cpp
  void directive(std::string_view word);
  void segment(Segment which);
  void data(Word size);
  void strings(bool is_terminated);

  // instructions.cpp
  void instruction(const Mnemonic& mnemonic);
  void computation(const Mnemonic& mnemonic, Register d, Register s, Operand x);
  void transfer(const Mnemonic& mnemonic, Register value, Address where);
  void comparing_branch(const Mnemonic& mnemonic, Register s, Operand x, Value target);
  void division(const Mnemonic& mnemonic);
  void jump(bool links);

  Program& program_;
  Builder& out_;
  Expander expand_;
  Scanner in_;
  Word file_;
  bool may_use_at_ = false;
  bool aligns_data_ = true;
};

}  // namespace cool::spim
