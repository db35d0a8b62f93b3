# Installs the documentation, the manual pages and bash completion, and describes the .deb and the
# .tar.gz that `cpack` makes. Each command's install rule stands beside its target.

get_property(cool_commands GLOBAL PROPERTY COOL_COMMANDS)
configure_file(cmake/InstallDocs.cmake.in InstallDocs.cmake @ONLY)
install(SCRIPT "${PROJECT_BINARY_DIR}/InstallDocs.cmake")
install(FILES packaging/copyright DESTINATION "${CMAKE_INSTALL_DOCDIR}")

# bash-completion loads the file that has the command's name.
foreach(command IN LISTS cool_commands)
  install(FILES packaging/completion.bash RENAME ${command}
          DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
endforeach()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME cool)
set(CPACK_PACKAGE_VENDOR "Cool maintainers")
set(CPACK_PACKAGE_CONTACT
    "${CPACK_PACKAGE_VENDOR} <maintainers@users.noreply.cool.example>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "interpreter and compiler for the Classroom Object-Oriented Language")
set(CPACK_PACKAGE_DESCRIPTION
    "Checks and runs Cool programs by the rules of the reference manual,\nfor students and teachers of compiler and semantics courses.")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gcc, libc6-dev, libgc-dev") # for coolc --target=native
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS # whatever the umask
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

# Debian requires a changelog. The project's history is in its commits, so this names the version.
string(TIMESTAMP build_date "%a, %d %b %Y %H:%M:%S +0000" UTC)
configure_file(packaging/changelog.in changelog @ONLY)

include(CPack)
