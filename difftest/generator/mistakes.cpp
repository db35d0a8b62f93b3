// Mistakes made on purpose: one that ends a run, or one that the type rules forbid.
#include <map>

#include "difftest/generator/writer.h"

namespace cool::difftest {
namespace {

// In the pattern, `$C` is some class of the program, `$P` a proper ancestor, and `$S` is `here`.
Text planted(GeneratorState& state, Text pattern, ClassId here) {
  const Plan& plan = state.plan;
  const ClassId C = state.error_random.between(first_user_id, plan.main_id());
  const ClassId P = plan.any_ancestor(state.error_random, plan.of(C).parent);
  const std::map<char, ClassId> classes{{'C', C}, {'P', P}, {'S', here}};
  for (std::size_t at = 0; (at = pattern.find('$', at)) != Text::npos;)
    pattern.replace(at, 2, plan.of(classes.at(pattern[at + 1])).name);
  return "(* the error *) " + pattern;
}

}  // namespace

Text Writer::runtime_error() {
  const auto hidden = [&](const Text& e, ClassId C) {
    return random_.chance(70) ? printed(e, {C}) : parenthesised(e);
  };
  const ClassId C = random_.between(first_user_id, plan_.main_id());
  const int kind = random_.below(8);
  if (kind <= 1) {
    const PlannedMethod& f = *random_.pick(methods_of(C));
    return call_on(constant({C}), C, f).value_or("abort()");
  }
  if (kind == 2) return cat({"case ", hidden(constant({C}), C), " of k : Object => 0; esac"});
  if (kind == 3) {
    const Text subject = random_.chance(70) ? "new " + plan_.of(plan_.of(C).parent).name : "true";
    return cat({"case ", hidden(subject, object_id), " of", mark::deeper, "k : ", plan_.of(C).name,
                " => 0;", mark::level, "k : Int => 1;", mark::shallower, "esac"});
  }
  if (kind == 4) return cat({operand(int_id), mark::level, "/ ", hidden("0", int_id)});
  if (kind <= 6) {
    const auto [i, l] =
        random_.pick<std::pair<Text, Text>>({{"~1", "1"},
                                             {"1", "~1"},
                                             {"2", "3"},
                                             {"5", "0"},
                                             {"0", "5"},
                                             {state_.may_overflow() ? "2147483647" : "9", "2"},
                                             {"2", state_.may_overflow() ? "2147483647" : "9"}});
    return cat({hidden("\"cool\"", string_id), mark::level, ".substr(", hidden(i, int_id), ", ",
                hidden(l, int_id), ")"});
  }
  const Text receiver = non_void_object({object_id}).value_or(Goal{{}, "self"}).non_void;
  return cat({hidden(receiver, object_id), random_.pick({"", "@Object"}), mark::level, ".abort()"});
}

Text Writer::ill_typed_statement() {
  return planted(state_,
                 state_.error_random.pick(
                     {"let e : $C <- new $P in 0",
                      "let e : $C in e <- new $P",
                      "let e : $C <- if true then new $C else new $P fi in 0",
                      "let e : $C <- case 0 of i : Int => new $C; o : Object => new $P; esac in 0",
                      "let e : $C <- (new $P).copy() in 0",
                      "let e : SELF_TYPE <- new $S in 0",
                      "let e : Int <- while false loop 0 pool in 0",
                      "let e : Int <- { 0; true; } in 0",
                      "let e : Object <- 1 in e + 1",
                      "let e : Int in let e : String in ~e",
                      "let early : Int <- early in 0",
                      "{ let gone : Int in 0; gone; }",
                      "{ case 0 of gone : Int => 0; esac; gone; }",
                      "let e : Missing in 0",
                      "let self : Int in 0",
                      "self <- self",
                      "new Missing",
                      "(new $P)@$C.type_name()",
                      "self@SELF_TYPE.type_name()",
                      "(new $C)@Object.show()",
                      "(new $C).missing()",
                      "(new $C).type_name(0)",
                      "(new Log).int()",
                      "(new Log).int(new Object)",
                      "if 0 then 0 else 0 fi",
                      "while \"\" loop 0 pool",
                      "not 0",
                      "1 * true",
                      "0 <= \"0\"",
                      "0 = false",
                      "new $C = \"\"",
                      "new Object = 0",
                      "case 0 of e : $C => 0; o : Object => 0; f : $C => 0; esac",
                      "case 0 of e : SELF_TYPE => 0; esac"}),
                 C_);
}

Text ill_typed_class(GeneratorState& state) {
  return planted(state,
                 state.error_random.pick(
                     {"class Wrong inherits Int {};", "class Wrong inherits String {};",
                      "class Wrong inherits SELF_TYPE {};", "class Wrong inherits Missing {};",
                      "class Wrong inherits Wrong {};", "class Log {};", "class IO {};",
                      "class Wrong { e : Int; e : Int; };",
                      "class Right { e : Int; }; class Wrong inherits Right { e : Int; };",
                      "class Wrong { self : Int; };", "class Wrong { e : $C <- new $P; };",
                      "class Wrong { f() : Int { 0 }; f() : Int { 0 }; };",
                      "class Wrong { f(e : Int, e : Int) : Int { 0 }; };",
                      "class Wrong { f(e : SELF_TYPE) : Int { 0 }; };",
                      "class Wrong { f() : $C { new $P }; };",
                      "class Wrong { f() : SELF_TYPE { new Wrong }; };",
                      "class Wrong inherits $C { show() : Int { 0 }; };",
                      "class Wrong inherits $C { show(e : Int) : Object { 0 }; };",
                      "class Wrong inherits Log { int(i : Object) : Int { 0 }; };"}),
                 object_id);
}

}  // namespace cool::difftest
