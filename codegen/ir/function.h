// The code of the IR: typed values in static single assignment (SSA) form, in basic blocks. A
// block's parameters take the place of phi functions, and a jump passes their arguments. The target
// of a conditional branch has no other predecessor, so there are no critical edges.
#pragma once

#include <array>
#include <span>
#include <string>
#include <variant>

#include "codegen/ir/ids.h"
#include "support/diagnostics/source.h"

namespace cool::ir {

// Ints and Bools are machine words. Only a Ref points to an object, or is void.
enum class Type : std::uint8_t { None, Int, Bool, Ref, Place };

// A temporary or a constant. A constant Ref is void (0) or one of the program's strings (from 1),
// and a constant Place is an index into the program's places.
struct Value {
  Type type = Type::None;
  bool is_temporary = false;
  std::int32_t number = 0;

  static constexpr Value Constant(Type T, std::int32_t n) { return {.type = T, .number = n}; }
  static constexpr Value Int(std::int32_t i) { return Constant(Type::Int, i); }
  static constexpr Value Bool(bool b) { return Constant(Type::Bool, b ? 1 : 0); }
  static constexpr Value Void() { return Constant(Type::Ref, 0); }

  bool exists() const { return type != Type::None; }
  bool is_constant() const { return exists() && !is_temporary; }
  bool is_zero() const { return is_constant() && number == 0 && type != Type::Place; }
  bool is_string() const { return is_constant() && type == Type::Ref && number != 0; }
  std::size_t index() const { return static_cast<std::size_t>(number); }
  auto operator<=>(const Value&) const = default;  // NOLINT(modernize-use-nullptr): a false alarm
};

enum class Op : std::uint8_t {
#define OP(id, ...) id,
#include "codegen/ir/operations.def"
#undef OP
};

// An instruction whose effect is at most `Allocates` may be dropped if its result is not used.
enum class Effect : std::uint8_t {
  Pure,         // the result depends only on the operands
  Reads,        // a field
  Allocates,    // so the collector may run
  Writes,       // a field
  Checks,       // it may end the run with an error
  SideEffects,  // of any kind: a call, input or output
  Terminates,   // it ends its block
};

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

// `UnsignedLess` tests both ends of a range with one comparison.
enum class Relation : std::uint8_t { Equal, Less, LessEqual, UnsignedLess };

inline constexpr BlockId entry_block{0};

struct SourceLine {
  const Source* source = nullptr;
  std::uint32_t number = 0;

  bool operator==(const SourceLine&) const = default;
};

// What a dispatch calls: the selector's method in the receiver's class, which is `receiver_class`
// or one of its descendants.
struct VirtualMethod {
  SelectorId selector;
  ClassId receiver_class;
};

// What an instruction names besides its operands: the class of a `new`, the field of a `load` or
// `store`, the function of a `call`, or the method of a `dispatch`.
using Symbol = std::variant<std::monostate, ClassId, FieldId, FunctionId, VirtualMethod>;

struct Instruction {
  Op op;
  Relation relation = Relation::Equal;  // of a `compare` or a `branch`
  Value result = {};
  Symbol symbol = {};
  std::vector<Value> operands = {};
  std::array<BlockId, 2> targets = {};  // of a `jump` or a `branch`
  SourceLine line = {};

  // Each of these throws if the instruction names something else.
  ClassId new_class() const { return std::get<ClassId>(symbol); }
  FieldId field() const { return std::get<FieldId>(symbol); }
  FunctionId callee() const { return std::get<FunctionId>(symbol); }
  VirtualMethod method() const { return std::get<VirtualMethod>(symbol); }

  Effect effect() const { return describe(op).effect; }
  std::size_t target_count() const {
    if (op == Op::Branch) return 2;
    return op == Op::Jump ? 1 : 0;
  }
};

struct Block {
  std::vector<Value> parameters;
  std::vector<Instruction> instructions;  // the last one, and no other, is a terminator

  Instruction& terminator() { return instructions.back(); }
  const Instruction& terminator() const { return instructions.back(); }
  std::span<BlockId> successors() {
    return std::span(terminator().targets).first(terminator().target_count());
  }
  std::span<const BlockId> successors() const {
    return std::span(terminator().targets).first(terminator().target_count());
  }
};

struct Function {
  std::string name;
  Type result = Type::None;
  ByBlock<Block> blocks = {};  // in reverse postorder; none if the function has been removed
  std::uint32_t temporary_count = 0;

  const std::vector<Value>& parameters() const { return blocks.front().parameters; }
  Value make_temporary(Type type) {
    return {
        .type = type, .is_temporary = true, .number = static_cast<std::int32_t>(temporary_count++)};
  }
};

// `f` may be const or not.
void for_each_instruction(auto& f, auto visit) {
  for (auto& block : f.blocks) {
    for (auto& instruction : block.instructions) visit(instruction);
  }
}

}  // namespace cool::ir
