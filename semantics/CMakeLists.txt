cool_library(semantics_common FOLDERS common USES derivation)
cool_library(semantics FOLDERS cool files USES semantics_common)
cool_library(sool FOLDERS sool USES semantics_common)
cool_library(kool FOLDERS kool USES semantics_common)
