#include "codegen/ir/program.h"

namespace cool::ir {

std::vector<FieldId> all_fields(const Program& program, ClassId tag) {
  std::vector<FieldId> fields(program.classes[tag].field_count);
  for (std::optional<ClassId> at = tag; at && program.classes[*at].field_count > 0;
       at = program.classes[*at].parent) {
    for (const FieldId field : program.classes[*at].own_fields) {
      fields[program.fields[field].position] = field;
    }
  }
  return fields;
}

MethodTables::MethodTables(const Program& program) : slot_of_selector(program.selectors.size()) {
  for (const ClassId tag : program.classes.ids()) {
    const Class& C = program.classes[tag];
    std::vector<FunctionId> table;
    if (C.parent) table = functions_of_class[*C.parent];
    for (const auto [selector, function] : C.own_methods) {
      if (!program.selectors[selector].is_dispatched) continue;
      if (program.selectors[selector].owner == tag) {
        slot_of_selector[selector] = static_cast<std::uint32_t>(table.size());
        table.emplace_back();
      }
      table[slot_of_selector[selector]] = function;
    }
    functions_of_class.push_back(std::move(table));
  }
}

}  // namespace cool::ir
