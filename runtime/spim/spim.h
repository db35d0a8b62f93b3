// An assembler for spim's dialect of integer MIPS32, and a simulator for what it assembles.
// An image never changes, so it can be run many times, and by several threads at once.
#pragma once

#include <csignal>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "specs/status.h"

namespace cool::spim {

struct AssemblyFile {
  std::string name;
  std::string text;
};

// Debian's spim 8.0, or the 6.5 that courses hand out. They differ in a few literals and names.
enum class Version { Spim8, Spim6 };

struct AssemblyOptions {
  // The files bring their own start-up code, at `__start`. Otherwise ours calls `main`.
  bool has_trap_file = false;
  Version version = Version::Spim8;
};

// `what()` has the messages, each `FILE:LINE: error: ...` and the line itself.
struct AssemblyError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct Program;

class Image {
 public:
  explicit Image(std::shared_ptr<const Program> program) : program_(std::move(program)) {}

  const Program& program() const { return *program_; }

  // Of what spim rejects or misreads, and of labels that are used and never defined.
  const std::string& warnings() const;

 private:
  std::shared_ptr<const Program> program_;
};

// The trap file comes first, if there is one.
Image assemble(std::vector<AssemblyFile> files, AssemblyOptions options = {});

// These two fill the address space between the start of the data and the top of the stack.
inline constexpr std::uint64_t largest_data = std::uint64_t{1264} << 20;
inline constexpr std::uint64_t largest_stack = std::uint64_t{528} << 20;
inline constexpr std::uint64_t default_initial_data = 128 << 10;

struct RunOptions {
  std::istream& input;
  std::ostream& output;
  std::ostream& errors;
  std::uint64_t max_steps = 0;            // instructions; 0 for no limit
  std::uint64_t max_data = largest_data;  // bytes to which sbrk may grow the data segment
  std::uint64_t max_stack = largest_stack;
  std::uint64_t initial_data = default_initial_data;
  const volatile std::sig_atomic_t* interrupt = nullptr;  // the run ends soon after it is set
};

struct Statistics {
  std::uint64_t instructions = 0;  // with pseudo-instructions expanded
  std::uint64_t loads = 0;
  std::uint64_t stores = 0;
  std::uint64_t branches = 0;     // taken or not, and jumps
  std::uint64_t peak_memory = 0;  // bytes of the data segment and the stack
};

enum class StopReason { Exited, Fault, StepLimit, MemoryLimit, OutputFailed, Interrupted };

struct Result {
  StopReason stop_reason = StopReason::Exited;
  int exit_status = 0;  // the program's own if it exited, and otherwise a Status
  std::string report;   // of a fault or a limit, in whole lines
  Statistics statistics;
};

Result run(const Image& image, const RunOptions& options);

}  // namespace cool::spim
