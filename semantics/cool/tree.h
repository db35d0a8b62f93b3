// The owner of a program's sources, classes and expressions.
#pragma once

#include <deque>
#include <memory>
#include <vector>

#include "semantics/cool/classes.h"

namespace cool {

class Tree {
 public:
  // Expressions are numbered as they are made. The number 0 is left for those of no tree.
  std::uint32_t next_number = 1;
  std::vector<SourcePtr> sources;
  std::deque<Class> classes;

  template <class Form>
  Form& make(Span anchor) {
    auto& e = static_cast<Form&>(*nodes_.emplace_back(std::make_unique<Form>()));
    e.span = e.anchor = anchor;
    e.number = next_number++;
    return e;
  }

  // `name : type_name <- init`, where `init` may be missing.
  Attribute make_attribute(const Name& name, Name type_name, Expr* init) {
    auto& assign = make<Assign>(name.span);
    assign.id = {name};
    assign.value = init != nullptr ? init : &make<Default>(name.span);
    assign.span = name.span.through(init != nullptr ? init->span : type_name.span);
    return {name, std::move(type_name), assign.span, &assign};
  }

 private:
  std::vector<std::unique_ptr<Expr>> nodes_;
};

}  // namespace cool
