// Names in nested scopes, for any language. The bindings form a stack, and a hash table leads from
// each name to its innermost binding, so a look-up takes constant time at any depth. Each binding
// remembers the one that it shadows, which comes back when its scope ends.
#pragma once

#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace cool {

template <class Value>
class ScopeStack {
 public:
  struct Binding {
    std::string_view name;
    Value value;
    std::optional<std::size_t> shadowed;
  };

  // What is bound while this object lives is unbound when it dies.
  class Scope {
   public:
    explicit Scope(ScopeStack& stack) : stack_(stack), outer_size_(stack.bindings_.size()) {}
    Scope(const Scope&) = delete;
    ~Scope() {
      while (stack_.bindings_.size() > outer_size_) stack_.unbind_last();
    }

   private:
    ScopeStack& stack_;
    std::size_t outer_size_;
  };

  [[nodiscard]] Scope enter() { return Scope(*this); }

  // Returns the binding's index. The name is not copied, so it must outlive the binding.
  std::size_t bind(std::string_view name, Value value) {
    bindings_.push_back({name, std::move(value), index_of(name)});
    return innermost_[name] = bindings_.size() - 1;
  }
  void rebind(std::size_t index, Value value) { bindings_[index].value = std::move(value); }

  // Both are about the innermost binding of the name, if it has one.
  std::optional<std::size_t> index_of(std::string_view name) const {
    const auto found = innermost_.find(name);
    return found != innermost_.end() ? std::optional(found->second) : std::nullopt;
  }
  std::optional<Value> find(std::string_view name) const {
    const std::optional<std::size_t> index = index_of(name);
    return index ? std::optional(bindings_[*index].value) : std::nullopt;
  }

  // From the outermost to the innermost, with those that are shadowed.
  const std::vector<Binding>& bindings() const { return bindings_; }

 private:
  void unbind_last() {
    const Binding& last = bindings_.back();
    if (last.shadowed) {
      innermost_[last.name] = *last.shadowed;
    } else {
      innermost_.erase(last.name);
    }
    bindings_.pop_back();
  }

  std::vector<Binding> bindings_;
  std::unordered_map<std::string_view, std::size_t> innermost_;
};

}  // namespace cool
