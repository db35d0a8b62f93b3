// The assembler against Debian's spim, on random programs from a grammar of spim's dialect. Each
// program prints its data and its own machine code, so every byte that was assembled must agree.
#include <map>
#include <vector>

#include "tests/runtime/real_spim.h"
#include "tests/runtime/simulate.h"

namespace cool::test {
namespace {

// It prints the small data, the data and the text, and never runs the statements under test.
constexpr std::string_view prologue = R"(
	.globl __start
__start:
	li $s0 0x10000000; li $s1 0x10000100; jal dump
	la $s0 known;      la $s1 data_end;   jal dump
	la $s0 start;      la $s1 text_end;   jal dump
	li $v0 10
	syscall
dump:	lw $a0 ($s0); li $v0 1; syscall
	li $a0 10; li $v0 11; syscall
	addu $s0 4
	bltu $s0 $s1 dump
	jr $ra
four = 4
minus = -3
	.lcomm small 4
	.data
known:	.word 1
	.text
start:
)";

constexpr std::string_view epilogue = R"(
	.data
	.asciiz "end"
	.align 2
later:	.word 2
data_end:
	.text
ahead:	nop
text_end:
)";

// In a production, `<x>` is a nonterminal, a space is any separator, `~` is one or none, and `@` is
// a number that makes a name new. Pieces of strings and character constants stand for themselves.
const std::map<std::string, std::vector<std::string>, std::less<>> grammar = {
    {"statement",
     {".text<end><label><instruction><end>", ".text<end><label><instruction><end>",
      ".text<end><label><jump><end>", ".text<end><label><in text><end>",
      "<segment><end><label><datum><end><label><datum><end>",
      ".data<end>.align 2<end><label><instruction><end>", "<name>~=~<term><end>",
      "<name>~=~<term> .text<end>", "<hint><end>"}},
    {"end", {"\n", "\n", "\r\n", "~;~", "~# \"it's\"; nop \xe9\n", "~\n\n~"}},
    {"label", {"", "", "~<name>~:~", "<name>:<end>"}},
    {"name", {"x@", "_@", ".L@", "$L@", "$t0$@", "A.b_@", "add@", "$@_", "Nop.@"}},
    {"segment", {".data", ".rdata", ".sdata"}},
    {"digit", {"0", "1", "2", "3", "7", "four"}},
    {"term", {"<digit>",       "010",        "-1",          "-0",    "32767",      "32768",
              "-32768",        "-32769",     "65535",       "65536", "0x7fffFFFF", "-0x10",
              "0x000000000ff", "4294967295", "-2147483648", "minus", "'a'",        "'#'",
              "';'",           "'\"'",       "','",         "' '",   "'\n'",       "'\xe9'"}},
    {"number", {"<term>", "<term>", "<term>~+~<term>", "<term>~-4", "<term> minus"}},
    {"near", {"<digit>", "<digit>~+~<digit>", "8~-4"}},
    {"known value", {"<number>", "(~<number>~)~>~>~<digit>", "known~+~<near>", "start~- <near>"}},
    {"value", {"<known value>", "<known value>", "later~+~<near>", "ahead~- <near>"}},
    {"r", {"$t0", "$a3", "$ra", "$zero", "$0", "$02", "$31", "$s8", "$fp", "$kt0", "$k1", "$gp"}},
    {"x", {"<r>", "<value>"}},
    {"base", {"", "~(~<r>~)"}},
    {"address",
     {"(~<r>~)", "<number><base>", "known<base>", "later<base>", "known~+~<number><base>",
      "known~- <near><base>", "later~+~<near><base>", "small", "small~+~<digit>"}},
    {"arithmetic", {"add", "addu", "and", "or", "xor", "slt", "sltu"}},
    {"other", {"nor", "mul", "mulo", "mulou", "seq", "sne", "sge", "sgeu", "sgt", "sle", "sleu"}},
    {"immediate", {"addi", "addiu", "andi", "ori", "xori", "slti", "sltiu"}},
    {"shift", {"sll", "srl", "sra", "rol", "ror"}},
    {"shift by", {"sllv", "srlv", "srav"}},
    {"divide", {"div", "divu", "rem", "remu"}},
    {"pair",
     {"mult", "multu", "madd", "maddu", "msub", "msubu", "div", "divu", "abs", "neg", "negu",
      "not",  "move",  "clo",  "clz",   "teq",  "tne",   "tge", "tgeu", "tlt", "tltu"}},
    {"trap", {"teqi", "tnei", "tgei", "tgeiu", "tlti", "tltiu"}},
    {"access", {"la",  "lb",   "lbu", "lh", "lhu", "lw",  "lwl", "lwr", "ll",  "ulw",
                "ulh", "ulhu", "sb",  "sh", "sw",  "swl", "swr", "sc",  "usw", "ush"}},
    {"instruction",
     {"<arithmetic>~<r> <r> <x>",
      "<arithmetic>~<r> <value>",
      "<other>~<r> <r> <x>",
      "<immediate>~<r> <r> <near>",
      "<immediate>~<r> later~+~<near>",
      "sub~<r> <r> <known value>",
      "subu~<r> <known value>",
      "sub~<r> <r> <r>",
      "<shift>~<r> <r> <digit>",
      "<shift> <r> <r> <r>",
      "<shift by>~<r> <r> <term>",
      "<shift by>~<r> <term>",
      "<divide>~<r> <r> <r>",
      "<divide>~<r> <r> known~+~<near>",
      "<pair>~<r> <r>",
      "<trap>~<r> <near>",
      "li~<r> <value>",
      "lui~<r> <near>",
      "<access>~<r> <address>",
      "<access>~<r> <address>",
      "ld $t0 <address>",
      "sd $t0 <address>",
      "movn~<r> <r> <r>",
      "movz~<r> <r> <digit>",
      "<bare>"}},
    {"bare",
     {"nop", "ssnop", "syscall", "eret", "sync", "sync 3", "break 2", "mfhi~<r>", "mflo~<r>",
      "mthi~<r>", "mtlo~<r>", "mfc0 <r> $f12", "mtc0 <r> $14", "cfc0 <r> $3"}},
    {"target", {"start", "ahead"}},
    {"compare", {"beq", "bne", "beql", "bnel", "blt", "bltu", "ble", "bleu", "bgt", "bgtu", "bge"}},
    {"test",
     {"beqz", "bnez", "bgez", "bgtz", "blez", "bltz", "bgezal", "bltzal", "bgezl", "bltzall"}},
    {"go", {"j", "jr", "jal", "jalr"}},
    {"jump",
     {"<compare>~<r> <x> <target>", "<compare>~<r> 7start", "<test>~<r> <target>", "b <target>",
      "bal <target>", "<go> <target>", "<go>~<r>", "<go>~<r> <r>"}},
    {"in text",
     {".space 8", ".word <term> known", ".word 0x34040009~:~<digit>", ".lab <name>",
      ".set at<end>.comm <name> <digit>", ".lcomm <name> 9"}},
    {"item", {"<term>", "<term>", "known", "start"}},
    {"items", {"<item>", "<item> <items>", "<item> <items>"}},
    {"width", {".byte", ".half", ".word"}},
    {"piece",
     {"a", " ", "#", ";", ",", "'", "\t", "\n", "\xe9", "\\n", "\\t", "\\\"", "\\\\z", "\\r",
      "\\x41", "\\X4A", "\\012", "\\\n", "\\4"}},
    {"pieces", {"", "<piece><pieces>", "<piece><piece><pieces>"}},
    {"string", {"\"<pieces>\"", "\"<pieces>\"", "\"<pieces>\"~:~<digit>"}},
    {"datum",
     {"<width> <items>", "<width> <item>~:~<digit> <items>", ".ascii~<string>",
      ".asciiz~<string> <string>", ".space <digit>", ".align <digit>", ".globl known",
      ".align 2<end>.word later known ahead", ".comm <name> <digit>", ".lcomm <name> 9",
      ".extern e@ 8", ".lcomm s@ 1"}},
    {"hint",
     {".set noreorder", ".ent start", ".ent start 2", ".end", ".end start", ".file 1 \"a\"",
      ".frame $sp 8 $ra", ".mask 0x80000000 -4", ".loc 1 2", ".option pic0", ".asm0"}},
    {"separator", {" ", " ", "\t", ",", ", ", " ,, "}},

    // spim complains of each of these.
    {"flaw",
     {"a@: b@: nop",
      "a@: k@ = 1",
      "four = 5",
      "k@ = 1+1",
      "<reserved>:",
      "a$@:",
      "\f",
      "li <r> <bad character>",
      "sll <r> <digit>",
      "sll <r> <r> 1+1",
      "<shift> <r> <r> 32",
      "<immediate> <r> <r> 70000",
      "lui <r> -1",
      "nor <r> -1",
      "li <r> 4-0",
      "break 1",
      "j four",
      "j known",
      ".globl four",
      ".data; .word 1 2:3",
      ".data; .space 2+2",
      ".data; .align 1+1",
      ".data; .asciiz \"<piece>\\\\\"",
      ".data; .asciiz \"\\X4a\"",
      ".data; .asciiz \"\\0\"",
      ".ent",
      ".frame $sp",
      ".file \"a\"",
      ".loc 1 2 3",
      ".aent start",
      ".repeat 2",
      "seb <r> <r>"}},
    {"bad character", {"'\\n'", "'\\r'", "'\\0'", "'\\\\'", "'\\''", "'''"}},
    {"reserved",
     {"cache", "pref", "di", "ins", "tlbp", "mfc1", "l.d", "c.eq.ps", "round.w.s", ".word", ".end",
      "$f2"}},
};

std::string expand(std::string_view production, int& names);

std::string any(std::string_view nonterminal, int& names) {
  const std::string production = one_of(grammar.find(nonterminal)->second);
  const bool is_literal = nonterminal == "separator" || nonterminal == "piece";
  return is_literal || production.starts_with('\'') ? production : expand(production, names);
}

std::string expand(std::string_view production, int& names) {
  std::string text;
  for (std::size_t at = 0; at < production.size(); ++at) {
    const char c = production[at];
    if (c == '<') {
      const std::size_t end = production.find('>', at);
      text += any(production.substr(at + 1, end - at - 1), names);
      at = end;
    } else if (c == ' ' || c == '~') {
      if (c == ' ' || between(0, 1) == 0) text += any("separator", names);
    } else if (c == '@') {
      text += std::to_string(++names);
    } else {
      text += c;
    }
  }
  return text;
}

std::string random_program(int most_statements, std::string_view last_production) {
  std::string program(prologue);
  int names = 0;
  for (int count = between(0, most_statements); count > 0; --count)
    program += any("statement", names);
  return program + "\n" + expand(last_production, names) + std::string(epilogue);
}

spim::Image assembled_from_start(const std::string& program) {
  return spim::assemble({{"a.s", program}}, {.has_trap_file = true});
}

TEST_F(Agreement, OnRandomSyntax) {
  EXPECT_TRUE(rc::check([&] {
    const std::string program = random_program(is_sanitized ? 20 : 100, "");
    RC_LOG() << program;
    const Ran theirs = on_spim(program);
    RC_ASSERT(theirs.err == "");
    const spim::Image image = assembled_from_start(program);
    RC_ASSERT(image.warnings() == "");
    RC_ASSERT(simulate(image).out == theirs.out);
  }));
}

TEST_F(Agreement, OnWhatSpimComplainsOf) {
  EXPECT_TRUE(rc::check([&] {
    const std::string program = random_program(3, ".text\n<flaw>\n");
    RC_LOG() << program;
    RC_ASSERT(on_spim(program).err != "");
    RC_ASSERT(assembled_from_start(program).warnings().find("spim") != std::string::npos);
  }));
}

}  // namespace
}  // namespace cool::test
