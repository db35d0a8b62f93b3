cool_library(support FOLDERS diagnostics system text USES fmt::fmt)

# platform/ has one interface, with a version for Linux and one for browsers. The heap is a library
# of its own, so that only the commands that evaluate need the collector.
add_library(web_platform OBJECT platform/web/heap.cpp platform/web/stack.cpp platform/web/unicode.cpp)
target_compile_definitions(web_platform PRIVATE COOL_WEB_STACK_BYTES=${web_stack_bytes})
if(EMSCRIPTEN)
  target_sources(support PRIVATE $<TARGET_OBJECTS:web_platform>)
  add_library(heap INTERFACE)
else()
  target_sources(support PRIVATE platform/linux/stack.cpp platform/linux/unicode.cpp)
  target_link_libraries(support PRIVATE PkgConfig::Utf8proc)
  add_library(heap STATIC platform/linux/heap.cpp)
  target_link_libraries(heap PUBLIC support PkgConfig::BoehmGC)
endif()

cool_library(cli FOLDERS cli USES support)
target_link_libraries(cli PRIVATE CLI11::CLI11)
target_compile_definitions(cli PRIVATE COOL_VERSION="${PROJECT_VERSION}")
