file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(editor STATIC ${sources})
target_link_libraries(editor PUBLIC semantics sool kool rulebook nlohmann_json::nlohmann_json)
