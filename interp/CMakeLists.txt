cool_library(interp FOLDERS . USES semantics heap)

# The plain rules inline all the code that they can see, which should be only the headers'.
set_source_files_properties(specialise/specialiser.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
