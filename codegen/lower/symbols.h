// What the classes, attributes, methods and constants of a Cool program are called in the IR.
#pragma once

#include <unordered_map>

#include "codegen/ir/program.h"
#include "semantics/cool/program.h"

namespace cool::codegen {

// Int and Bool are unboxed wherever the static type says so.
ir::Type representation(Type T);

inline ir::ClassId id_of(const Class& C) { return ir::ClassId(C.tag); }

// `abort` must say where it was called, so it and its overrides take that place as an argument.
inline bool takes_place(const Method& f) { return f.name.text == "abort"; }

// The functions that make an object. The last two are shared with the parent, or missing, if the
// class adds nothing to them.
struct Constructor {
  ir::FunctionId create;                      // C.new: allocates, and calls the other two
  std::optional<ir::FunctionId> set_strings;  // gives String attributes "", since zero is void
  std::optional<ir::FunctionId> initialize;   // runs the initializers
  std::vector<const Attribute*> own_initializers = {};
  bool runs_code = false;  // an initializer so far is more than a constant
};

class Symbols {
 public:
  // Declares every class and function in `ir`.
  Symbols(const Program& program, const ExitMessages& exit_messages, ir::Program& ir);

  static constexpr ir::SelectorId new_selector{0};

  const ir::Program& ir() const { return ir_; }
  ir::FieldId field(const Class& C, const std::string& name) const;
  ir::FunctionId function(const Method& f) const { return methods_.at(&f).function; }
  ir::SelectorId selector(const Method& f) const { return methods_.at(&f).selector; }
  const Constructor& constructor(const Class& C) const { return constructors_[C.tag]; }

  ir::Value string(const std::string& text);
  ir::Value place(const Expr& e, ErrorKind kind);
  const ExitMessages& exit_messages() const { return exit_messages_; }
  ir::Value default_of(Type T);  // D_T

 private:
  void declare(const Class& C);
  void declare(const Method& f);
  void declare_constructor(const Class& C);

  const Program& program_;
  const ExitMessages& exit_messages_;
  ir::Program& ir_;
  std::unordered_map<const Attribute*, ir::FieldId> fields_;
  std::unordered_map<const Method*, ir::Definition> methods_;
  std::unordered_map<std::string, ir::Value> strings_;
  std::vector<Constructor> constructors_;
};

}  // namespace cool::codegen
