#include "semantics/cool/classes/basic_classes.h"

namespace cool {

std::deque<Class> make_basic_classes(Tree& tree) {
  std::deque<Class> classes;
  const auto define_class = [&](const char* name, Basic basic) {
    Class& C = classes.emplace_back();
    C.name.text = name;
    C.basic = basic;
  };
  const auto define_method = [&](Builtin builtin, const char* name, std::vector<Formal> formals,
                                 const char* result) {
    auto& body = tree.make<Primitive>({});
    body.builtin = builtin;
    classes.back().features.emplace_back(
        Method{{name, {}}, std::move(formals), {result, {}}, {}, &body});
  };
  const auto formal = [](const char* name, const char* type) {
    return Formal{{{name, {}}}, {type, {}}};
  };

  define_class("Object", Basic::Object);
  define_method(Builtin::Abort, "abort", {}, "Object");
  define_method(Builtin::TypeName, "type_name", {}, "String");
  define_method(Builtin::Copy, "copy", {}, "SELF_TYPE");

  define_class("IO", Basic::IO);
  define_method(Builtin::OutString, "out_string", {formal("x", "String")}, "SELF_TYPE");
  define_method(Builtin::OutInt, "out_int", {formal("x", "Int")}, "SELF_TYPE");
  define_method(Builtin::InString, "in_string", {}, "String");
  define_method(Builtin::InInt, "in_int", {}, "Int");

  define_class("Int", Basic::Int);

  define_class("String", Basic::String);
  define_method(Builtin::Length, "length", {}, "Int");
  define_method(Builtin::Concat, "concat", {formal("s", "String")}, "String");
  define_method(Builtin::Substr, "substr", {formal("i", "Int"), formal("l", "Int")}, "String");

  define_class("Bool", Basic::Bool);
  return classes;
}

}  // namespace cool
