// The directives: segments, data and the visibility of names.
#include <fmt/core.h>

#include <algorithm>

#include "runtime/spim/assembler.h"

namespace cool::spim {
namespace {

// Hints for debuggers and other assemblers.
constexpr std::string_view ignored_directives[] = {
    ".aent",  ".alias", ".asm0",    ".bgnb", ".end",  ".endb",    ".endr",   ".ent",      ".file",
    ".fmask", ".frame", ".livereg", ".loc",  ".mask", ".noalias", ".option", ".verstamp", ".vreg"};

constexpr SignedWord largest_count = 0x7fffffff;

}  // namespace

void Assembler::directive(std::string_view word) {
  if (word == ".word") return data(4);
  if (word == ".half") return data(2);
  if (word == ".byte") return data(1);
  if (word == ".ascii") return strings(false);
  if (word == ".asciiz") return strings(true);
  if (word == ".space") return out_.emit_space(number_between(0, largest_count));
  if (word == ".text") return segment(Segment::Text);
  if (word == ".ktext") return segment(Segment::KernelText);
  if (word == ".data" || word == ".rdata" || word == ".sdata") return segment(Segment::Data);
  if (word == ".kdata") return segment(Segment::KernelData);

  if (word == ".align") {
    const Word power = number_between(0, 20);
    if (power == 0) aligns_data_ = false;
    out_.align(Word{1} << power);
  } else if (word == ".globl") {
    const SymbolId id = name();
    out_.symbols[id].is_global = true;
  } else if (word == ".extern") {
    const SymbolId id = name();
    out_.define_extern(id, number_between(0, largest_count));
  } else if (word == ".comm" || word == ".lcomm") {
    const SymbolId id = name();
    out_.align(4);
    out_.define_label(id);
    if (word == ".comm") out_.symbols[id].is_global = true;
    out_.emit_space(number_between(0, largest_count));
  } else if (word == ".set") {
    if (!at(Token::Kind::Name)) in_.expected("an option, such as `noat`");
    if (in_.token().text == "noat") may_use_at_ = true;
    if (in_.token().text == "at") may_use_at_ = false;
    in_.advance();
  } else if (std::count(std::begin(ignored_directives), std::end(ignored_directives), word) != 0) {
    while (!in_.token().ends_line()) in_.advance();
  } else {
    const bool is_float = word == ".float" || word == ".double";
    throw LineError{fmt::format("unknown directive `{}`{}", printable(word),
                                is_float ? "; floating point is not simulated" : "")};
  }
}

// segment ::= [number]
void Assembler::segment(Segment which) {
  out_.switch_to(which, in_.token().ends_line() ? std::nullopt : std::optional(number()));
  if (!out_.in_text()) aligns_data_ = true;
}

// data ::= ((term | name) [`:` count])+
void Assembler::data(Word size) {
  if (aligns_data_) out_.align(size);
  do {
    const Value value = size < 4 || !at(Token::Kind::Name) || at_number() ? Value{term()} : label();
    const Word count = in_.accept(':') ? number_between(0, 1 << 26) : 1;
    for (Word i = 0; i < count; ++i) out_.emit_datum(value, size);
  } while (!in_.token().ends_line());
}

// strings ::= string+
void Assembler::strings(bool is_terminated) {
  do {
    if (!at(Token::Kind::String)) in_.expected("a string");
    out_.emit_bytes(unescaped(in_.token().text));
    if (is_terminated) out_.emit_datum({0}, 1);
    in_.advance();
  } while (!in_.token().ends_line());
}

}  // namespace cool::spim
