// A stream into a string, whose writes fail once it is full.
#pragma once

#include <ostream>
#include <string>

namespace cool::difftest {

class Capture : private std::streambuf, public std::ostream {
 public:
  explicit Capture(std::size_t capacity) : std::ostream(this), capacity_(capacity) {}

  const std::string& text() const { return text_; }

 private:
  std::streamsize xsputn(const char* bytes, std::streamsize count) override {
    const std::size_t taken = std::min(static_cast<std::size_t>(count), capacity_ - text_.size());
    text_.append(bytes, taken);
    return static_cast<std::streamsize>(taken);
  }
  int overflow(int c) override {
    const char byte = static_cast<char>(c);
    return xsputn(&byte, 1) == 1 ? 0 : std::char_traits<char>::eof();
  }

  std::size_t capacity_;
  std::string text_;
};

}  // namespace cool::difftest
