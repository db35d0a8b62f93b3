// Standard input that is a pipe or a file. It is read no further than needed, since the other end
// may be waiting for an answer.
#include <poll.h>
#include <unistd.h>

#include <array>
#include <utility>

#include "interp/options.h"
#include "repl/console/console.h"
#include "specs/limits.h"
#include "support/text/encoding.h"

namespace cool::repl {
namespace {

class ScriptConsole : public Console {
 public:
  Line read(Reader reader, const std::string& /*prompt*/) override {
    if (is_at_start_) decode_start();
    const std::size_t longest =
        reader == Reader::Program ? interp::default_max_heap : limits::source_bytes;
    std::size_t end = pending_.find('\n', taken_);
    while (end == std::string::npos && pending_.size() - taken_ <= longest) {
      const std::size_t searched = pending_.size() - taken_;
      if (!fill()) break;
      end = pending_.find('\n', searched);
    }
    if (end == std::string::npos && !has_ended_ && interp::interrupt_requested != 0)
      return {Line::Kind::End};
    if (taken_ == pending_.size()) return {Line::Kind::End};
    if (end == std::string::npos)
      has_ended_ = true;  // what follows a line past the limit is no input

    std::string text = pending_.substr(taken_, end - taken_);
    taken_ = end == std::string::npos ? pending_.size() : end + 1;
    if (has_ended_ && text.ends_with('\x1A')) text.pop_back();  // DOS tools end a file with Ctrl-Z
    if (text.ends_with('\r')) text.pop_back();
    return {Line::Kind::Text, std::move(text)};
  }

  bool has_more() override {
    pollfd request{STDIN_FILENO, POLLIN, 0};
    return taken_ < pending_.size() || (!has_ended_ && poll(&request, 1, 50) > 0 && fill());
  }

  void remember(const std::string& /*input*/) override {}

 private:
  bool fill() {
    pending_.erase(0, std::exchange(taken_, 0));
    std::array<char, 16384> chunk{};
    pollfd request{STDIN_FILENO, POLLIN, 0};
    if (has_ended_ || poll(&request, 1, -1) < 0) return false;
    const ssize_t count = ::read(STDIN_FILENO, chunk.data(), chunk.size());
    has_ended_ = count <= 0;
    if (!has_ended_) pending_.append(chunk.data(), static_cast<std::size_t>(count));
    return !has_ended_;
  }

  // A script in UTF-16, or with CR for its line ends, is a whole file.
  void decode_start() {
    is_at_start_ = false;
    fill();
    const bool is_wide = pending_.starts_with("\xFF\xFE") || pending_.starts_with("\xFE\xFF") ||
                         pending_.find('\0') < 2;
    const bool has_only_returns =
        pending_.find('\n') == std::string::npos && pending_.find('\r') != std::string::npos;
    if (!is_wide && !has_only_returns) {
      taken_ = pending_.starts_with("\xEF\xBB\xBF") ? 3 : 0;
      return;
    }
    while (pending_.size() <= limits::source_bytes && fill()) continue;
    pending_ = decode_text(std::move(pending_));
    has_ended_ = true;
  }

  std::string pending_;
  std::size_t taken_ = 0;
  bool is_at_start_ = true;
  bool has_ended_ = false;
};

}  // namespace

std::unique_ptr<Console> open_script() { return std::make_unique<ScriptConsole>(); }

}  // namespace cool::repl
