file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(editor STATIC ${sources})
target_link_libraries(editor PUBLIC semantics sool kool rulebook nlohmann_json::nlohmann_json)

cool_library(formatter FOLDERS format USES semantics)
cool_library(language_server FOLDERS lsp USES editor formatter)
target_compile_definitions(language_server PRIVATE COOL_VERSION="${PROJECT_VERSION}")
