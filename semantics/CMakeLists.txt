cool_library(semantics_core
  SOURCES core/diagnostic.cpp core/encoding.cpp core/files.cpp core/large_stack.cpp core/report.cpp
          core/scratch.cpp core/source.cpp core/source_faults.cpp core/spelling.cpp core/text.cpp
          core/words.cpp
  USES specs fmt::fmt)

add_subdirectory(core/derivation)
add_subdirectory(kool)
add_subdirectory(sool)

cool_library(semantics
  SOURCES cool/classes.cpp cool/expressions.cpp cool/foreign_names.cpp cool/program.cpp
          cool/type.cpp cool/syntax/advice.cpp cool/syntax/habits.cpp cool/syntax/lexer.cpp cool/syntax/parse_classes.cpp
          cool/syntax/parse_expressions.cpp cool/syntax/printer.cpp cool/syntax/token.cpp
          cool/syntax/token_stream.cpp
          cool/types/basic_classes.cpp cool/types/class_table.cpp cool/types/features.cpp
          cool/types/inheritance.cpp cool/types/main_class.cpp cool/types/object_env.cpp
          cool/types/premises.cpp cool/types/type_errors.cpp cool/types/unknown_names.cpp cool/types/type_rules.cpp
          cool/types/variants.cpp cool/types/warnings.cpp
          cool/derive/notation.cpp cool/derive/typing_recorder.cpp
  USES semantics_core derivation)

cool_command(cool-check SOURCES main.cpp USES semantics kool sool cli)
