cool_library(generator FOLDERS generator USES semantics)
cool_library(reducer FOLDERS reducer USES semantics)
cool_library(difftest FOLDERS campaign process trial
  USES generator reducer interp codegen spim_simulator)
