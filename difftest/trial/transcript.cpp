#include "difftest/trial/transcript.h"

#include <fmt/core.h>

#include <array>
#include <cstring>

namespace cool::difftest {
namespace {

constexpr auto nowhere = std::string_view::npos;
constexpr std::string_view our_error_mark = "runtime error: ";

// A tool's words, and what they mean.
struct Phrase {
  std::string_view text;
  Ending ending;
  std::string_view words = {};
};

// On standard output. The last line starts with one of these, or goes on with it after the
// program's own output. The first that fits counts.
constexpr std::array closing_phrases{
    Phrase{"COOL program successfully executed", Ending::Finished},
    Phrase{": Dispatch to void.", Ending::RuntimeError, "dispatch on void"},
    Phrase{"Match on void in case statement.", Ending::RuntimeError, "case on void"},
    Phrase{"No match in case statement for Class ", Ending::RuntimeError, "no case branch"},
    Phrase{"Abort called from class ", Ending::RuntimeError, "abort called"},
    Phrase{"Index to substr is ", Ending::RuntimeError, "substring out of range"},
    Phrase{"Length to substr ", Ending::RuntimeError, "substring out of range"},
    Phrase{"  Exception 9  [Breakpoint", Ending::RuntimeError, "division by zero"},
    Phrase{"  Exception ", Ending::Crash},
    Phrase{" Stack overflow detected", Ending::OutOfStack},
    Phrase{"Object.copy: Invalid object size.", Ending::Crash},
    Phrase{"GC bug!", Ending::Crash},
    Phrase{"GenGC: ", Ending::Crash},
};

// On standard error: spim's, the Stanford compiler's, and ours.
constexpr std::array complaints{
    Phrase{"Can't expand stack segment", Ending::OutOfStack},
    Phrase{"Can't expand data segment", Ending::OutOfHeap},
    Phrase{"Compilation halted due to", Ending::Rejected},
    Phrase{"runtime error: stack overflow", Ending::OutOfStack},
    Phrase{"runtime error: heap overflow", Ending::OutOfHeap},
};

constexpr std::array<std::string_view, 6> collector_chatter{
    "Increasing heap...\n",     "GenGC initialized.\n", "GenGC initialized in test mode.\n",
    "Garbage collecting ...\n", "Major ...\n",          "Minor ...\n"};

bool remove_suffix(std::string& text, std::string_view suffix) {
  if (!text.ends_with(suffix)) return false;
  text.resize(text.size() - suffix.size());
  return true;
}

std::string without_all(std::string_view text, std::string_view unwanted) {
  std::string kept;
  for (std::size_t at = 0; (at = text.find(unwanted)) != nowhere;) {
    kept += text.substr(0, at);
    text.remove_prefix(at + unwanted.size());
  }
  return kept += text;
}

// Where a tool's closing words may begin: on the last line, and after the expected output.
std::size_t start_of_closing(std::string_view output, std::string_view expected) {
  const std::size_t last_line = output.size() < 2 ? 0 : output.rfind('\n', output.size() - 2) + 1;
  return std::max(last_line, output.starts_with(expected) ? expected.size() : 0);
}

void cut_closing(Behaviour& run, std::size_t at) {
  run.detail.insert(0, run.output.substr(at));
  run.output.resize(at);
}

// Takes FILE:LINE off the end of the output.
void cut_place(Behaviour& run, std::string_view path) {
  std::string rest = run.output.substr(0, run.output.find_last_not_of("0123456789") + 1);
  if (!remove_suffix(rest, ":")) return;
  const std::string name(path.substr(path.rfind('/') + 1));
  if (!remove_suffix(rest, path) && !remove_suffix(rest, "./" + name)) remove_suffix(rest, name);
  cut_closing(run, rest.size());
}

bool read_stanford_closing(Behaviour& run, std::string_view path, std::string_view expected) {
  std::string output = run.output;
  remove_suffix(output, "Execution aborted.\n");  // the second line after a bad `substr`
  const std::size_t from = start_of_closing(output, expected);
  for (const Phrase& phrase : closing_phrases) {
    const std::size_t at = output.find(phrase.text, from);
    if (at == nowhere) continue;
    run.ending = phrase.ending;
    run.words = phrase.words;
    cut_closing(run, at);
    if (phrase.words.ends_with("on void")) cut_place(run, path);
    return true;
  }
  return false;
}

// `ERROR: LINE: PHASE: text`, or `abort`.
bool read_virginia_closing(Behaviour& run, std::string_view expected) {
  const std::size_t from = start_of_closing(run.output, expected);
  const std::string closing = run.output.substr(from);
  if (const std::size_t at = closing.rfind("ERROR: "); at != nowhere) {
    const auto says = [&](std::string_view words) { return closing.find(words, at) != nowhere; };
    if (says(": Lexer: ") || says(": Parser: ") || says(": Type-Check: ")) {
      run.ending = Ending::Rejected;
    } else if (says(": Exception: ")) {
      run.ending = says("stack overflow") ? Ending::OutOfStack : Ending::RuntimeError;
      run.words = "a run-time error";
    } else {
      return false;
    }
    cut_closing(run, from + at);
    return true;
  }
  if (!closing.ends_with("abort\n")) return false;
  run.ending = Ending::RuntimeError;
  run.words = "abort called";
  cut_closing(run, run.output.rfind("abort\n"));
  return true;
}

// [FILE:LINE:COL: ]runtime error: WORDS
bool read_our_error(Behaviour& run, std::string_view err) {
  const std::size_t mark = err.find(our_error_mark);
  if (mark == nowhere) return false;
  const std::size_t words = mark + our_error_mark.size();
  run.ending = Ending::RuntimeError;
  run.words = err.substr(words, err.find('\n', words) - words);
  const std::size_t place = err.rfind(".cl:", mark);
  if (place != nowhere && place + 6 < mark) run.place = err.substr(place + 4, mark - place - 6);
  return true;
}

bool read_complaint(Behaviour& run, std::string_view err) {
  for (const Phrase& phrase : complaints) {
    if (err.find(phrase.text) == nowhere) continue;
    run.ending = phrase.ending;
    return true;
  }
  return false;
}

// What the way in which the process ended tells, whatever it printed.
Behaviour read_end(const Transcript& transcript) {
  constexpr std::size_t longest_detail = 2000;
  Behaviour run{without_spim_banner(transcript.out)};
  run.detail = transcript.err.substr(0, longest_detail);
  if (!run.detail.empty() && !run.detail.ends_with('\n')) run.detail += '\n';
  switch (transcript.end) {
    case Transcript::End::Exited:
      if (transcript.code != 0) run.detail += fmt::format("status {}\n", transcript.code);
      break;
    case Transcript::End::Signalled:
      run.ending = Ending::Crash;
      run.detail += fmt::format("signal {} ({})\n", transcript.code, strsignal(transcript.code));
      break;
    case Transcript::End::TimedOut: run.ending = Ending::OutOfTime; break;
    case Transcript::End::Flooded: run.ending = Ending::Flood; break;
  }
  return run;
}

}  // namespace

std::string without_spim_banner(std::string output) {
  const auto drop_line = [&] { output.erase(0, output.find('\n') + 1); };
  if (output.starts_with("SPIM Version ")) {
    constexpr int lines_of_notice = 4;  // their words differ between versions
    for (int line = 0; line < lines_of_notice; ++line) drop_line();
    if (output.starts_with("Loaded: ")) drop_line();
  } else if (output.starts_with("Loaded: /")) {  // later versions print this line alone
    drop_line();
  }
  return output;
}

Behaviour read_our_transcript(const Transcript& transcript) {
  Behaviour run = read_end(transcript);
  if (run.ending != Ending::Finished || (transcript.code == 0 && transcript.err.empty()))
    return run;
  const bool is_understood = transcript.code == 3 ? read_our_error(run, transcript.err)
                                                  : read_complaint(run, transcript.err);
  if (!is_understood) run.ending = Ending::Crash;
  return run;
}

Behaviour read_any_transcript(const Transcript& transcript, std::string_view path,
                              std::string_view expected) {
  Behaviour run = read_end(transcript);
  if (transcript.out.starts_with(expected) && !run.output.starts_with(expected))
    run.output = transcript.out;  // what looked like a banner is the program's
  for (const std::string_view chatter : collector_chatter) {
    if (expected.find(chatter) == nowhere) run.output = without_all(run.output, chatter);
  }
  if (run.ending != Ending::Finished || read_complaint(run, transcript.err)) return run;

  if (!read_stanford_closing(run, path, expected) && !read_virginia_closing(run, expected) &&
      transcript.code != 0) {
    read_our_error(run, transcript.err);
  }
  if (run.ending == Ending::Finished && transcript.code != 0) run.ending = Ending::Failed;
  return run;
}

}  // namespace cool::difftest
