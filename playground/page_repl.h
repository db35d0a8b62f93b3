// The REPL for a page, which cannot wait for input. page/tabs/repl.js is the other side.
#pragma once

#include <fstream>

#include "repl/repl.h"

namespace cool::playground {

// Standard input has the inputs, each ended by a zero byte.
class PageRepl : private repl::Console {
 public:
  PageRepl(const repl::Settings& settings, const std::vector<std::string>& files,
           const std::string& path_of_prompts);

  // Until the inputs run out. If that is not at the main prompt, the process ends.
  void run() { repl_.run(); }

 private:
  repl::Line read(repl::Reader reader, const std::string& prompt) override;
  bool has_more() override { return false; }
  void remember(const std::string& /*input*/) override {}

  cli::Streams io_;
  std::ofstream prompts_;
  repl::Repl repl_;
};

}  // namespace cool::playground
