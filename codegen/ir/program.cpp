#include "codegen/ir/program.h"

namespace cool::ir {

std::vector<Id> all_fields(const Program& program, Id tag) {
  std::vector<Id> fields(program.classes[tag].field_count);
  for (std::optional<Id> at = tag; at && program.classes[*at].field_count > 0;
       at = program.classes[*at].parent) {
    for (const Id field : program.classes[*at].own_fields) {
      fields[program.fields[field].position] = field;
    }
  }
  return fields;
}

MethodTables::MethodTables(const Program& program) : slot_of_selector(program.selectors.size()) {
  for (Id tag = 0; tag < program.classes.size(); ++tag) {
    const Class& C = program.classes[tag];
    std::vector<Id> table = C.parent ? functions_of_class[*C.parent] : std::vector<Id>();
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
