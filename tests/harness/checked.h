// The front end on a text, for tests that need a checked program.
#pragma once

#include <string>

#include "semantics/cool/program.h"

namespace cool::test {

// Each throws, with the diagnostics, if the program is rejected.
std::unique_ptr<Program> checked(const std::vector<SourcePtr>& sources,
                                 const CheckOptions& options = {});
std::unique_ptr<Program> checked(const std::string& text, const CheckOptions& options = {});

// What cool-check would say about a file named a.cl.
std::string messages_for(const std::string& text);

}  // namespace cool::test
