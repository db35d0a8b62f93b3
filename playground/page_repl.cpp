#include "playground/page_repl.h"

#include <cstdlib>

namespace cool::playground {

PageRepl::PageRepl(const repl::Settings& settings, const std::vector<std::string>& files,
                   const std::string& path_of_prompts)
    : prompts_(path_of_prompts), repl_(*this, io_, settings) {
  io_.out << std::unitbuf;
  if (!files.empty()) repl_.load(files);
}

repl::Line PageRepl::read(repl::Reader /*reader*/, const std::string& prompt) {
  prompts_ << prompt << std::endl;
  std::string input;
  io_.in.clear();
  if (std::getline(io_.in, input, '\0')) return {repl::Line::Kind::Text, input};
  if (prompt != repl::main_prompt) std::_Exit(0);
  return {repl::Line::Kind::End};
}

}  // namespace cool::playground
