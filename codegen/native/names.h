// Name mangling for the C output. Each name has a number or a prefix that keeps it apart from C's
// keywords and the runtime's names.
#pragma once

#include <set>

#include "codegen/ir/program.h"

namespace cool::native {

// With its header, it fills the largest object that comes from a free list.
inline constexpr std::size_t longest_short_string = 244;

std::string literal(std::string_view bytes);
std::string_view c_type(ir::Type type);

class Names {
 public:
  explicit Names(const ir::Program& program) : program_(program) {}

  std::string function(ir::FunctionId id) const;
  std::string of_class(ir::ClassId tag) const;
  std::string signature(ir::FunctionId function) const;

  // Notes the constants that the code uses.
  std::string value(ir::Value v);
  std::string box(ir::Value constant);

  // The definitions of those constants.
  std::string constants() const;

 private:
  const ir::Program& program_;
  std::set<std::int32_t> strings_;
  std::set<std::int32_t> places_;
  std::set<std::int32_t> boxes_;
};

std::string define_string(const std::string& name, std::string_view bytes);

}  // namespace cool::native
