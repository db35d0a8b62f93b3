// cool-repl on a real pseudo-terminal.
#include <poll.h>
#include <pty.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <utility>

#include "repl/console/history_file.h"
#include "tests/harness/shell.h"

namespace cool::test {
namespace {

class OnTerminal {
 public:
  explicit OnTerminal(const Shell& sh, const char* command = "exec \"$0\"") {
    winsize size{24, 100, 0, 0};
    child_ = forkpty(&terminal_, nullptr, nullptr, &size);
    if (child_ == 0) {
      current_path(sh.folder());
      setenv("HOME", sh.folder().c_str(), 1);
      setenv("XDG_STATE_HOME", (sh.folder() / "state").c_str(), 1);
      setenv("TERM", "xterm", 1);
      setenv("NO_COLOR", "1", 1);
      unsetenv("INPUTRC");
      execl("/bin/sh", "sh", "-c", command, COOL_BIN_DIR "/cool-repl", nullptr);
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

  // Reads the screen up to the text, and returns what came before it.
  std::string await(const std::string& text) {
    while (screen_.find(text) == std::string::npos) {
      pollfd request{terminal_, POLLIN, 0};
      std::array<char, 4096> chunk{};
      const ssize_t count =
          poll(&request, 1, 60'000) > 0 ? read(terminal_, chunk.data(), chunk.size()) : 0;
      if (count <= 0) throw std::runtime_error("no `" + text + "` in:\n" + screen_);
      screen_.append(chunk.data(), static_cast<std::size_t>(count));
    }
    std::string before = screen_.substr(0, screen_.find(text));
    screen_.erase(0, before.size() + text.size());
    return before;
  }

  void expect(std::string_view keys, const std::string& answer,
              const std::string& prompt = "cool> ") {
    type(keys);
    await(answer);
    await(prompt);
  }

  // Tab is the last key, as keys that follow it at once make a paste.
  void complete(const std::string& keys, const std::string& completion) {
    type(keys);
    await(keys);
    type("\t");
    await(completion);
  }

  void resize(unsigned short columns) const {
    const winsize size{24, columns, 0, 0};
    ASSERT_EQ(ioctl(terminal_, TIOCSWINSZ, &size), 0);
  }

  bool echoes_whole_lines() const {
    termios modes{};
    return tcgetattr(terminal_, &modes) == 0 &&
           (modes.c_lflag & (ECHO | ICANON)) == (ECHO | ICANON);
  }

  int leave() {
    type("\x04");
    return status_at_exit();
  }

  int end_by(int signal) {
    kill(child_, signal);
    return status_at_exit();
  }

 private:
  int status_at_exit() {
    int status = -1;
    waitpid(std::exchange(child_, 0), &status, 0);
    return status;
  }

  int terminal_ = -1;
  pid_t child_;
  std::string screen_;
};

TEST(ReplOnATerminal, Completes) {
  const Shell sh;
  sh.write("shapes.cl", "class Square { perimeter() : Int { 44 }; twin() : Square { self }; };");
  OnTerminal repl(sh);
  repl.complete(":lo", "ad ");
  repl.complete("sha", "pes.cl");
  repl.expect("\r", "Defined Square.");
  repl.complete("let tile : Square <- new Sq", "uare");
  repl.expect("\r", "tile : Square = Square()");
  repl.complete("1 + til", "e");
  repl.complete(".tw", "in");
  repl.complete("().per", "imeter");
  repl.expect("()\r", "45 : Int");
  repl.complete("\"abc\".le", "ngth");
  repl.expect("()\r", "3 : Int");
  repl.complete(":rule Loop-T", "rue");
  repl.expect("\r", "[Loop-True]");
  repl.complete("tile.t", "\a");
  repl.type("\t");
  repl.await("type_name");
}

TEST(ReplOnATerminal, CompletesFileNamesWithBlanks) {
  const Shell sh;
  sh("mkdir 'my work'");
  sh.write("my work/it's a.cl", "class A {};");
  sh.write("my work/part two.cl", "class B {};");
  OnTerminal repl(sh);
  repl.complete(":load my", "work/");
  repl.complete("it", "a.cl");
  repl.complete("my\\ w", "ork/");
  repl.complete("part\\ t", "wo.cl");
  repl.expect("\r", "Defined A, B.");
  repl.expect(":reset\r", "\n");
  repl.complete(":load \"my work/part t", "wo.cl\"");
  repl.expect("\r", "Defined B.");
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

TEST(ReplOnATerminal, SharesAPrivateHistoryThatSurvivesAKill) {
  const Shell sh;
  OnTerminal first(sh);
  OnTerminal second(sh);
  first.expect("1\r", "1 : Int");
  second.expect("2\r", "2 : Int");
  first.expect("3\r", "3 : Int");
  first.end_by(SIGKILL);
  EXPECT_EQ(second.leave(), 0);
  EXPECT_EQ(sh.read("state/cool/history"), "# cool-repl history, format 1\n> 1\n> 2\n> 3\n");
  EXPECT_EQ(sh("stat -c %a state/cool state/cool/history").out, "700\n600\n");
}

TEST(ReplOnATerminal, CutsALongHistoryAndMendsItsLastLine) {
  const Shell sh;
  sh("mkdir -p state/cool");
  const std::string entry = "> " + std::string(4093, '1') + "\n";
  sh.write("state/cool/history",
           repeated(entry, 2 * repl::History::most_bytes / entry.size()) + "> cut sho");
  OnTerminal(sh).expect("7\r", "7 : Int");
  const std::string kept = sh.read("state/cool/history");
  EXPECT_TRUE(kept == "# cool-repl history, format 1\n" +
                          repeated(entry, repl::History::most_bytes / entry.size() - 1) +
                          "> cut sho\n> 7\n")
      << kept.size() << " bytes";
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

TEST(ReplOnATerminal, KeepsTheTabsOfAPaste) {
  for (const std::string mode : {"emacs", "vi"}) {
    const Shell sh;
    sh.write(".inputrc", "set editing-mode " + mode + "\n");
    OnTerminal(sh).expect("let\ts\t: String <- \"a\tb\"\r", R"(s : String = "a\tb")");
  }
}

TEST(ReplOnATerminal, GivesTheProgramALineThatWasPasted) {
  const Shell sh;
  OnTerminal(sh).expect("in_string()\rhello\r", "\"hello\" : String");
}

TEST(ReplOnATerminal, DropsTheRestOfAPasteAtCtrlC) {
  const Shell sh;
  OnTerminal repl(sh);
  repl.expect("let n : Int <- 5\r", "n : Int = 5");
  repl.type(
      "\x1B[200~{ out_int(n * 111).out_string(\"\\n\"); while true loop 0 pool; }\rn <- "
      "0\x1B[201~\r");
  repl.await("555");
  repl.expect("\x03", "interrupted");
  repl.expect("n + 1\r", "6 : Int");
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
  repl.type("out_int(n * 111).in_string()\r");
  repl.await("555");
  repl.expect("more\r", "\"more\" : String");
  repl.expect(":step while true loop out_int(n * 111).out_string(\"\\n\") pool\r", "[Loop]",
              "step> ");
  repl.type("continue\r");
  repl.await("555");
  repl.expect("\x03", "", "step> ");
  repl.expect("\x04", "");
  repl.expect("n\r", "5 : Int");
  EXPECT_EQ(repl.leave(), 0);
}

TEST(ReplOnATerminal, AddsNoBlankLinesAfterCtrlD) {
  const Shell sh;
  OnTerminal repl(sh);
  repl.expect(":step 1 + 2\r", "", "step> ");
  repl.type("\x04");
  EXPECT_EQ(std::ranges::count(repl.await("cool> "), '\n'), 1);
  repl.type("7\r");
  EXPECT_EQ(std::ranges::count(repl.await("7 : Int"), '\n'), 1);
}

TEST(ReplOnATerminal, NoticesAResizeDuringARun) {
  const Shell sh;
  sh.write("first.cl", "");
  sh.write("fourth.cl", "");
  OnTerminal repl(sh);
  repl.type("out_int(5 * 111).in_string()\r");
  repl.await("555");
  repl.resize(18);
  repl.expect("\r", ": String");
  repl.complete(":l f", "\a");
  repl.type("\t");
  repl.await("first.cl");
  repl.await("\nfourth.cl");
}

TEST(ReplOnATerminal, LeavesTheTerminalAsItWas) {
  const Shell sh;
  for (const int signal : {0, SIGTERM, SIGHUP}) {
    OnTerminal repl(sh);
    repl.expect("1\r", "1 : Int");
    EXPECT_FALSE(repl.echoes_whole_lines());
    EXPECT_EQ(signal == 0 ? repl.leave() : repl.end_by(signal), signal);
    EXPECT_TRUE(repl.echoes_whole_lines()) << "after signal " << signal;
  }
}

TEST(ReplOnATerminal, WorksOnADumbOneWithItsOutputInAFile) {
  const Shell sh;
  OnTerminal repl(sh, "TERM=dumb exec \"$0\" >answers");
  repl.expect("6 * 7\r", "\n");
  EXPECT_EQ(repl.leave(), 0);
  EXPECT_THAT(sh.read("answers"), testing::EndsWith("commands.\n42 : Int\n"));
}

TEST(ReplOnATerminal, ObeysInputrc) {
  const Shell sh;
  sh.write(".inputrc", "$if cool-repl\n\"\\C-o\": \"6 * 7\"\n$endif\n");
  OnTerminal(sh).expect("\x0F\r", "42 : Int");
}

TEST(ReplOnATerminal, RecallsAsManyInputsAsInputrcSays) {
  const Shell sh;
  std::string history = "> 6 * 7\n" + repeated("> 0\n", repl::History::usual_entries);
  sh.write("state/cool/history", history + "> 20 + 1\n> 20 + 2\n");
  const std::string recall_the_oldest = "\x1B<\r";
  sh.write(".inputrc", "set history-size 6000\n");
  OnTerminal(sh).expect(recall_the_oldest, "42 : Int");
  sh.write(".inputrc", "set history-size 2\n");
  OnTerminal(sh).expect(recall_the_oldest, "22 : Int");

  history = sh.read("state/cool/history");
  sh.write(".inputrc", "set history-size 0\n");
  OnTerminal(sh).expect("1 + 1\r", "2 : Int");
  EXPECT_EQ(sh.read("state/cool/history"), history);
}

}  // namespace
}  // namespace cool::test
