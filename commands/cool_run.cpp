#include "commands/cool_run.h"

#include "support/cli/command.h"

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::RunCommand>(
      {"cool-run", "Runs a Cool program by the operational rules of the manual.",
       "cool-run list.cl main.cl < input.txt\ncool-run --derive -e '1 + 2'\ncool-run --at "
       "Main.main -o run.html main.cl"},
      argc, argv);
}
