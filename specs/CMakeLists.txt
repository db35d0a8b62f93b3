add_library(specs INTERFACE)
