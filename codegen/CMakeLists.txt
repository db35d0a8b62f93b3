cool_embed(mips_runtime runtime/mips
  collector.s exit.s handler.s input.s linux.s objects.s output.s sites.s spim.s start.s strings.s)
cool_embed(native_runtime runtime/native
  errors.c heap.c input.c objects.c output.c start.c strings.c)

cool_library(codegen FOLDERS . USES semantics)
