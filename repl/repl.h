// The loop: gathers lines into inputs, and does what each says. commands.cpp has the `:` commands.
#pragma once

#include <deque>

#include "repl/backend.h"

namespace cool::repl {

inline constexpr const char* main_prompt = "cool> ";

class Repl {
 public:
  Repl(Console& console, cli::Streams& io, Settings settings);

  // Throws FileError; returns false if the files are rejected.
  bool load(const std::vector<std::string>& files);

  // Until `:quit` or the end of the input.
  void run();

  const Backend& backend() const { return *backend_; }

  struct Command {
    std::string_view name;
    std::string_view arguments;  // "e" is an expression
    std::string_view help;
    void (Repl::*run)(std::string_view arguments);
    std::string_view details;  // for `:help NAME`
  };
  static const std::vector<Command>& commands();
  static const Command* find_command(std::string_view abbreviation);

 private:
  // The program's standard input is the lines that follow the one that started it.
  class ProgramInput : public std::streambuf {
   public:
    explicit ProgramInput(Console& console) : console_(console) {}
    void discard_line() { setg(nullptr, nullptr, nullptr); }

   private:
    int underflow() override;

    Console& console_;
    std::string line_;
  };

  static const Command* require_command(const std::string& name);
  std::optional<std::string> read_input();
  bool is_unfinished(const std::string& text) const;
  void handle(const std::string& text);
  void handle_command(std::string_view text);
  bool handle_command_without_colon(std::string_view text);
  bool has_more() { return !read_ahead_.empty() || console_.has_more(); }
  void define(const Input& first);
  std::vector<std::string> errors_in(const std::string& classes) const;
  bool change_classes(const std::vector<SourcePtr>& sources, Origin origin);
  void note(const std::string& words);

  void type(std::string_view arguments);
  void derive(std::string_view arguments);
  void derive_type(std::string_view arguments);
  void step(std::string_view arguments);
  void rule(std::string_view arguments);
  void env(std::string_view arguments);
  void store(std::string_view arguments);
  void one_class(std::string_view arguments);
  void classes(std::string_view arguments);
  void load_files(std::string_view arguments);
  void reload(std::string_view arguments);
  void run_main(std::string_view arguments);
  void assembly(std::string_view arguments);
  void save(std::string_view arguments);
  void reset(std::string_view arguments);
  void help(std::string_view arguments);
  void quit(std::string_view arguments);

  Console& console_;
  cli::Streams& io_;
  Settings settings_;
  ProgramInput program_input_{console_};
  std::istream program_stream_{&program_input_};
  std::unique_ptr<Backend> backend_;
  Breakpoints breakpoints_;
  std::vector<std::string> rejected_files_;  // `:reload` tries these again
  std::deque<std::string> read_ahead_;       // whole inputs
  bool is_done_ = false;
};

}  // namespace cool::repl
