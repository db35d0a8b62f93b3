#include "interp/specialise/specialiser.h"

#include "interp/evaluation/glue.h"
#include "interp/specialise/shapes.h"

namespace cool::interp {
namespace {

// E's attributes are always those of `so`, so the two travel in one register.
template <class View>
[[gnu::flatten]] Value::Word rule_for(const void* view, Value so, Location locals,
                                      Machine& machine) {
  const View& e = *static_cast<const View*>(view);
  return Evaluator<Plain>(machine).eval(so, {}, {so, locals, {}}, e).v.as_word();
}

// Keeps a view in the table, and pairs it with its rule.
struct Enclose {
  ClosureTable::Entry& entry;

  template <class View>
  Closure operator()(View view) const {
    entry.view = {new View(std::move(view)),
                  [](const void* v) { delete static_cast<const View*>(v); }};
    return entry.closure = {&rule_for<View>, entry.view.get()};
  }
};

}  // namespace

Specialiser::Specialiser(const Program& program) {
  for (const Class* C : program.classes.all()) {
    for (const Method* f : C->own_methods) overridden_.insert(f->hidden);
  }
  for (const Class* C : program.classes.all()) {
    for (const Attribute* a : C->own_attributes) specialise(*a->initialization);
    for (const Method* f : C->own_methods) specialise(*f->body);
  }
}

Closure Specialiser::specialise(const Expr& e) {
  for (const Expr* part : children(e)) specialise(*part);
  Shapes shapes(closures_, overridden_);
  const Enclose enclose{closures_.entry(e)};
  return visit_form(e, [&](const auto& form) { return shapes.with_view(form, enclose); });
}

}  // namespace cool::interp
