// Reads a dump (the tokens or the tree that one of a course's phases hands to the next) line by
// line. A dump may come from a student's unfinished phase and hold anything, so every line is
// checked, and an error says what was expected there.
#pragma once

#include <stdexcept>

#include "semantics/cool/syntax/token.h"
#include "semantics/cool/tree.h"

namespace cool::courses {

// The message has the dump's name and line, and what was expected there.
struct DumpError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// A type that a dump claims for an expression.
struct Annotation {
  const Expr* e;
  std::string type;
  std::string place;  // in the dump
};

struct ReadTree {
  Tree tree;
  std::vector<Annotation> annotations = {};
};

// Throws DumpError at the first annotation that differs from the type that our checker found.
void verify_annotations(const std::vector<Annotation>& annotations);

class DumpReader {
 public:
  static constexpr std::size_t largest_dump = std::size_t{1} << 30;

  // Blanks at the end of a line are ignored. In an indented dump, so are those at its start, and
  // blank lines.
  enum class Layout { Indented, Flat };

  DumpReader(std::string name, std::string_view text, Layout layout);

  bool at_end() const;
  std::string_view peek() const;
  std::string_view take(std::string_view what);
  bool accept(std::string_view line);
  void expect(std::string_view line);
  bool either(std::string_view first, std::string_view second);  // whether it is the first
  void expect_end();

  // Each takes a line, or checks a part of the last one.
  std::uint32_t number(std::string_view what) { return as_number(take(what), what); }
  std::string name(TokenKind kind) { return as_name(take(describe(kind)), kind); }
  std::string string_line();  // with all its blanks
  std::uint32_t as_number(std::string_view text, std::string_view what) const;
  std::string as_name(std::string_view text, TokenKind kind) const;
  std::string as_digits(std::string_view text) const;
  std::string as_string_value(std::string value) const;

  [[noreturn]] void reject(std::string_view expected) const;  // blames the line that was taken last
  std::string place() const;

  // A reader calls these before and after each expression. They limit the nesting, and set the
  // finished expression's height.
  void descend();
  Expr* ascend(Expr& e);

 private:
  void skip_line();
  void skip_blank_lines();

  std::string name_;
  std::string_view rest_;
  Layout layout_;
  std::optional<std::string_view> last_;
  std::size_t last_number_ = 0;
  std::size_t next_number_ = 1;
  std::size_t depth_ = 0;
};

// The place of something of which only the line is known.
inline Span on_line(const SourcePtr& numbered, std::uint32_t line) {
  return {numbered.get(), line, line};
}

}  // namespace cool::courses
