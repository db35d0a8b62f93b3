// A source text, and places in it.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace cool {

class Source {
 public:
  Source(std::string name, std::string text);

  // One whose text is not known, as when a tree is read from a dump: an offset is a line's number.
  explicit Source(std::string name) : name_(std::move(name)) {}

  const std::string& name() const { return name_; }
  std::string_view text() const { return text_; }

  // Lines and columns count from 1; a column counts characters, not bytes.
  std::uint32_t line_of(std::uint32_t offset) const;
  std::uint32_t column_of(std::uint32_t offset) const;
  std::uint32_t line_count() const { return static_cast<std::uint32_t>(line_starts_.size()); }
  std::uint32_t line_start(std::uint32_t line) const { return line_starts_[line - 1]; }
  std::string_view line_text(std::uint32_t line) const;

 private:
  std::string name_;
  std::string text_;
  std::vector<std::uint32_t> line_starts_;
  bool is_ascii_ = true;
};

using SourcePtr = std::shared_ptr<const Source>;

SourcePtr make_source(std::string name, std::string text);
inline SourcePtr make_numbered_source(std::string name) {
  return std::make_shared<const Source>(std::move(name));
}

// A range of bytes in a source. What nobody wrote, such as a basic class, has no source.
struct Span {
  const Source* source = nullptr;
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  std::string_view text() const;
  std::uint32_t line() const { return source != nullptr ? source->line_of(begin) : 0; }
  std::uint32_t column() const { return source != nullptr ? source->column_of(begin) : 0; }
  std::string place() const;  // FILE:LINE:COLUMN

  bool contains(std::uint32_t offset) const { return begin <= offset && offset < end; }
  Span through(Span last) const { return {source, begin, last.end}; }
  Span just_before() const { return {source, begin, begin}; }
  Span just_after() const { return {source, end, end}; }
  bool operator==(const Span&) const = default;
};

// An identifier, and where it was written.
struct Name {
  std::string text;
  Span span;
};

}  // namespace cool
