// The parts of the benchmark. Each writes one Markdown table.
#pragma once

#include <cstdint>
#include <ostream>

namespace cool::bench {

void compare_speed(std::ostream& out, std::uint64_t runs);
void count_instructions(std::ostream& out);
void compare_simulators(std::ostream& out, std::uint64_t runs);
void compare_repl_memory(std::ostream& out);
void compare_repl_scaling(std::ostream& out, std::uint64_t runs);
void compare_sizes(std::ostream& out, std::uint64_t runs);
void compare_chains(std::ostream& out, std::uint64_t runs);

}  // namespace cool::bench
