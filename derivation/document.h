// A derivation as it is shown, in any of our languages. Recorders make it from what a checker or
// the evaluator tells its observer, and each format renders it.
#pragma once

#include <cstdint>
#include <optional>

#include "derivation/formula.h"
#include "specs/rule.h"
#include "support/diagnostics/source.h"

namespace cool::derivation {

// The next six types occur only in the derivation of a run. Location 3 is written `l3`.

struct Value {
  Formula text;                            // as in section 13.2
  std::optional<std::size_t> object = {};  // indexes `objects`; none if void or basic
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

// The effect of a side condition, or of a whole fold, on the store and the output. A reader knows
// the value of a location only once some change has listed it.
struct Change {
  std::vector<Cell> cells = {};
  std::string store = {};   // the name of the new one; empty if the cells are only read
  std::string output = {};  // any bytes
  bool is_partial = false;  // other cells that were known may have changed too
};

struct Condition {
  Formula formula;
  std::size_t premises_before = 0;  // its place among the premises of its node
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
  std::size_t environment;  // indexes `environments`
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
  bool is_whole = false;  // nothing is folded or cut, so it can be an outline
};

}  // namespace cool::derivation
