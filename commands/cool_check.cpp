#include "commands/cool_check.h"

#include "support/cli/command.h"

int main(int argc, char** argv) {
  return cool::cli::run_command<cool::CheckCommand>(
      {"cool-check",
       "Checks a program against the grammar and the type rules of Cool, or of SOOL (.sool) or "
       "typed KOOL (.kool).",
       "cool-check list.cl main.cl\ncool-check -e 'if true then 1 else \"one\" fi'\ncool-check "
       "--derive --at Main.main main.cl\ncool-check --expand point.sool"},
      argc, argv);
}
