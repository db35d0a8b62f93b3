// A terminal, with GNU readline. Its callback interface leaves the waiting to us, so that Ctrl-C
// can end it.
#include <poll.h>
#include <unistd.h>

#include <clocale>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <deque>
#include <limits>
#include <optional>
#include <utility>

// readline's headers need <cstdio> first.
#include <readline/history.h>
#include <readline/readline.h>

#include "interp/options.h"
#include "repl/console/console.h"
#include "repl/console/history_file.h"
#include "repl/input/input.h"

namespace cool::repl {
namespace {

bool has_typed_ahead(int milliseconds) {
  pollfd request{STDIN_FILENO, POLLIN, 0};
  return poll(&request, 1, milliseconds) > 0;
}

// File names are spelt as `take_word` reads them: in quotes, or with backslashes.
constexpr const char* special_in_file_names = " \t\"'\\";

char* quote_file_name(char* name, int /*match_type*/, char* open_quote) {
  std::string text = *open_quote != 0 ? std::string(1, *open_quote) : "";
  for (const char c : std::string_view(name)) {
    if (*open_quote == 0 && std::strchr(special_in_file_names, c) != nullptr) text += '\\';
    text += c;
  }
  return strdup(text.c_str());
}

char* unquote_file_name(char* text, int open_quote) {
  std::string_view rest = text;
  return strdup(open_quote != 0 ? text : take_word(rest).c_str());
}

int follows_backslash(char* line, int index) {
  return index > 0 && line[index - 1] == '\\' && follows_backslash(line, index - 1) == 0 ? 1 : 0;
}

class ReadlineConsole : public Console {
 public:
  explicit ReadlineConsole(Completer completer) : completer_(std::move(completer)) {
    active = this;
    std::setlocale(LC_CTYPE, "");
    rl_readline_name = "cool-repl";
    rl_outstream = isatty(STDOUT_FILENO) != 0 ? stdout : stderr;
    rl_persistent_signal_handlers = 1;
    rl_completion_word_break_hook = choose_word_breaks;
    rl_attempted_completion_function = complete_word;
    rl_filename_quote_characters = special_in_file_names;
    rl_filename_quoting_function = quote_file_name;
    rl_filename_dequoting_function = unquote_file_name;
    rl_char_is_quoted_p = follows_backslash;
    rl_change_environment = 0;  // or COLUMNS would keep a width that the window no longer has
    rl_bind_key_in_map('\t', indent_or_complete, emacs_standard_keymap);
    rl_bind_key_in_map('\t', indent_or_complete, vi_insertion_keymap);
    stifle_history(History::usual_entries);
    rl_initialize();  // reads inputrc, whose `history-size` overrides that
    history_.set_size(history_is_stifled() != 0 ? static_cast<std::size_t>(history_max_entries)
                                                : std::numeric_limits<std::size_t>::max());
    for (const std::string& entry : history_.load()) add_history((last_entry_ = entry).c_str());
  }

  Line read(Reader reader, const std::string& prompt) override {
    if (queued_.empty()) {
      reader_ = reader;
      Line typed = reader == Reader::Program ? read_plainly() : edit(prompt);
      if (typed.kind != Line::Kind::Text) return typed;
      queue(typed.text);
    }
    Line line{Line::Kind::Text, std::move(queued_.front())};
    queued_.pop_front();
    return line;
  }

  bool has_more() override { return !queued_.empty() || has_typed_ahead(20); }

  void drop_pasted_lines() override { queued_.clear(); }

  void remember(const std::string& input) override {
    if (input == std::exchange(last_entry_, input)) return;
    add_history(input.c_str());
    const std::string problem = history_.append(input);
    if (!problem.empty()) std::fprintf(stderr, "warning: %s\n", problem.c_str());
  }

 private:
  Line edit(const std::string& prompt) {
    entered_.reset();
    rl_reset_screen_size();  // readline hears of a resize only while it edits
    rl_callback_handler_install(prompt.c_str(), [](char* text) {
      active->entered_ = text != nullptr ? Line{Line::Kind::Text, text} : Line{Line::Kind::End};
      std::free(text);
      rl_callback_handler_remove();
    });
    while (!entered_ && interp::interrupt_requested == 0) {
      if (has_typed_ahead(200)) rl_callback_read_char();
      rl_check_signals();
    }
    if (!entered_) {
      rl_callback_sigcleanup();
      rl_callback_handler_remove();
    }
    if (!entered_) std::fputc('\n', rl_outstream);
    if (entered_ && entered_->kind == Line::Kind::End) recover_from_ctrl_d();
    std::fflush(rl_outstream);
    return entered_.value_or(Line{Line::Kind::Interrupt});
  }

  // With bracketed paste, readline 8.2 ends the line itself, and would add one to every later
  // input.
  static void recover_from_ctrl_d() {
#if RL_READLINE_VERSION >= 0x0802
    rl_eof_found = 0;
    RL_UNSETSTATE(RL_STATE_EOF);
    if (std::string_view(rl_variable_value("enable-bracketed-paste")) == "on") return;
#endif
    std::fputc('\n', rl_outstream);
  }

  // readline would draw over the program's own prompt.
  static Line read_plainly() {
    std::string text;
    while (interp::interrupt_requested == 0) {
      if (!has_typed_ahead(200)) continue;
      char c = 0;
      if (::read(STDIN_FILENO, &c, 1) != 1)
        return {text.empty() ? Line::Kind::End : Line::Kind::Text, text};
      // What arrived while readline had the terminal still has CR for Enter.
      if (c == '\n' || c == '\r') return {Line::Kind::Text, text};
      text += c;
    }
    return {Line::Kind::Interrupt};
  }

  void queue(std::string_view lines) {
    do {
      const std::size_t end = std::min(lines.find('\n'), lines.size());
      queued_.emplace_back(lines.substr(0, end));
      lines.remove_prefix(std::min(end + 1, lines.size()));
    } while (!lines.empty());
  }

  static std::string_view line_up_to_cursor() {
    const std::string_view text(rl_line_buffer, static_cast<std::size_t>(rl_point));
    return text.substr(text.rfind('\n') + 1);
  }

  static int indent_or_complete(int /*count*/, int /*key*/) {
    const bool indents = line_up_to_cursor().find_first_not_of(" \t") == std::string_view::npos;
    // A paste without brackets shows only by the keys that are already waiting.
    if (!indents && !has_typed_ahead(0))
      return rl_complete_internal(rl_completion_mode(indent_or_complete));
    rl_insert_text(indents ? "  " : "\t");
    return 0;
  }

  // readline replaces the text from the last break character on, so that is the one before our
  // word.
  static char* choose_word_breaks() {
    const std::string text(line_up_to_cursor());
    active->completions_ = active->completer_(active->reader_, text);
    const std::size_t start = active->completions_.start;
    active->breaks_ = {start > 0 ? text[start - 1] : '\n'};
    rl_completer_quote_characters = active->completions_.wants_file_name ? "\"'" : nullptr;
    return active->breaks_.data();
  }

  static char** complete_word(const char* word, int /*start*/, int /*end*/) {
    if (active->completions_.wants_file_name) return nullptr;  // readline's own will do
    rl_attempted_completion_over = 1;
    rl_completion_suppress_append = *word == ':' ? 0 : 1;
    return rl_completion_matches(word, [](const char* /*word*/, int number) -> char* {
      const std::vector<std::string>& words = active->completions_.words;
      const auto index = static_cast<std::size_t>(number);
      return index < words.size() ? strdup(words[index].c_str()) : nullptr;
    });
  }

  static inline ReadlineConsole* active = nullptr;  // readline's callbacks have no argument for it

  Completer completer_;
  History history_;
  std::string last_entry_;
  std::deque<std::string> queued_;
  std::optional<Line> entered_;
  Reader reader_ = Reader::Repl;
  Completions completions_;
  std::string breaks_;
};

}  // namespace

std::unique_ptr<Console> open_terminal(Completer completer) {
  return std::make_unique<ReadlineConsole>(std::move(completer));
}

}  // namespace cool::repl
