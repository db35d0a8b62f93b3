// The parts of the benchmark. Each writes one Markdown table.
#pragma once

#include <cstdint>
#include <optional>
#include <ostream>
#include <string>

namespace cool::bench {

void compare_speed(std::ostream& out, std::uint64_t runs);
void compare_derivations(std::ostream& out, std::uint64_t runs);
void compare_rulebook(std::ostream& out, std::uint64_t runs);
void search_mutants(std::ostream& out);
void time_server(std::ostream& out, std::uint64_t runs);
// `stanford` is the folder of a copy of that course's tools; without it, recorded counts are used.
void count_instructions(std::ostream& out, const std::optional<std::string>& stanford);
void compare_simulators(std::ostream& out, std::uint64_t runs);
void compare_repl_memory(std::ostream& out);
void compare_repl_scaling(std::ostream& out, std::uint64_t runs);
void compare_sizes(std::ostream& out, std::uint64_t runs);
void compare_native_builds(std::ostream& out);
void compare_chains(std::ostream& out, std::uint64_t runs);

}  // namespace cool::bench
