# Installs the manual and the examples, and describes the .deb and the .tar.gz
# that `cpack` makes. Each command's install rule stands beside its target.
include(GNUInstallDirs)

# The three keep their places relative to one another, so that links still work.
set(cool_doc_dir "${CMAKE_INSTALL_DATAROOTDIR}/doc/cool")
install(FILES "${PROJECT_SOURCE_DIR}/README.md" DESTINATION "${cool_doc_dir}")
install(DIRECTORY "${PROJECT_SOURCE_DIR}/docs" "${PROJECT_SOURCE_DIR}/examples"
        DESTINATION "${cool_doc_dir}")

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_NAME cool)
set(CPACK_PACKAGE_VENDOR "Cool maintainers")
set(CPACK_PACKAGE_CONTACT
    "${CPACK_PACKAGE_VENDOR} <maintainers@users.noreply.cool.example>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Cool, the Classroom Object-Oriented Language")
set(CPACK_PACKAGE_DESCRIPTION
    "Checks and runs Cool programs by the rules of the reference manual,\nfor students and teachers of compiler and semantics courses.")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "gcc, libc6-dev, libgc-dev") # for coolc --target=native

include(CPack)
