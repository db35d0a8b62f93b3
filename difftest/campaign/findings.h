// A finding as files. docs/differential-testing.md fixes their layout.
#pragma once

#include <vector>

#include "difftest/campaign/cause.h"

namespace cool::difftest {

// The programs that failed for one cause or, if it is not known, with one symptom.
struct Finding {
  Trial trial = {};                        // of the first, reduced
  std::optional<std::uint64_t> seed = {};  // of the first
  GenerateOptions generation = {};         // of the first
  std::optional<Cause> cause = {};         // if reducing came to its end
  std::string explanation = {};            // of the cause, as a line
  std::size_t repeats = 0;                 // later programs that were reduced to the same cause
  std::vector<std::string> origins = {};   // "seed 17", or a path
  std::uint64_t programs_tried = 0;        // up to and with the first
  std::size_t original_lines = 0;
  std::string path = {};  // of the program, if it was saved
};

std::size_t count_lines(std::string_view text);

// The options of `cool-diff gen` and `run`, after `--seed`, that make the finding's first program.
std::string generation_arguments(const Finding& finding);

// The first line of output that differs, and how each side ended.
std::string describe_difference(const Trial& trial);

// Returns the path of the program. No file that is already there is changed.
std::string save_finding(const Finding& finding, const Setup& setup, const std::string& folder);

// NAME.cl, with NAME.in as its input if there is one.
TestCase load_case(const std::string& path);

// The files that are named, and the programs in and below the folders, in order.
std::vector<std::string> find_programs(const std::vector<std::string>& paths);

}  // namespace cool::difftest
