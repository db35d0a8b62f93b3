cool_library(support FOLDERS diagnostics system text USES fmt::fmt)
target_link_libraries(support PRIVATE PkgConfig::Utf8proc)

cool_library(cli FOLDERS cli USES support)
target_link_libraries(cli PRIVATE CLI11::CLI11)
target_compile_definitions(cli PRIVATE COOL_VERSION="${PROJECT_VERSION}")
