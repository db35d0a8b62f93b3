// The program being reduced: its text, its tokens and its typed tree. It is never edited; a step
// splices its text, and the result is read afresh.
#pragma once

#include <tuple>

#include "difftest/reducer/reduce.h"
#include "semantics/cool/program.h"
#include "semantics/cool/syntax/token.h"

namespace cool::reduction {

// An expression that someone wrote, and where it stands.
struct Site {
  const Expr& e;
  const Expr* parent;  // nothing for a body or an attribute's initializer
  const Class& C;
  const Method* method;  // nothing in an attribute
};

// Every accepted step lowers this, which is why reduction ends.
struct Size {
  std::uint64_t weight = 0;     // of classes, features and expressions
  std::uint64_t precision = 0;  // how far the named types are from Object
  std::uint64_t constants = 0;  // the integers' values and the strings' lengths
  std::uint64_t bytes = 0;      // and one more for each keyword with capitals

  auto key() const { return std::tuple(weight, precision, constants, bytes); }
};

struct Subject {
  // Nothing if the text does not parse, or should be well typed and is not. Otherwise types are
  // unknown, and links missing, where the errors are.
  static std::optional<Subject> read(std::string text, const Dialect& dialect,
                                     difftest::Candidates candidates);

  std::unique_ptr<Program> program;
  std::vector<Token> tokens = {};
  std::vector<Site> sites = {};  // each before its parts
  std::vector<const Method*> methods = {};
  Size size = {};

  std::string_view text() const { return program->tree.sources.front()->text(); }
  Span whole() const {
    return {program->tree.sources.front().get(), 0, static_cast<std::uint32_t>(text().size())};
  }
  const std::deque<Class>& classes() const { return program->tree.classes; }
  const Method* main() const;
  const Token& token_after(Span span) const;
  bool mentions(std::string_view name) const;

  // The methods that override one another along with `f`, and the calls that may reach them.
  std::vector<const Method*> family(const Method& f) const;
  std::vector<const Site*> calls_of(const Method& f) const;
};

// The text as the printer lays it out; nothing if it does not parse.
std::optional<std::string> laid_out(std::string text, const Dialect& dialect);

// All that is written within `e`, each before its parts, starting with `e` itself.
std::vector<const Expr*> parts_within(const Expr& e);

// The variables and assignments in `e` that mean the `name` in scope around it.
std::vector<const Expr*> uses_of(std::string_view name, const Expr& e);

const Name& name_of(const Feature& feature);
Span span_of(const Feature& feature);

}  // namespace cool::reduction
