#include "editor/lsp/transport.h"

#include <charconv>
#include <istream>
#include <ostream>

#include "specs/limits.h"
#include "support/text/text.h"

namespace cool::lsp {
namespace {

constexpr std::size_t largest_message = 4 * limits::source_bytes;  // JSON's escapes take room
constexpr int deepest_message = 100;

// The field is looked for anywhere in the line, since the rest of a damaged message may precede it.
std::optional<std::size_t> length_in(const std::string& line) {
  constexpr std::string_view field = "content-length:";
  const std::size_t found = lower_case(line).rfind(field);
  if (found == std::string::npos) return std::nullopt;
  const char* end = line.data() + line.size();
  const char* digits = std::find_if_not(line.data() + found + field.size(), end, is_white_space);
  std::size_t length = 0;
  if (std::from_chars(digits, end, length).ec != std::errc() || length > largest_message)
    return std::nullopt;
  return length;
}

}  // namespace

std::optional<Json> Transport::read() {
  std::optional<std::size_t> length;
  bool has_header = false;
  for (std::string line; std::getline(in_, line);) {
    const bool is_blank = line.empty() || line == "\r";
    if (is_blank && has_header) break;
    has_header = !is_blank;
    if (const auto given = length_in(line)) length = given;
  }
  if (!in_) return std::nullopt;
  if (!length)
    throw ProtocolError(ErrorCode::ParseError, "the header has no usable Content-Length");

  std::string content(*length, '\0');
  if (!in_.read(content.data(), std::ssize(content))) return std::nullopt;
  const auto limit_depth = [](int depth, Json::parse_event_t /*event*/, Json& /*value*/) {
    if (depth > deepest_message)
      throw ProtocolError(ErrorCode::ParseError, "the message is nested too deeply");
    return true;
  };
  Json message = Json::parse(content, limit_depth, false);
  if (message.is_discarded())
    throw ProtocolError(ErrorCode::ParseError, "the message is not JSON in UTF-8");
  return message;
}

void Transport::reply(const Json& id, Json result) {
  write({{"id", id}, {"result", std::move(result)}});
}

void Transport::reply(const Json& id, const ProtocolError& error) {
  write({{"id", id}, {"error", {{"code", error.code}, {"message", error.what()}}}});
}

void Transport::notify(std::string_view method, Json params) {
  write({{"method", method}, {"params", std::move(params)}});
}

void Transport::write(Json message) {
  message["jsonrpc"] = "2.0";
  const std::string content = editor::text_of(message);
  out_ << "Content-Length: " << content.size() << "\r\n\r\n" << content << std::flush;
}

}  // namespace cool::lsp
