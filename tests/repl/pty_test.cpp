// cool-repl on a real pseudo-terminal.
#include <poll.h>
#include <pty.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <utility>

#include "tests/support/shell.h"

namespace cool::test {
namespace {

class OnTerminal {
 public:
  explicit OnTerminal(const Shell& sh) {
    winsize size{24, 100, 0, 0};
    child_ = forkpty(&terminal_, nullptr, nullptr, &size);
    if (child_ == 0) {
      current_path(sh.folder());
      setenv("HOME", sh.folder().c_str(), 1);
      setenv("XDG_STATE_HOME", (sh.folder() / "state").c_str(), 1);
      setenv("TERM", "xterm", 1);
      setenv("NO_COLOR", "1", 1);
      unsetenv("INPUTRC");
      execl(COOL_BIN_DIR "/cool-repl", "cool-repl", nullptr);
      _exit(127);
    }
    await("cool> ");
  }
  OnTerminal(const OnTerminal&) = delete;
  OnTerminal& operator=(const OnTerminal&) = delete;
  ~OnTerminal() {
    close(terminal_);
    if (child_ > 0 && kill(child_, SIGKILL) == 0) waitpid(child_, nullptr, 0);
  }

  void type(std::string_view keys) const {
    ASSERT_EQ(write(terminal_, keys.data(), keys.size()), std::ssize(keys));
  }

  // Reads the screen up to the text.
  void await(const std::string& text) {
    while (screen_.find(text) == std::string::npos) {
      pollfd request{terminal_, POLLIN, 0};
      std::array<char, 4096> chunk{};
      const ssize_t count =
          poll(&request, 1, 60'000) > 0 ? read(terminal_, chunk.data(), chunk.size()) : 0;
      if (count <= 0) throw std::runtime_error("no `" + text + "` in:\n" + screen_);
      screen_.append(chunk.data(), static_cast<std::size_t>(count));
    }
    screen_.erase(0, screen_.find(text) + text.size());
  }

  void expect(std::string_view keys, const std::string& answer,
              const std::string& prompt = "cool> ") {
    type(keys);
    await(answer);
    await(prompt);
  }

  int leave() {
    type("\x04");
    int status = -1;
    waitpid(std::exchange(child_, 0), &status, 0);
    return status;
  }

 private:
  int terminal_ = -1;
  pid_t child_;
  std::string screen_;
};

TEST(ReplOnATerminal, Completes) {
  const Shell sh;
  sh.write("shapes.cl", "class Square { perimeter() : Int { 44 }; twin() : Square { self }; };");
  OnTerminal repl(sh);
  repl.expect(":lo\tsha\t\r", "Defined Square.");
  repl.expect("let tile : Squ\t <- new Sq\t\r", "tile : Square = Square()");
  repl.expect("1 + til\t.tw\t().per\t()\r", "45 : Int");
  repl.expect("\"abc\".le\t()\r", "3 : Int");
  repl.expect(":rule Loop-T\t\r", "[Loop-True]");
  repl.type("tile.t\t\t");
  repl.await("type_name");
}

TEST(ReplOnATerminal, KeepsAMultiLineInputAsOneEntryOfItsHistory) {
  const Shell sh;
  {
    OnTerminal first(sh);
    first.expect("40 +\r", "", "... ");
    first.expect("\t2\r", "42 : Int");
    first.expect("7\r", "7 : Int");
    EXPECT_EQ(first.leave(), 0);
  }
  EXPECT_EQ(sh.read("state/cool/history"), "# cool-repl history, format 1\n> 40 +\n    2\n> 7\n");
  OnTerminal(sh).expect("\x1B[A\x1B[A0\r", "60 : Int");
}

TEST(ReplOnATerminal, GoesOnWithoutAHistoryFile) {
  const Shell sh;
  sh.write("state", "a file, where the folder should be");
  OnTerminal repl(sh);
  repl.expect("1 + 1\r", "cannot keep the history");
  repl.expect("it + 1\r", "3 : Int");
}

TEST(ReplOnATerminal, TakesAPastedProgram) {
  const std::string program =
      "class Main inherits IO {\r\tmain() : Object { out_int((new B).f()) };\r};\r\rclass B { f() "
      ": Int { 6 * 7 }; };\r";
  for (const std::string& paste : {"\x1B[200~" + program + "\x1B[201~\r", program}) {
    const Shell sh;
    OnTerminal repl(sh);
    repl.expect(paste, "Defined Main, B.");
    repl.expect(":run\r", "42");
  }
}

TEST(ReplOnATerminal, KeepsItsBindingsThroughCtrlC) {
  const Shell sh;
  OnTerminal repl(sh);
  repl.expect("let n : Int <- 5\r", "n : Int = 5");
  repl.expect("n +\r", "", "... ");
  repl.expect("\x03", "");
  repl.type("{ out_int(n * 111).out_string(\"\\n\"); while true loop 0 pool; }\r");
  repl.await("555");
  repl.expect("\x03", "interrupted");
  repl.type("out_int(n * 111).in_string()\r");
  repl.await("555");
  repl.expect("\x04", "\"\" : String");
  repl.expect(":step while true loop out_int(n * 111).out_string(\"\\n\") pool\r", "[Loop]",
              "step> ");
  repl.type("continue\r");
  repl.await("555");
  repl.expect("\x03", "", "step> ");
  repl.expect("\x04", "");
  repl.expect("n\r", "5 : Int");
  EXPECT_EQ(repl.leave(), 0);
}

TEST(ReplOnATerminal, ObeysInputrc) {
  const Shell sh;
  sh.write(".inputrc", "$if cool-repl\n\"\\C-o\": \"6 * 7\"\n$endif\n");
  OnTerminal(sh).expect("\x0F\r", "42 : Int");
}

}  // namespace
}  // namespace cool::test
