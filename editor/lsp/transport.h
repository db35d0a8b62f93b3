// The base protocol: JSON-RPC messages, each after a header that gives its length.
#pragma once

#include <iosfwd>
#include <optional>

#include "editor/json.h"

namespace cool::lsp {

using editor::Json;

enum class ErrorCode {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  InternalError = -32603,
  ServerNotInitialized = -32002,
  RequestFailed = -32803,
};

struct ProtocolError : std::runtime_error {
  ProtocolError(ErrorCode why, const std::string& message)
      : std::runtime_error(message), code(why) {}

  ErrorCode code;
};

class Transport {
 public:
  Transport(std::istream& in, std::ostream& out) : in_(in), out_(out) {}

  // Nothing at the end of the input. Throws ProtocolError, and can then read the next one.
  std::optional<Json> read();

  void reply(const Json& id, Json result);
  void reply(const Json& id, const ProtocolError& error);
  void notify(std::string_view method, Json params);

 private:
  void write(Json message);

  std::istream& in_;
  std::ostream& out_;
};

}  // namespace cool::lsp
