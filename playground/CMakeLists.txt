add_library(playground STATIC EXCLUDE_FROM_ALL page_repl.cpp problems_json.cpp)
target_link_libraries(playground PUBLIC editor repl PRIVATE nlohmann_json::nlohmann_json)
