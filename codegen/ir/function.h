// The code of the IR: typed values in static single assignment form, in blocks whose parameters
// stand for φ-functions. A block that a branch leads to has no other predecessor.
#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "support/diagnostics/source.h"

namespace cool::ir {

// Ints and Bools are machine words. Only a Ref points to an object, or is void.
enum class Type : std::uint8_t { None, Int, Bool, Ref, Place };

// A constant Ref is void (0) or one of the program's strings (from 1).
struct Value {
  Type type = Type::None;
  bool is_temporary = false;
  std::int32_t number = 0;

  static constexpr Value Int(std::int32_t i) { return {Type::Int, false, i}; }
  static constexpr Value Bool(bool b) { return {Type::Bool, false, b ? 1 : 0}; }
  static constexpr Value Void() { return {Type::Ref, false, 0}; }

  bool exists() const { return type != Type::None; }
  bool is_constant() const { return exists() && !is_temporary; }
  bool is_zero() const { return is_constant() && number == 0 && type != Type::Place; }
  bool is_string() const { return is_constant() && type == Type::Ref && number != 0; }
  std::size_t index() const { return static_cast<std::size_t>(number); }
  bool operator==(const Value&) const = default;
};

enum class Op : std::uint8_t {
#define OP(id, ...) id,
#include "codegen/ir/operations.def"
#undef OP
};

// An instruction whose effect is at most `Allocates` may be dropped if its result is not used.
enum class Effect : std::uint8_t { Pure, Reads, Allocates, Writes, Checks, Acts, Ends };

struct Operation {
  std::string_view name;
  Effect effect;
  std::string_view signature;
};

inline constexpr std::array operations{
#define OP(id, name, effect, signature) Operation{name, Effect::effect, signature},
#include "codegen/ir/operations.def"
#undef OP
};

constexpr const Operation& describe(Op op) { return operations[static_cast<std::size_t>(op)]; }

// `Below` is `Less` without sign, which tests a range with one comparison.
enum class Relation : std::uint8_t { Equal, Less, LessEqual, Below };

using Id = std::uint32_t;  // of a block, class, field, selector or function

struct SourceLine {
  const Source* source = nullptr;
  std::uint32_t number = 0;

  bool operator==(const SourceLine&) const = default;
};

struct Instruction {
  Op op;
  std::vector<Value> operands = {};
  Value result = {};
  Id subject = 0;         // the class, field, function or selector that the operation is of
  Id receiver_class = 0;  // of a dispatch: the receiver's class is this or a descendant
  Relation relation = Relation::Equal;
  std::array<Id, 2> targets = {};
  SourceLine line = {};

  Effect effect() const { return describe(op).effect; }
  std::size_t target_count() const { return op == Op::Branch ? 2 : op == Op::Jump ? 1 : 0; }
};

struct Block {
  std::vector<Value> parameters;
  std::vector<Instruction> instructions;  // the last one, and no other, ends the block

  Instruction& exit() { return instructions.back(); }
  const Instruction& exit() const { return instructions.back(); }
  std::span<Id> successors() { return {exit().targets.data(), exit().target_count()}; }
  std::span<const Id> successors() const { return {exit().targets.data(), exit().target_count()}; }
};

struct Function {
  std::string name;
  Type result = Type::None;
  std::vector<Block> blocks = {};  // in reverse postorder; none if the function has been removed
  std::uint32_t temporary_count = 0;

  const std::vector<Value>& parameters() const { return blocks.front().parameters; }
  Value make_temporary(Type type) {
    return {type, true, static_cast<std::int32_t>(temporary_count++)};
  }
};

}  // namespace cool::ir
