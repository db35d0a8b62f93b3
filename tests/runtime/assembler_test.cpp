// The dialect, and the messages for what is not in it.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "tests/harness/shell.h"
#include "tests/runtime/simulate.h"

namespace cool::test {
namespace {

using testing::HasSubstr;

std::string errors_of(const std::string& text) {
  try {
    assembled(text);
  } catch (const spim::AssemblyError& error) {
    return error.what();
  }
  return "";
}

TEST(Assembler, ReadsSpimsDialect) {
  const std::pair<std::string, std::string> cases[] = {
      {"li $a0, 'a'", "97"},
      {"li $4 010", "10"},
      {"li $a0 -0x10", "-16"},
      {"li $a0 4294967295", "-1"},
      {"li $s8 5; move $a0 $fp # li $a0 6", "5"},
      {"size=12\nli $a0 size+4", "16"},
      {"li $a0 3\nadd $a0 4", "7"},
      {"la $a0 main", "4194340"},
      {"b A.b_1\nli $a0 9\nA.b_1:\n$L2: addi $a0 $a0 1", "1"},
      {"lw $a0 x+4\n.data\nx: .word 1, -2", "-2"},
      {"lw $a0 x - 4\n.data\n.word 7:2\nx:", "7"},
      {"lw $a0 x\n.data\nx: .word x", "268500992"},
      {"lw $a0 x\n.data\nx: .half 1\n.byte 2 3", "50462721"},
      {"la $a0 x\n.data\n.byte 1\nx:\n.word 0", "268500996"},
      {"la $a0 x\n.data\n.byte 1\nx:\n.align 3", "268501000"},
      {"la $a0 x\n.data\n.byte 1\n.align 0\nx: .word 0", "268500993"},
      {"lw $a0 0($gp)\n.data 0x10008000\n.word 5", "5"},
      {".extern e 4\nli $t0 6\nsw $t0 e\nlw $a0 0x10000000", "6"},
      {".data\n.comm c 8\n.lcomm d 12\n.text\nla $a0 d", "268501000"},
      {".lcomm d 4\nla $a0 d", "268435456"},
      {"lw $a0 k\n.kdata\nk: .word 8", "8"},
      {".set noat\nli $at 3\nmove $a0 $at\n.set at\n.frame $sp 0 $ra", "3"},
      {"li $zero 5\nmove $a0 $0", "0"},
      {".data\nw: .word 1, 2\n.text\nli $a0,w+4", "268500996"},
      {"li $a0 w - 4\n.data\nw:", "268500988"},
      {"li $a0 (-256)>>4", "-16"},
      {"li$a0 '\xe9'", "-23"},
      {"k = 5 li $04 k", "5"},
      {"j ?\n?: lw $a0 x\n.data\nx: .ascii \"a\":3 \"b\"", "1650549089"},
      {"la $a0 x\n.data\n.byte 1\nx: .globl x\n.word 0", "268500993"},
      {".extern e 40\nla $a0 e\n.data\ne:", "268500992"},
      {"b over\n.space 64\nover: la $a0 over", "4194408"},
      {"li $t0 6\nsw $t0 x\nsb $t0 y\nlw $a0 x\nb on\nx: .word 1\ny: .space 4\non:", "6"},
      {".word 0x34040009, 0x10000002, 0x20840001", "9"},
      {"lw $a0 x\n.data\nx: ori $a0 $0 9", "872677385"},
      {"lw $a0 x\nx: ori $a1 $0 9", "872742921"},
      {"j lost\n.text 0x400024\nli $a0 2", "2"},
      {"ctc0 $gp $3\ncfc0 $a0 $3\nsync 1", "268468224"},
  };
  for (const auto& [code, printed] : cases) {
    EXPECT_EQ(simulate_main(code).out, printed) << code;
    EXPECT_EQ(assembled("main:\n" + code).warnings(), "") << code;
  }
}

TEST(Assembler, WarnsOfWhatSpimRejectsOrMisreads) {
  const std::tuple<std::string, std::string, std::string> cases[] = {
      {"a: b1: li $a0 1", "1", "spim rejects two labels on one line"},
      {"li $a0 '\\r'", "13", "spim rejects the constant `'\\r'`; write 13"},
      {"li $a0 '\\n'", "10", "spim rejects the constant `'\\n'` in version 8.0"},
      {"cache: li $a0 1", "1", "spim rejects the reserved word `cache` as a label"},
      {"l.d: li $a0 1", "1", "spim rejects `l.d` as a label"},
      {"a$b: li $a0 1", "1", "spim rejects `a$b` as a label"},
      {"k=1; k=2; li $a0 k", "2", "spim rejects a second value for `k`"},
      {"k=1+2; li $a0 k", "3", "spim rejects a sum here"},
      {"li $a0 3; sll $a0 2", "12", "spim rejects `sll` with two operands"},
      {"\fli $a0 1", "1", "spim rejects a form feed"},
      {".frame $sp", "0", "spim rejects these operands of `.frame`"},
      {"__start:", "0", "spim rejects a `__start` beside its own"},
      {".extern e 40; lw $a0 e", "0", "spim rejects `e` as undefined"},
      {"addiu $a0 $0 32768", "32768",
       "spim complains that 32768 is out of range (-32768 to 32767)"},
      {"andi $a0 $gp -1", "268468224", "spim complains that -1 is out of range (0 to 65535)"},
      {"li $a0 1; sll $a0 $a0 33", "2", "spim complains that 33 is out of range (0 to 31)"},
      {"li $a0 4294967297", "1", "`4294967297` has more than 32 bits; spim reads it as 1"},
      {"seb $a0 $gp", "0", "`seb` is of MIPS32 release 2, and is ignored, as in spim"},
      {"x: .align 2", "0", "spim moves the label before this to the data segment"},
      {".lcomm x 4; lw $a0 x($a0)", "0", "spim adds $gp to the address of `x` here"},
      {"lw $t0 t; jr $t0; t: .word on; on: li $a0 4", "4", "spim fills in `on` wrongly here"},
      {"lw $a0 x; .data; x: .ascii \"\\101\"", "1", "spim drops the first digit of an octal"},
      {"lw $a0 x; .data; x: .ascii \"a\\000b\"", "97", "spim cuts a string off before a zero"},
      {"lw $a0 x; .data; x: .ascii \"a\\\"", "8801", "spim keeps a closing quote"},
      {"lw $a0 x; .data; x: .asciiz \"a\\\\\"\n.asciiz \"b\"", "6052961",
       "spim rejects `\\\\` before a closing quote"},
  };
  for (const auto& [line, printed, warning] : cases) {
    EXPECT_EQ(simulate_main("nop\n" + line).out, printed) << line;
    EXPECT_THAT(assembled("main: nop\n" + line).warnings(),
                testing::StartsWith("a.s:2: warning: " + warning));
  }
  EXPECT_THAT(assembled("main:\n" + repeated("lui $a0 -1\n", 99)).warnings(),
              testing::EndsWith("a.s:22: warning: too many warnings\n   22 | lui $a0 -1\n"));
}

TEST(Assembler, ReadsLiteralsAsSpim6DoesIfAsked) {
  const spim::Image image =
      spim::assemble({{"a.s",
                       "main: li $a0 '\\n'; li $v0 1; syscall; li $a0 4294967295; syscall\n"
                       "cache: la $a0 s; li $v0 4; syscall; jr $ra; .data; s: .asciiz \"\\101\""}},
                     {.version = spim::Version::Spim6});
  EXPECT_EQ(image.warnings(), "");
  EXPECT_EQ(simulate(image).out, "102147483647\\101");
}

TEST(Assembler, LetsAProgramReplaceTheStartUp) {
  EXPECT_EQ(simulate(assembled(".text 0x400000\nli $a0 7\nli $v0 17\nsyscall")).exit_status, 7);
}

TEST(Assembler, KeepsTheBytesOfStringsAndReadsEscapesAsSpimDoes) {
  const std::string code = "la $a0 s\nli $v0 4\nsyscall\nli $a0 0 # \xff\n.data\ns: ";
  EXPECT_EQ(simulate_main(code + ".ascii \"#;\xe9,\"\n.asciiz \"!\"").out, "#;\xe9,!0");
  EXPECT_EQ(simulate_main(code + R"(.asciiz "\t\"\X41\041\q\\n")").out, "\t\"A!\\q\\\n0");
  EXPECT_EQ(simulate_main(code + ".asciiz \"one\ntwo\n\"").out, "one\ntwo\n0");
  EXPECT_EQ(simulate_main(code + ".asciiz \"a\n\\\\\"\n.asciiz \"b\"").out, "a\n\\\\0");
  EXPECT_EQ(simulate_main(code + R"(.asciiz "a\\"b")").out, "a\\\"b0");
}

TEST(Assembler, NamesTheCauseOfEachError) {
  const std::pair<std::string, std::string> cases[] = {
      {"frob $t0", "unknown instruction `frob`"},
      {"add.s $f0 $f0 $f0", "unknown instruction `add.s`; floating point is not simulated"},
      {".frob", "unknown directive `.frob`"},
      {"move $t0 $t10", "expected a register, found `$t10`"},
      {"add $t0 $t1", "expected a register or a number, found the end of the line"},
      {"nop nop", "expected the end of the line, found `nop`"},
      {"lw $t0 4($sp", "expected `)`, found the end of the line"},
      {"lw $t0", "expected an address, found the end of the line"},
      {"j 4", "expected a label, found `4`"},
      {"li $t0 main", "expected a number, found `main`"},
      {"li $t0 main-4", "expected `+`, or `-` and a space, found `-4`"},
      {"li $t0 1.5", "this number has a decimal point; floating point is not simulated"},
      {"2nd: nop", "`2nd` is not a number, and a label cannot start with a digit"},
      {"j 2nd", "`2nd` is not a number, and a label cannot start with a digit"},
      {"la $t0 2nd", "`2nd` is not a number, and a label cannot start with a digit"},
      {"1: nop", "a label cannot start with a digit"},
      {"sub $t0 later+4", "`later` must be defined before this instruction"},
      {"li $t0 'ab'", "a character constant is one character between single quotes"},
      {".align 40", "40 is out of range (0 to 28)"},
      {"div $t0 $t0 0", "division by zero"},
      {"ld $ra 0($sp)", "`ld` takes a pair of registers, and $ra is the last"},
      {"move $at $t0", "$at is reserved for the assembler; put `.set noat` before this"},
      {"main:", "`main` is already defined, at a.s:1"},
      {"add:", "`add` is an instruction, so it cannot be a label"},
      {".asciiz \"a\"", "data in a text segment; put `.data` before it"},
      {".space 2; nop", "text starts at a multiple of 4"},
      {".data; .ascii \"a", "this string is never closed"},
      {".data; .ascii \"a\n.ascii \"b\"", "this string is never closed"},
      {".data; .space 2000000000", "the static data are larger than 256 MiB"},
      {".text 0", "this segment lies between 0x00400000 and 0x04400000"},
      {"*", "expected a label, an instruction or a directive, found `*`"},
      {"\xc3\xa9", "unexpected character `\xc3\xa9` (U+00E9)"},
      {"li\u00a0$t0 1", "unexpected no-break space (U+00A0)"},
      {"loop\xa0:", "unexpected no-break space (U+00A0)"},
      {".data; .ascii \u201ca\u201d", "unexpected curly quote (U+201C)"},
      {"li $t0 \u20131", "unexpected en dash (U+2013)"},
      {"nop \x1b", "unexpected byte 0x1B"},
  };
  for (const auto& [line, message] : cases)
    EXPECT_EQ(first_line(errors_of("main: nop\n" + line + "\n")), "a.s:2: error: " + message);
}

TEST(Assembler, ReportsEachFaultyLineWithItsText) {
  EXPECT_EQ(errors_of("main:\n\tfrob\n\tli $t0\n\tnop"),
            "a.s:2: error: unknown instruction `frob`\n    2 | frob\n"
            "a.s:3: error: expected a number, found the end of the line\n    3 | li $t0\n");
  EXPECT_THAT(errors_of(repeated("frob\n", 99)),
              testing::EndsWith("a.s:21: error: too many errors\n   21 | frob\n"));
}

TEST(Assembler, EscapesControlCharactersInMessages) {
  const spim::Image image = spim::assemble({{"\x1b.s", "main: j lost # \x1b[2J\xc2\x9b\xff"}});
  EXPECT_EQ(image.warnings(),
            "\\x1B.s:1: warning: `lost` is never defined\n"
            "    1 | main: j lost # \\x1B[2J\\xC2\\x9B\\xFF\n");
}

TEST(Assembler, NeedsSomewhereToStart) {
  EXPECT_THAT(errors_of(""), HasSubstr("a.s:1: error: there is no label `main` to start at"));
  EXPECT_THAT(errors_of(".data\nmain:"), HasSubstr("a.s:2: error: `main` is not in a text"));
}

TEST(Assembler, KeepsLabelsToTheirFileUnlessTheyAreGlobal) {
  const spim::Image image = spim::assemble(
      {{"trap", ".globl print\n__start: j own\nown: j begin\nprint: li $v0 17\nsyscall"},
       {"a.s", "begin: j own\nown: li $a0 7\nj print"}},
      {.has_trap_file = true});
  EXPECT_EQ(simulate(image).exit_status, 7);
}

TEST(Assembler, OnlyWarnsOfAnUndefinedLabel) {
  const spim::Image image = assembled("main: jr $ra\nj lost\nla $a0 lost\n.data\n.word lost");
  EXPECT_EQ(image.warnings(), "a.s:2: warning: `lost` is never defined\n    2 | j lost\n");
  EXPECT_EQ(simulate(image).stop_reason, StopReason::Exited);
}

TEST(Assembler, TakesManyLabels) {
  std::string code;
  for (int i = 0; i < 3000; ++i)
    code += "addi $a0 $a0 1\nj l" + std::to_string(i) + "\nl" + std::to_string(i) + ":\n";
  EXPECT_EQ(simulate_main(code).out, "3000");
}

RC_GTEST_PROP(Assembler, GivesAVerdictOnDamagedText, ()) {
  std::string text =
      "k=4\n.data\ns: .asciiz \"a\\n\"\n.word s:2 'x'\n.text\nmain: la $a0 s+4\nli $v0 k\n"
      "syscall\nulw $t0 -8($sp)\nbgtu $t0 5 main\njr $ra\n.ktext 0x80000180\neret";
  for (int count = 0; count < 3; ++count) {
    const auto at = *rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, text.size()));
    text[at] = *rc::gen::elementOf(std::string("\0\n\"'\\$:;-019( \xff", 15));
  }
  const std::string errors = errors_of(text);
  if (!errors.empty()) {
    RC_ASSERT(errors.starts_with("a.s:"));
    return;
  }
  const Simulated ran =
      simulate(assembled(text), "", [](spim::RunOptions& options) { options.max_steps = 500; });
  RC_ASSERT(ran.report.empty() == (ran.stop_reason == StopReason::Exited));
}

}  // namespace
}  // namespace cool::test
