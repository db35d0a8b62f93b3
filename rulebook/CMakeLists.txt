cool_embed(rule_files specs/rules cool.rules virginia.rules)
cool_embed(variant_files examples/rules
  let-no-binding.rules let-flipped.rules let-init-type.rules no-self-type.rules self-type-formal.rules)

cool_embed(equivalent_mutants specs/rules equivalent-mutants.txt)

cool_library(rulebook FOLDERS derive grammar machine notation operations plan program values
  USES semantics)
target_sources(rulebook PRIVATE handout.cpp rulebook.cpp)
cool_library(rule_search FOLDERS generate search USES rulebook)
cool_library(marking FOLDERS mark USES rule_search)
target_link_libraries(marking PRIVATE nlohmann_json::nlohmann_json)
