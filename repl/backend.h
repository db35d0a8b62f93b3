// What the REPL's inputs and commands are carried out by: the checker and the evaluator or, with
// `--rules`, a rulebook. A backend holds the classes and the variables.
#pragma once

#include "derivation/options.h"
#include "repl/console/console.h"
#include "repl/definitions.h"
#include "repl/input/input.h"
#include "repl/stepper/breakpoints.h"

namespace cool::rulebook {
struct Rulebook;
}

namespace cool::repl {

struct Settings {
  const Dialect* dialect;
  std::uint64_t max_depth;
  std::uint64_t max_heap;
  const rulebook::Rulebook* rules = nullptr;
};

// What a backend reads from and writes to.
struct Terminal {
  Console& console;
  cli::Streams& io;
  std::istream& program_input;
};

class Backend {
 public:
  explicit Backend(Terminal terminal) : terminal_(terminal), io_(terminal.io) {}
  virtual ~Backend() = default;

  struct ClassEntry {
    std::string name;
    std::string parent;
    std::string_view text = {};  // none for a basic class
  };
  struct MethodEntry {
    std::string name;
    std::string owner;
  };

  // What it knows.
  virtual Input classify(const std::string& text) const = 0;
  virtual const Definitions& definitions() const = 0;
  virtual std::vector<ClassEntry> classes() const = 0;  // the basic ones, then as defined
  virtual std::vector<MethodEntry> methods_of(const std::string& C) const = 0;
  virtual std::vector<std::string> variable_names() const = 0;
  virtual std::vector<std::string> keywords() const = 0;
  virtual const Dialect& dialect() const = 0;
  virtual std::vector<RuleSystem> rules() const = 0;  // typing, operational, and any others
  virtual std::string class_of(const std::string& expression) const = 0;  // "" if it has an error

  // The first only checks. The second gives nothing, and changes nothing, if it reports an error.
  virtual void check(const std::vector<SourcePtr>& classes, Diagnostics& diagnostics) const = 0;
  virtual std::optional<ClassChanges> change(const std::vector<SourcePtr>& classes, Origin origin,
                                             Diagnostics& diagnostics) = 0;

  // These print their results and their errors. A name that is not known is a UserError.
  virtual void evaluate(const std::string& e) = 0;
  virtual void bind(const std::string& lets,
                    std::size_t written) = 0;  // the rest is a made-up body
  virtual void type(const std::string& e) = 0;
  virtual void derive(const std::string& e, const derivation::Options& options,
                      derivation::Folding folding) = 0;
  virtual void derive_type(const std::string& e, const derivation::Options& options) = 0;
  virtual void step(const std::string& e, Breakpoints& breakpoints) = 0;
  virtual void run_main() = 0;
  virtual void show_variable(const std::string& name) = 0;
  virtual std::string show_store() const = 0;
  virtual std::string show_class(const std::string& name) const = 0;
  virtual std::string show_assembly(std::string_view class_and_method) const = 0;

 protected:
  // Of a run that failed, with the message that is rendered for it.
  void report(std::optional<ErrorKind> kind, const std::string& message);

  Terminal terminal_;
  cli::Streams& io_;
};

std::unique_ptr<Backend> make_evaluator_backend(const Settings& settings, Terminal terminal);
std::unique_ptr<Backend> make_rules_backend(const Settings& settings, Terminal terminal);

inline constexpr const char* no_main =
    "there is no class `Main` that defines `main()`; `:load` a program first";
inline constexpr const char* let_needs_body = "the last `let` needs its `in` and its body";

}  // namespace cool::repl
