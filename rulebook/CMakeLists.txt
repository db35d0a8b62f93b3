cool_embed(rule_files specs/rules cool.rules virginia.rules)
cool_embed(variant_files examples/rules
  let-no-binding.rules let-flipped.rules let-init-type.rules no-self-type.rules self-type-formal.rules)

cool_library(rulebook FOLDERS . USES semantics)
