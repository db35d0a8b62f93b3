#include "interp/evaluation/shapes.h"

namespace cool::interp::shapes {

void classify(const Expr& e) {
  e.shape = visit_form(e, []<class Form>(const Form& form) {
    return static_cast<std::uint16_t>(first<Form> + Of<Form>::number(form));
  });
  for (const Expr* part : children(e)) classify(*part);
}

void classify(const Program& program) {
  for (const Class* C : program.classes.all()) {
    for (const Attribute* a : C->own_attributes) classify(*a->initialization);
    for (const Method* f : C->own_methods) classify(*f->body);
  }
}

}  // namespace cool::interp::shapes
