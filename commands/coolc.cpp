// coolc: compiles a program.
#include <filesystem>

#include "codegen/compile.h"
#include "codegen/ir/print.h"
#include "codegen/native/build.h"
#include "commands/options/program_options.h"
#include "semantics/files/source_files.h"
#include "support/cli/command.h"
#include "support/cli/interrupt.h"
#include "support/system/files.h"

namespace cool {
namespace {

using codegen::Target;

struct CompileCommand {
  cli::ProgramArguments input;
  std::optional<std::string> output;
  std::string target;
  bool emits_ir = false;
  bool keeps_c = false;
  std::uint64_t max_stack = 0;
  std::uint64_t max_heap = 0;
  codegen::Options options;

  void declare(cli::CommandLine& line) {
    input.declare(line, "");
    line.text("-o", "OUT", output,
              "Write to OUT, or with `-` to standard output (default: named after the first FILE)");
    line.choice("--target", target, {"spim", "mips-linux", "native"},
                "What runs the result (default: spim)");
    line.level("-O", options.optimises, "Optimise (the default); -O0 does not");
    line.flag("--emit-ir", emits_ir, "Write the IR instead, by default to standard output");
    line.flag("--emit-c", keeps_c,
              "Keep the native target's C as OUT.c; or write only it, if OUT ends in .c");
    line.size("--max-stack", max_stack,
              "Allow the program SIZE of stack (default: 16M; native, 64M)");
    line.size("--max-heap", max_heap,
              "Allow it SIZE of live objects (default: 256M; native, 512M)");
    line.flag("--gc-stress", options.gc_stress, "Make it collect at every allocation");
  }

  Status run(cli::Streams& io) {
    derive_options();
    const Checked checked = cli::check(input, {}, io);
    if (!checked.accepted) return Status::Rejected;

    const std::string path = output_path();
    refuse_to_overwrite(input.files, path);
    const std::string text = emits_ir ? print(compile_to_ir(*checked.program, options))
                                      : compile(*checked.program, options);
    if (emits_ir || options.target != Target::Native ||
        (keeps_c && (path == "-" || path.ends_with(".c")))) {
      io.write_output(path, text);
      return Status::Success;
    }
    if (path == "-") throw UsageError("an executable needs a file; `--emit-c -o -` prints its C");
    if (keeps_c) refuse_to_overwrite(input.files, path + ".c");
    if (keeps_c) write_file(path + ".c", text);
    volatile std::sig_atomic_t interrupted = 0;
    const cli::InterruptTrap trap(interrupted);  // so that the temporary folder is removed
    const std::string executable = native::build_executable(text);
    if (interrupted == 0) write_file(path, executable, FileMode::Executable);
    return Status::Success;
  }

  void derive_options() {
    const bool is_native = target == "native" || (keeps_c && target.empty());
    options.dialect = &*input.dialect;
    options.exit_messages = options.dialect->exit_messages;
    if (target == "mips-linux") options.target = Target::MipsLinux;
    if (is_native) {
      options.target = Target::Native;
      options.max_stack = codegen::usual_native_stack;
      options.max_heap = codegen::usual_native_heap;
    }
    if (max_stack != 0) options.max_stack = max_stack;
    if (max_heap != 0) options.max_heap = max_heap;

    if (keeps_c && !is_native) throw UsageError("--emit-c is for --target=native");
    if (options.dialect == &virginia_dialect) {
      throw UsageError(
          "the courses of the `virginia` dialect do not use MIPS, so coolc lacks it; "
          "run the program with `cool-run --dialect=virginia`");
    }
    if (!is_native &&
        (max_stack > codegen::largest_mips_stack || max_heap > codegen::largest_mips_heap)) {
      throw UsageError(
          "a MIPS program has room for a --max-stack and a --max-heap of 512M at most");
    }
  }

  std::string output_path() const {
    if (output || emits_ir) return output.value_or("-");
    return std::filesystem::path(input.files.front())
        .replace_extension(options.target == Target::Native ? "" : ".s");
  }
};

}  // namespace
}  // namespace cool

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::CompileCommand>(
      {"coolc", "Compiles a Cool program, with its runtime, to MIPS assembly or an executable.",
       "coolc list.cl main.cl && cool-spim list.s\ncoolc --target=native hello.cl && "
       "./hello\ncoolc -O0 --emit-ir hello.cl"},
      argc, argv);
}
