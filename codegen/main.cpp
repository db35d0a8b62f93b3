// coolc: compiles a program.
#include <filesystem>

#include "cli/command.h"
#include "cli/front_end.h"
#include "cli/output.h"
#include "codegen/compile.h"
#include "codegen/ir/print.h"

namespace cool {
namespace {

using codegen::Target;

struct CompileCommand {
  cli::ProgramArguments input;
  std::optional<std::string> output;
  std::string target = "spim";
  bool emits_ir = false;
  codegen::Options options;

  void declare(cli::CommandLine& line) {
    input.declare(line, "");
    line.text("-o", "OUT", output,
              "Write to OUT, or with `-` to standard output (default: the first FILE, as .s)");
    line.choice("--target", target, {"spim", "mips-linux"}, "What runs the result (default: spim)");
    line.level("-O", options.optimises, "Optimise (the default); -O0 does not");
    line.flag("--emit-ir", emits_ir, "Write the IR instead, by default to standard output");
    line.size("--max-stack", options.max_stack, "Allow the program SIZE of stack (default: 16M)");
    line.size("--max-heap", options.max_heap, "Allow it SIZE of live objects (default: 256M)");
    line.flag("--gc-stress", options.gc_stress, "Make it collect at every allocation");
  }

  Status run(cli::Streams& io) {
    options.dialect = &*input.dialect;
    options.target = target == "spim" ? Target::Spim : Target::MipsLinux;
    refuse_what_cannot_be_done();
    const cli::Checked checked = cli::check(input, {}, io);
    if (!checked.accepted) return Status::Rejected;

    const std::string path = output_path();
    cli::refuse_to_overwrite(input.files, path);
    const std::string text = emits_ir ? print(compile_to_ir(*checked.program, options))
                                      : compile(*checked.program, options);
    cli::write_output(path, text, io);
    return Status::Success;
  }

  void refuse_what_cannot_be_done() const {
    if (options.dialect == &virginia_dialect) {
      throw cli::UsageError(
          "the courses of the `virginia` dialect do not use MIPS, so coolc lacks it; "
          "run the program with `cool-run --dialect=virginia`");
    }
    if (options.max_stack > codegen::largest_mips_stack ||
        options.max_heap > codegen::largest_mips_heap) {
      throw cli::UsageError(
          "a MIPS program has room for a --max-stack and a --max-heap of 512M at most");
    }
  }

  std::string output_path() const {
    if (output || emits_ir) return output.value_or("-");
    return std::filesystem::path(input.files.front()).replace_extension(".s");
  }
};

}  // namespace
}  // namespace cool

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::CompileCommand>(
      {"coolc", "Compiles a Cool program, with its runtime, to one file of MIPS assembly.",
       "coolc list.cl main.cl && cool-spim list.s\ncoolc -O0 --emit-ir hello.cl"},
      argc, argv);
}
