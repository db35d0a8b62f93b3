// Where the REPL's lines come from: a terminal with readline, or a pipe or a file.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

namespace cool::repl {

struct Line {
  enum class Kind { Text, Interrupt, End };  // Ctrl-C, and Ctrl-D or the end of the input

  Kind kind;
  std::string text = {};  // without its line end
};

// Who reads a line. The Cool program's own reads get no history, completion or prompt.
enum class Reader { Repl, Stepper, Program };

struct Completions {
  std::size_t start = 0;           // where, in the text, the word that is completed starts
  std::vector<std::string> words;  // that could replace it
  bool wants_file_name = false;    // instead of words
};

// Is given the text of the current line up to the cursor.
using Completer = std::function<Completions(Reader reader, const std::string& text)>;

class Console {
 public:
  virtual ~Console() = default;

  // One line. What is pasted or recalled may have several, and they are handed out in turn.
  virtual Line read(Reader reader, const std::string& prompt) = 0;

  // Whether another line has already arrived, as in a paste or a file.
  virtual bool has_more() = 0;

  // After Ctrl-C has ended a run, the rest of the paste that started it is not wanted.
  virtual void drop_pasted_lines() {}

  // A whole input, which may have several lines, for the history.
  virtual void remember(const std::string& input) = 0;
};

// These wait on standard input. SIGINT sets interp::interrupt_requested, and ends a wait.
std::unique_ptr<Console> open_terminal(Completer completer);  // readline_console.cpp
std::unique_ptr<Console> open_script();                       // script_console.cpp

}  // namespace cool::repl
