// From what a process printed to what the Cool program did. The courses' tools mix their own words
// into the program's output, and report most failures with status 0.
#pragma once

#include "difftest/process/process.h"
#include "difftest/trial/behaviour.h"

namespace cool::difftest {

std::string without_spim_banner(std::string output);

// Of code from our compiler, which keeps to docs/commands.md.
Behaviour read_our_transcript(const Transcript& transcript);

// Of any implementation, run on the file at `path`. Words that the program itself is `expected` to
// print are not taken for the tool's.
Behaviour read_any_transcript(const Transcript& transcript, std::string_view path,
                              std::string_view expected);

}  // namespace cool::difftest
