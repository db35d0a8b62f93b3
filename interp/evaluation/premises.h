// The side conditions that the rules are written with: `newloc`, `implementation`, and the rest.
// Each tells the observers what it established, and fails the run if it does not hold.
#pragma once

#include "interp/evaluation/builtins.h"
#include "interp/evaluation/environment.h"
#include "interp/evaluation/operators.h"
#include "interp/evaluation/store.h"
#include "interp/machine/machine.h"

namespace cool::interp {

class Premises {
 protected:
  explicit Premises(Machine& machine) : machine_(machine) {}

  [[noreturn]] void fail(ErrorKind kind, const Expr& e) { machine_.fail(kind, &e); }

  // l = newloc(S)
  template <class Store>
  FreshLocations newloc(Store S) {
    S.tracer.require_current_store();
    S.tracer.tell(fact::Allocated{{machine_.locals().top(), 1}});
    return {machine_.locals(), 1};
  }

  // li = newloc(S) for each formal of the method that `e` calls
  template <class Store>
  FreshLocations newloc(Store S, const Expr& e, std::size_t n) {
    S.tracer.require_current_store();
    machine_.poll_interrupt_at_step(e);
    if (!machine_.locals().has_room_for(n)) [[unlikely]]
      machine_.fail(ErrorKind::StackOverflow, &e);
    S.tracer.tell(fact::Allocated{{machine_.locals().top(), n}});
    return {machine_.locals(), n};
  }

  // T0 = X if T = SELF_TYPE and so = X(...), otherwise T; and class(T0)
  template <class Store>
  const RuntimeClass& class_to_make(Store S, Value so, const New& e) {
    const RuntimeClass& T0 =
        e.is_self_type ? machine_.class_of(so) : machine_.runtime_class(*e.type.cls);
    S.tracer.tell(fact::Instantiating{T0});
    return T0;
  }

  // li = newloc(S) for each attribute, and v = T0(a1 = l1, ..., an = ln)
  template <class Store>
  std::pair<Value, Locations> new_object(Store S, const RuntimeClass& T0, const Expr* e) {
    S.tracer.require_current_store();
    if (T0.basic >= Basic::Int) [[unlikely]]
      return {machine_.default_of(Type::of(*T0.definition)), {}};
    Object* object = machine_.allocate_object(T0, e);
    const Locations l(object->attributes(), T0.defaults.size());
    S.tracer.tell(fact::Allocated{l});
    S.tracer.tell(fact::Classified{Value(object)});
    return {Value(object), l};
  }

  // v = X(...)
  template <class Store>
  const RuntimeClass& class_of(Store S, Value v, ErrorKind if_void, const Expr& e) {
    if (v.is_void()) [[unlikely]]
      machine_.fail(if_void, &e);
    S.tracer.tell(fact::Classified{v});
    return machine_.class_of(v);
  }

  // implementation(X, f)
  template <class Store>
  const Method& implementation(Store S, const RuntimeClass& X, const Call& e) {
    const Method& f = *X.methods[e.method->slot];
    S.tracer.tell(fact::Implemented{X, f});
    return f;
  }
  auto implementation(BasicStore<Plain> /*S*/, const RuntimeClass& X, const IsView auto& e) {
    return e.method.in(X);
  }

  // The T of e0@T.f(...)
  const RuntimeClass& class_named_in(const StaticDispatch& e) {
    return machine_.runtime_class(*e.named);
  }

  static std::span<const Formal> formals(const Primitive& e) { return e.method->formals; }
  static auto formals(const IsView auto& e) { return e.formals(); }

  // The branch whose type is the closest ancestor of X
  template <class Store>
  const Branch& closest_branch(Store S, const RuntimeClass& X, const Case& e) {
    const Branch* closest = nullptr;
    for (const Branch& branch : e.branches) {
      const Class& Ti = *branch.declared.cls;
      if (!X.definition->descends_from(Ti)) continue;
      if (closest == nullptr || Ti.depth > closest->declared.cls->depth) closest = &branch;
    }
    if (closest == nullptr) machine_.fail(ErrorKind::NoCaseBranch, &e, &X);
    S.tracer.tell(fact::Selected{X, *closest});
    return *closest;
  }
  const view::Branch& closest_branch(BasicStore<Plain> /*S*/, const RuntimeClass& X,
                                     const IsView auto& e) {
    for (const view::Branch& branch : e.branches) {
      if (branch.first_tag <= X.tag && X.tag <= branch.last_tag) return branch;
    }
    machine_.fail(ErrorKind::NoCaseBranch, &e.node, &X);
  }

  // D_T. [New] assigns it to an attribute even if an earlier initializer has stored a value there.
  Value default_of(Value so, const Default& e) {
    const Value v = machine_.default_of(e.type);
    if (e.attribute != nullptr) {
      const Value stored = so.as_object()->attributes()[e.attribute->slot];
      if (stored != v) [[unlikely]]
        machine_.warn_of_overwriting(*e.attribute, stored);
    }
    return v;
  }

  static Rule rule_of_constant(Value v) {
    if (v.is_void()) return Rule::Void;
    if (v.is_int()) return Rule::Int;
    return v.is_bool() ? Rule::False : Rule::String;
  }

  Machine& machine_;
};

}  // namespace cool::interp
