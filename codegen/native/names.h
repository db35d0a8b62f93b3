// What things are called in the C. A number keeps each name apart from C's words and the runtime's.
#pragma once

#include <set>

#include "codegen/ir/program.h"

namespace cool::native {

std::string literal(std::string_view bytes);
std::string_view c_type(ir::Type type);

class Names {
 public:
  explicit Names(const ir::Program& program) : program_(program) {}

  std::string function(ir::Id id) const;
  std::string of_class(ir::Id tag) const;
  std::string signature(ir::Id function) const;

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
