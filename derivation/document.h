// A derivation as it is shown, in any of our languages. Recorders make it from what a checker or
// the evaluator tells its observer, and each format renders it.
#pragma once

#include <cstdint>
#include <optional>

#include "derivation/formula.h"
#include "specs/rule.h"
#include "support/diagnostics/source.h"

namespace cool::derivation {

// Only runs have the next six. A location is its number: 3 is `l3`.

struct Value {
  Formula text;                            // as in section 13.2
  std::optional<std::size_t> object = {};  // of the document's, unless it is void or basic
};

struct Binding {
  std::string name;
  std::size_t location;
};

struct Object {
  std::string class_name;
  std::vector<Binding> attributes;
};

struct Environment {
  std::string name;
  std::vector<Binding> bindings;  // those that are not hidden
};

struct Cell {
  std::size_t location;
  Value value;
};

// What a side condition, or all that is in a fold, does or shows. A location that no change has
// mentioned has a value that is not known.
struct Change {
  std::vector<Cell> cells = {};
  std::string store = {};   // the name of the new one; empty if the cells are only read
  std::string output = {};  // any bytes
  bool is_partial = false;  // other cells that were known may have changed too
};

struct Condition {
  Formula formula;
  std::size_t after = 0;  // this many of the node's premises come before it
  bool holds = true;
  Change change = {};
};

// Judgments that are left out. They come before any premises that the node still has.
struct Fold {
  std::uint64_t judgments = 0;
  std::uint64_t iterations = 0;  // of a loop
  std::string how_to_open;       // an option, such as "--at 57"
  Formula difference = {};       // `S9 = S4[Int(3)/l1]`, if the store changes
  Change change = {};
};

// Of `so, S, E ⊢ e : v, S'`. A judgment that does not hold has no result and no store after it.
struct State {
  Value self;
  std::size_t environment;  // of the document's
  std::string store;
  std::optional<Value> result = {};
  std::string store_after = {};
};

struct Node {
  std::string rule;  // "Let-Init"; "If" if it failed before the rule was known
  const InferenceRule* general = nullptr;  // the catalogue's, if there is one
  std::string special_case = {};           // such as "Dispatch-Self"
  Formula conclusion = {};
  Span span = {};            // has no source if nobody wrote the expression
  std::uint64_t number = 0;  // judgments count from 1, in the order in which they are begun
  std::vector<Node> premises = {};
  std::vector<Condition> conditions = {};
  bool holds = true;         // false for a judgment that fails, and for all that rest on it
  std::string failure = {};  // why, where it fails; printable
  std::optional<Fold> fold = {};
  std::optional<State> state = {};
};

// Recorders fold what would be deeper, so a renderer may recurse.
inline constexpr std::size_t deepest = 400;

struct Derivation {
  std::string title;             // such as "Main.main"; printable
  std::vector<Condition> given;  // what the root's environments and store are
  Node root;
};

struct Document {
  std::string language;  // "Cool"
  std::string system;    // "typing" or "operational"
  std::vector<Derivation> derivations = {};
  std::vector<std::string> notes = {};  // printable sentences, for after the last derivation
  std::vector<SourcePtr> sources = {};  // all that the spans point into
  std::vector<Object> objects = {};
  std::vector<Environment> environments = {};
};

}  // namespace cool::derivation
