#include "editor/lsp/server.h"

#include <ostream>

#include "editor/lsp/features.h"
#include "support/errors.h"

namespace cool::lsp {
namespace {

// Gives whatever goes wrong in the action the protocol's code for it.
auto with_protocol_errors(const auto& action) {
  try {
    return action();
  } catch (const ProtocolError&) {
    throw;
  } catch (const Json::exception& error) {
    throw ProtocolError(ErrorCode::InvalidParams, error.what());
  } catch (const UserError& error) {
    throw ProtocolError(ErrorCode::RequestFailed, error.what());
  } catch (const std::exception& error) {
    throw ProtocolError(ErrorCode::InternalError, error.what());
  }
}

class Server {
 public:
  Server(std::istream& in, std::ostream& out, const Dialect& dialect) : transport_(in, out) {
    documents_.workspace().set_dialect(dialect);
  }

  bool is_shut_down() const { return is_shut_down_; }

  // Returns false when there is to be no other.
  bool handle_next_message() {
    Json id;
    try {
      const std::optional<Json> message = transport_.read();
      if (!message) return false;
      if (!message->is_object())
        throw ProtocolError(ErrorCode::InvalidRequest, "a message must be an object");
      const Json given_id = message->value("id", Json());
      if (given_id.is_number_integer() || given_id.is_string()) id = given_id;
      const Json method = message->value("method", Json());
      if (method.is_null() && (message->contains("result") || message->contains("error")))
        return true;
      if (!method.is_string() || message->value("jsonrpc", Json()) != "2.0" || id != given_id)
        throw ProtocolError(
            ErrorCode::InvalidRequest,
            "a request needs `jsonrpc` 2.0, a `method`, and an integer or a string for its `id`");
      if (method == "exit") return false;

      const Json& params = message->contains("params") ? message->at("params") : no_params_;
      if (message->contains("id")) {
        transport_.reply(id, with_protocol_errors([&] { return answer(method, params); }));
      } else {
        take_notification(method, params);
      }
    } catch (const ProtocolError& error) {
      transport_.reply(id, error);
    }
    return true;
  }

 private:
  Json answer(const std::string& method, const Json& params) {
    if (is_shut_down_) throw ProtocolError(ErrorCode::InvalidRequest, "the server is shut down");
    if (method == "initialize") return initialize(params);
    if (!features_)
      throw ProtocolError(ErrorCode::ServerNotInitialized, "`initialize` comes first");
    if (method == "shutdown") {
      is_shut_down_ = true;
      return nullptr;
    }
    if (std::optional<Json> result = features_->answer(method, params)) return std::move(*result);
    throw ProtocolError(ErrorCode::MethodNotFound, "there is no method `" + method + "`");
  }

  Json initialize(const Json& params) {
    if (features_)
      throw ProtocolError(ErrorCode::InvalidRequest, "the server is initialized already");
    configure(params.value("initializationOptions", Json()));
    features_.emplace(documents_, params.value("capabilities", Json::object()));
    return {{"capabilities", features_->server_capabilities()},
            {"serverInfo", {{"name", "cool-lsp"}, {"version", COOL_VERSION}}}};
  }

  // `{"dialect": NAME}`, which may be within `{"cool": …}`.
  void configure(const Json& settings) {
    if (settings.contains("cool")) return configure(settings.at("cool"));
    if (!settings.contains("dialect")) return;
    for (const Dialect* dialect : dialects) {
      if (settings.at("dialect") == std::string(dialect->name))
        return documents_.workspace().set_dialect(*dialect);
    }
    show_error("window/showMessage", "Cool's dialect is manual, stanford or virginia, not " +
                                         editor::text_of(settings.at("dialect")));
  }

  // A notification has no reply, so what is wrong with one goes to the log.
  void take_notification(const std::string& method, const Json& params) {
    if (!features_ || is_shut_down_) return;
    try {
      with_protocol_errors([&] { update(method, params); });
    } catch (const ProtocolError& error) {
      show_error("window/logMessage", method + ": " + error.what());
    }
  }

  void update(const std::string& method, const Json& params) {
    if (method == "textDocument/didOpen") {
      publish(documents_.open(params));
    } else if (method == "textDocument/didChange") {
      publish(documents_.change(params));
    } else if (method == "textDocument/didClose") {
      publish(documents_.find(params).uri, Json::array(), nullptr);
      documents_.close(params);
    } else if (method == "workspace/didChangeConfiguration") {
      configure(params.at("settings"));
    } else if (method != "textDocument/didSave" && method != "workspace/didChangeWatchedFiles") {
      return;
    }
    for (auto& [uri, document] : documents_.all()) {  // they may take a class from that file
      if (document.is_cool &&
          documents_.workspace().analysis(document.path) != document.published.lock())
        publish(document);
    }
  }

  void publish(Document& document) {
    if (document.is_cool) document.published = documents_.workspace().analysis(document.path);
    publish(document.uri, features_->diagnostics(document), document.version);
  }

  void publish(const std::string& uri, Json diagnostics, const Json& version) {
    Json params{{"uri", uri}, {"diagnostics", std::move(diagnostics)}};
    if (version.is_number_integer()) params["version"] = version;
    transport_.notify("textDocument/publishDiagnostics", std::move(params));
  }

  void show_error(std::string_view method, const std::string& message) {
    transport_.notify(method, {{"type", 1}, {"message", message}});
  }

  const Json no_params_ = Json::object();
  Transport transport_;
  Documents documents_;
  std::optional<Features> features_;  // once it is initialized
  bool is_shut_down_ = false;
};

}  // namespace

bool serve(std::istream& in, std::ostream& out, const Dialect& dialect) {
  Server server(in, out, dialect);
  while (out && server.handle_next_message()) continue;
  return server.is_shut_down();
}

}  // namespace cool::lsp
