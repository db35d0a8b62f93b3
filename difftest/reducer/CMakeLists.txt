file(GLOB sources CONFIGURE_DEPENDS *.cpp)
cool_library(reducer SOURCES ${sources} USES semantics)
