// The language features, in the protocol's shapes. Each takes a request's parameters.
#pragma once

#include "editor/lsp/documents.h"

namespace cool::lsp {

class Features {
 public:
  Features(Documents& documents, Json client_capabilities)
      : documents_(documents), client_(std::move(client_capabilities)) {}

  Json server_capabilities() const;
  Json diagnostics(const Document& document);

  // Nothing if there is no such request.
  std::optional<Json> answer(const std::string& method, const Json& params);

 private:
  struct Request;

  // Of the client's capabilities for text documents, such as "/rename/prepareSupport".
  Json client_says(const std::string& path) const;

  Diagnostics problems_in(const Document& document);
  Json json_of(const Diagnostic& problem, const Document& document) const;
  Json quick_fixes(const Document& document, const Json& params);

  Json hover(const Request& request);
  Json definition(const Request& request);
  Json references(const Request& request);
  Json prepare_rename(const Request& request);
  Json rename(const Request& request);
  Json outline(const Request& request);
  Json completion(const Request& request);
  Json signature_help(const Request& request);
  Json formatting(const Request& request);
  Json derivation(const Request& request);
  Json program_files(const Request& request);

  Documents& documents_;
  Json client_;
};

}  // namespace cool::lsp
