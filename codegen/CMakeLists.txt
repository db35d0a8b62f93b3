cool_embed(mips_runtime runtime/mips
  collector.s endings.s handler.s input.s linux.s objects.s output.s sites.s spim.s start.s strings.s)
cool_embed(native_runtime runtime/native
  errors.c heap.c input.c objects.c output.c start.c strings.c)

cool_library(codegen
  SOURCES compile.cpp
          ir/flow.cpp ir/liveness.cpp ir/print.cpp ir/program.cpp ir/verify.cpp
          lower/assigned.cpp lower/classes.cpp lower/control.cpp lower/expressions.cpp
          lower/symbols.cpp
          opt/blocks.cpp opt/constants.cpp opt/copies.cpp opt/dead_code.cpp opt/devirtualise.cpp
          opt/exits.cpp opt/fields.cpp opt/fuse.cpp opt/hierarchy.cpp opt/inline.cpp opt/objects.cpp
          opt/optimise.cpp opt/sharing.cpp opt/unused.cpp opt/void_checks.cpp
          mips/allocator.cpp mips/data.cpp mips/emit.cpp mips/function.cpp mips/hints.cpp
          mips/instructions.cpp mips/joins.cpp mips/listing.cpp mips/moves.cpp
          native/build.cpp native/names.cpp native/print_c.cpp native/roots.cpp
  USES semantics)

cool_command(coolc SOURCES main.cpp USES codegen cli)
