// The client's open documents, known by their URIs, over a workspace that knows paths.
#pragma once

#include "editor/lsp/transport.h"
#include "editor/workspace.h"

namespace cool::lsp {

struct Document {
  std::string uri;
  std::string path;
  SourcePtr source = {};  // its lines end in LF, which moves no position
  std::string line_end = "\n";
  Json version = nullptr;
  bool is_cool = true;
  std::weak_ptr<const editor::Analysis> published = {};  // whose problems the client has

  // These throw ProtocolError, or nlohmann's exception.
  std::uint32_t offset_of(const Json& position) const;
  Span span_of(const Json& range) const;
};

class Documents {
 public:
  // Each takes the notification's parameters.
  Document& open(const Json& params);
  Document& change(const Json& params);
  void close(const Json& params);
  Document& find(const Json& params);

  std::map<std::string, Document>& all() { return by_uri_; }
  editor::Workspace& workspace() { return workspace_; }

  std::string uri_of(const Source& source) const;
  Json location_of(Span span) const {
    return {{"uri", uri_of(*span.source)}, {"range", editor::range_of(span)}};
  }
  Json workspace_edit(const std::vector<Edit>& edits) const;

 private:
  std::map<std::string, Document> by_uri_;
  editor::Workspace workspace_;
};

}  // namespace cool::lsp
