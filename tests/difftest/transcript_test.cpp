// Telling the courses' words from the program's output.
#include "difftest/trial/transcript.h"

#include <gmock/gmock.h>

namespace cool::difftest {
namespace {

const std::string old_banner =
    "SPIM Version 6.5 of January 4, 2003\n"
    "Copyright 1990-2003 by James R. Larus (larus@cs.wisc.edu).\n"
    "All Rights Reserved.\n"
    "See the file README for a full copyright notice.\n"
    "Loaded: /course/lib/trap.handler\n";

// "OUTPUT|ENDING"
std::string understood(const std::string& out, std::string_view expected = "12", int status = 0,
                       const std::string& err = "") {
  const Behaviour run =
      read_any_transcript({Transcript::End::Exited, status, out, err}, "/t/program.cl", expected);
  return run.output + "|" + describe_termination(run);
}

TEST(Transcript, LosesSpimsBanner) {
  EXPECT_EQ(without_spim_banner(old_banner + "Loaded: too\n"), "Loaded: too\n");
  EXPECT_EQ(without_spim_banner("Loaded: /usr/lib/spim/exceptions.s\nhi"), "hi");
  EXPECT_EQ(without_spim_banner("hi\n" + old_banner), "hi\n" + old_banner);
}

TEST(Transcript, HasStanfordsClosingWordsAfterAnyOutput) {
  const std::vector<std::pair<std::string, std::string>> closings{
      {"COOL program successfully executed\n", "a normal end"},
      {"/t/program.cl:7: Dispatch to void.\n", "dispatch on void"},
      {"program.cl:17Match on void in case statement.\n", "case on void"},
      {"No match in case statement for Class A\n", "no case branch"},
      {"Abort called from class Main\n", "abort called"},
      {"Index to substr is negative\nExecution aborted.\n", "substring out of range"},
      {"Length to substr too long\nExecution aborted.\n", "substring out of range"},
      {"  Exception 9  [Breakpoint/Division by 0]  Execution aborted\n", "division by zero"},
      {"  Exception 7  [Bad address in data/stack read]  Execution aborted\n", "crash"},
      {" Stack overflow detected, COOL program aborted\n", "stack overflow"}};
  for (const auto& [words, termination] : closings) {
    for (const std::string output : {"", "12", "12\n", "wrong"}) {
      EXPECT_EQ(understood(std::string(old_banner).append(output).append(words)),
                std::string(output).append("|").append(termination));
    }
  }
}

TEST(Transcript, LosesTheCollectorsChatter) {
  EXPECT_EQ(understood("GenGC initialized.\n1Garbage collecting ...\nMajor ...\nMinor ...\n2"
                       "Increasing heap...\nCOOL program successfully executed\n"),
            "12|a normal end");
}

TEST(Transcript, HasVirginiasClosingWords) {
  EXPECT_EQ(understood("12ERROR: 3: Exception: case on void\n"), "12|run-time error");
  EXPECT_EQ(understood("ERROR: 3: Exception: stack overflow\n"), "|stack overflow");
  EXPECT_EQ(understood("ERROR: 3: Type-Check: no\n"), "|rejection");
  EXPECT_EQ(understood("12abort\n", "12", 1), "12|abort called");
}

TEST(Transcript, LeavesTheProgramItsOwnWords) {
  for (const std::string output : {"abort\n", "Minor ...\n", "Abort called from class A\n",
                                   "ERROR: 1: Exception: x\n", "Loaded: /a\n"}) {
    EXPECT_EQ(understood(output, output), output + "|a normal end");
  }
}

TEST(Transcript, FailsWithAnyStatusButZero) {
  EXPECT_EQ(understood("12", "12", 9), "12|failure");
  EXPECT_EQ(understood("12", "12", 0, "a warning\n"), "12|a normal end");
  EXPECT_EQ(understood("1", "12", 0, "Can't expand data segment by 9 bytes\n"), "1|heap overflow");
}

TEST(Transcript, OfOurCodeHasThePlaceAndNothingUnexplained) {
  const auto termination = [](int status, const std::string& err) {
    return describe_termination(read_our_transcript({Transcript::End::Exited, status, "", err}));
  };
  EXPECT_EQ(termination(3, "program.cl:4:12: runtime error: case on void\n"),
            "case on void at 4:12");
  EXPECT_EQ(termination(4, "runtime error: heap overflow\n"), "heap overflow");
  EXPECT_EQ(termination(0, "Exception occurred at PC=0x00400000\n"), "crash");
  EXPECT_EQ(termination(1, "program.cl:4:12: runtime error: case on void\n"), "crash");
}

}  // namespace
}  // namespace cool::difftest
