// KOOL's types. Each is made once, so equal types are equal pointers.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace cool::kool {

struct TypeTerm;
using Type = const TypeTerm*;

// The type of what has an error. It passes every test, so that one fault gives one message.
inline constexpr Type unknown = nullptr;

struct TypeTerm {
  enum class Form { Primitive, Class, Array, Function };

  Form form;
  std::string_view name = {};         // of a primitive or a class
  std::vector<Type> parameters = {};  // never empty in a function: `void` stands for none
  Type result = unknown;              // of a function, or an array's element
};

using Form = TypeTerm::Form;

extern const Type Void, Int, Bool, String, Object;

// A type with an unknown part is unknown.
class TypeTable {
 public:
  void declare_class(std::string_view name);
  Type class_named(std::string_view name) const;
  Type array_of(Type element);
  Type function(std::vector<Type> parameters, Type result);

 private:
  std::map<std::string_view, TypeTerm> classes_;
  std::map<Type, TypeTerm> arrays_;
  std::map<std::pair<std::vector<Type>, Type>, TypeTerm> functions_;
};

// As a program writes it, cut short if it is very long.
std::string show(Type T);

}  // namespace cool::kool
