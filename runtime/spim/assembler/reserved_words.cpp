#include "runtime/spim/assembler/reserved_words.h"

#include <algorithm>

#include "runtime/spim/assembler/mnemonics.h"
#include "support/text/text.h"

namespace cool::spim {
namespace {

constexpr IgnoredDirective ignored_directives[] = {
    {".alias", "rr"}, {".asm0", ""},       {".bgnb", "n"},  {".end", "L"},      {".endb", "n"},
    {".endr", ""},    {".ent", "lN"},      {".file", "ns"}, {".fmask", "nn"},   {".frame", "rnr"},
    {".loc", "nn"},   {".livereg", "nn"},  {".mask", "nn"}, {".noalias", "rr"}, {".option", "l"},
    {".vreg", "rnn"}, {".verstamp", "nn"},
};

constexpr std::string_view directives[] = {
    ".align", ".ascii", ".asciiz", ".byte",   ".comm", ".data",  ".err",   ".extern",
    ".globl", ".half",  ".kdata",  ".ktext",  ".lab",  ".lcomm", ".rdata", ".repeat",
    ".sdata", ".set",   ".space",  ".struct", ".text", ".word"};

constexpr std::string_view release_2_instructions[] = {
    "deret",  "di",   "ehb",   "ei",    "ext", "ins", "mfhc2", "mthc2",  "prefx", "rdhwr",
    "rdpgpr", "rotr", "rotrv", "sdbbp", "seb", "seh", "synci", "wrpgpr", "wsbh"};

// spim 8.0 crashes on these, or loses their operands.
constexpr std::string_view broken_instructions[] = {"cache", "pref", "jr.hb", "jalr.hb"};

constexpr std::string_view plain_floating_point[] = {
    ".float",  ".double", "bc1f",     "bc1fl",   "bc1t",    "bc1tl",    "cfc1",     "ctc1",
    "ldc1",    "ldxc1",   "luxc1",    "lwc1",    "lwxc1",   "sdc1",     "sdxc1",    "suxc1",
    "swc1",    "swxc1",   "mfc1",     "mfhc1",   "mtc1",    "mthc1",    "movf",     "movt",
    "mfc1.d",  "mtc1.d",  "alnv.ps",  "pll.ps",  "plu.ps",  "pul.ps",   "puu.ps",   "cvt.d.l",
    "cvt.d.s", "cvt.d.w", "cvt.ps.s", "cvt.s.d", "cvt.s.l", "cvt.s.pl", "cvt.s.pu", "cvt.s.w"};

// These end in `.s` or `.d`.
constexpr std::string_view scalar_operations[] = {
    "ceil.l", "ceil.w",  "cvt.l",   "cvt.w", "div", "floor.l", "floor.w", "l",      "li",
    "recip",  "round.l", "round.w", "rsqrt", "s",   "sqrt",    "trunc.l", "trunc.w"};

// These end in `.s`, `.d` or `.ps`.
constexpr std::string_view paired_operations[] = {
    "abs",    "add",   "madd",  "mov",   "movf",  "movn", "movt",  "movz",  "msub",  "mul",
    "neg",    "nmadd", "nmsub", "sub",   "c.eq",  "c.f",  "c.le",  "c.lt",  "c.nge", "c.ngl",
    "c.ngle", "c.ngt", "c.ole", "c.olt", "c.seq", "c.sf", "c.ueq", "c.ule", "c.ult", "c.un"};

// Most labels are longer than this, or start with a capital, and need not be looked for.
constexpr std::size_t longest_word = 9;

bool is_among(std::string_view word, const auto& words) {
  return std::ranges::find(words, word) != std::end(words);
}

}  // namespace

const IgnoredDirective* find_ignored_directive(std::string_view name) {
  for (const IgnoredDirective& directive : ignored_directives) {
    if (directive.name == name) return &directive;
  }
  return nullptr;
}

bool is_floating_point(std::string_view word) {
  if (is_among(word, plain_floating_point)) return true;
  const std::string_view operation = word.substr(0, word.rfind('.'));
  const std::string_view format = word.substr(operation.size());
  const bool is_scalar = format == ".s" || format == ".d";
  return (is_scalar && is_among(operation, scalar_operations)) ||
         ((is_scalar || format == ".ps") && is_among(operation, paired_operations));
}

bool is_floating_point_register(std::string_view word) {
  return word.size() > 2 && word.starts_with("$f") && is_digit(word[2]);
}

bool is_of_release_2(std::string_view word) { return is_among(word, release_2_instructions); }

bool is_reserved(std::string_view word) {
  if (is_floating_point_register(word)) return true;
  if (word.size() > longest_word || is_capital(word[0])) return false;
  return find_mnemonic(word) != nullptr || is_among(word, directives) ||
         find_ignored_directive(word) != nullptr || is_floating_point(word);
}

bool is_reserved_in_spim_8(std::string_view word) {
  if (word.size() > longest_word || is_capital(word[0])) return false;
  return find_rare_mnemonic(word) != nullptr || is_of_release_2(word) ||
         is_among(word, broken_instructions);
}

}  // namespace cool::spim
