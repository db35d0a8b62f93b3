// The dialect, and the messages for what is not in it.
#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include "tests/spim/simulate.h"
#include "tests/support/shell.h"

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
      {".data\n.comm c 8\n.lcomm d 4\n.text\nla $a0 d", "268501000"},
      {"lw $a0 k\n.kdata\nk: .word 8", "8"},
      {"lw $t0 table\njr $t0\ntable: .word on\non: li $a0 4", "4"},
      {".set noat\nli $at 3\nmove $a0 $at\n.set at\n.frame $sp 0 $ra", "3"},
      {"li $zero 5\nmove $a0 $0", "0"},
  };
  for (const auto& [code, printed] : cases) EXPECT_EQ(simulate_main(code).out, printed) << code;
}

TEST(Assembler, KeepsTheBytesOfStringsAndReadsEscapesAsSpimDoes) {
  const std::string code = "la $a0 s\nli $v0 4\nsyscall\nli $a0 0 # \xff\n.data\ns: ";
  EXPECT_EQ(simulate_main(code + ".ascii \"#;\xe9,\"\n.asciiz \"!\"").out, "#;\xe9,!0");
  EXPECT_EQ(simulate_main(code + R"(.asciiz "\t\"\X41\041\q\\n")").out, "\t\"A!\\q\\\n0");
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
      {"li $t0 4294967296", "`4294967296` is not a whole number of 32 bits"},
      {"li $t0 'ab'", "a character constant is one character between single quotes"},
      {"addiu $t0 $t0 32768", "32768 is out of range (-32768 to 32767)"},
      {"andi $t0 $t0 -1", "-1 is out of range (0 to 65535)"},
      {"sll $t0 $t0 32", "32 is out of range (0 to 31)"},
      {"div $t0 $t0 0", "division by zero"},
      {"ld $ra 0($sp)", "`ld` takes a pair of registers, and $ra is the last"},
      {"move $at $t0", "$at is reserved for the assembler; put `.set noat` before this"},
      {"main:", "`main` is already defined, at a.s:1"},
      {"add:", "`add` is an instruction, so it cannot be a label"},
      {".asciiz \"a\"", "data in a text segment; put `.data` before it"},
      {".data; nop", "an instruction in a data segment; put `.text` before it"},
      {".data; .ascii \"a\\\"", "this string is never closed"},
      {".data; .ascii \"\\101\"", "spim misreads octal escapes above `\\077`; use `.byte`"},
      {".data; .space 2000000000", "the static data are larger than 256 MiB"},
      {".text 0", "this segment lies between 0x00400000 and 0x04400000"},
      {".text 0x400024; nop", "this address already holds the instruction at a.s:1"},
      {"\xc3\xa9", "expected a label, an instruction or a directive, found `\xc3\xa9`"},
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
  EXPECT_EQ(simulate(image).ending, Ending::Exited);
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
  RC_ASSERT(ran.report.empty() == (ran.ending == Ending::Exited));
}

}  // namespace
}  // namespace cool::test
