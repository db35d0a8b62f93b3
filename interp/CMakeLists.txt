cool_library(interp FOLDERS . USES semantics heap)

# The rules inline all the code that they can see, which should be only the headers'.
set_source_files_properties(specialise/specialiser.cpp evaluation/evaluator.cpp derive/recorder.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# Reading two words at once stalls if they were just written one by one, as the log's are.
set_source_files_properties(derive/recorder.cpp PROPERTIES COMPILE_OPTIONS -fno-tree-vectorize)
