// Names in nested scopes.
#pragma once

#include <string>
#include <unordered_map>
#include <vector>

namespace cool::sool {

template <class Symbol>
class Scopes {
 public:
  void add(const std::string& name, Symbol meaning) {
    meanings_[name].push_back(std::move(meaning));
    names_.push_back(name);
  }

  const Symbol* find(const std::string& name) const {
    const auto found = meanings_.find(name);
    return found == meanings_.end() || found->second.empty() ? nullptr : &found->second.back();
  }

  const std::vector<std::string>& names() const { return names_; }

  // What is added while the result lives is forgotten with it.
  struct Inner {
    Scopes& scopes;
    std::size_t size;

    ~Inner() {
      for (; scopes.names_.size() > size; scopes.names_.pop_back())
        scopes.meanings_[scopes.names_.back()].pop_back();
    }
  };
  [[nodiscard]] Inner enter() { return {*this, names_.size()}; }

 private:
  std::unordered_map<std::string, std::vector<Symbol>> meanings_;
  std::vector<std::string> names_;
};

}  // namespace cool::sool
