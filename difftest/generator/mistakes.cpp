// Mistakes made on purpose: one that ends a run, or one that the type rules forbid.
#include <map>

#include "difftest/generator/writer.h"
#include "support/text/text.h"

namespace cool::difftest {
namespace {

// One of the patterns that use only allowed features. In them, `$C` is some class of the program,
// `$P` a proper ancestor, and `$S` is `here`.
Text planted(GeneratorState& state, std::vector<Text> patterns, ClassId here) {
  const Plan& plan = state.plan;
  const ClassId C = plan.any_user_class(state.error_random);
  const ClassId P = plan.any_ancestor(state.error_random, plan.of(C).parent);
  const std::map<char, ClassId> classes{{'C', C}, {'P', P}, {'S', here}};
  for (Text& pattern : patterns) {
    for (std::size_t at = 0; (at = pattern.find('$', at)) != Text::npos;)
      pattern.replace(at, 2, plan.of(classes.at(pattern[at + 1])).name);
  }
  std::erase_if(patterns, [&](const Text& pattern) { return !state.options.allows(pattern); });
  return cat({error_comment, state.error_random.pick(patterns)});
}

Text ill_typed_class(GeneratorState& state) {
  return planted(
      state,
      {"class Wrong inherits Int {};", "class Wrong inherits String {};",
       "class Wrong inherits SELF_TYPE {};", "class Wrong inherits Missing {};",
       "class Wrong inherits Wrong {};", "class Twice {}; class Twice {};", "class IO {};",
       "class Wrong { e : Int; e : Int; };",
       "class Right { e : Int; }; class Wrong inherits Right { e : Int; };",
       "class Wrong { self : Int; };", "class Wrong { e : $C <- new $P; };",
       "class Wrong { f() : Int { 0 }; f() : Int { 0 }; };",
       "class Wrong { f(e : Int, e : Int) : Int { 0 }; };",
       "class Wrong { f(e : SELF_TYPE) : Int { 0 }; };", "class Wrong { f() : $C { new $P }; };",
       "class Wrong { f() : SELF_TYPE { new Wrong }; };",
       "class Right { f() : Object { 0 }; }; class Wrong inherits Right { f() : Int { 0 }; };",
       "class Right { f() : Int { 0 }; }; class Wrong inherits Right { f(e : Int) : Int { 0 }; };",
       "class Wrong inherits IO { out_int(i : Object) : SELF_TYPE { self }; };"},
      object_id);
}

}  // namespace

Text Writer::runtime_error(std::uint64_t turn) {
  for (int tries = 0; tries < 10; ++tries) {
    if (const Attempt e = if_allowed(any_runtime_error(turn++))) return *e;
  }
  return "";
}

Text Writer::any_runtime_error(std::uint64_t turn) {
  const auto hidden = [&](const Text& e, ClassId C) {
    return random_.chance(85) ? logged(e, {C}) : parenthesised(e);
  };
  const ClassId C = plan_.any_user_class(random_);
  const Text void_object = cat({"let nothing : ", plan_.of(C).name, " in nothing"});
  const std::uint64_t kind = turn % 8;
  if (kind == 1)
    return cat({parenthesised(void_object), "@Object.", random_.pick({"type_name()", "copy()"})});
  if (kind == 0) {
    const std::vector<const PlannedMethod*> methods = methods_of(C);
    if (methods.empty()) return "abort()";
    return call_on(void_object, C, *random_.pick(methods)).value_or("abort()");
  }
  if (kind == 2) return cat({"case ", hidden(void_object, C), " of k : Object => 0; esac"});
  if (kind == 3) {
    const Text subject = random_.chance(70) ? "new " + plan_.of(plan_.of(C).parent).name : "true";
    return cat({"case ", hidden(subject, object_id), " of", mark::deeper, "k : ", plan_.of(C).name,
                " => 0;", mark::level, "k : Int => 1;", mark::shallower, "esac"});
  }
  if (kind == 4) return cat({operand(int_id), mark::level, "/ ", hidden("0", int_id)});
  if (kind <= 6) {
    using Range = std::pair<Text, Text>;
    const Text large = state_.may_overflow() ? "2147483647" : "9";
    // The first kind starts within the string, and its end overflows.
    const auto [i, l] =
        kind == 5
            ? random_.pick<Range>({{"1", large}, {"2", large}})
            : random_.pick<Range>(
                  {{"~1", "1"}, {"1", "~1"}, {"2", "3"}, {"5", "0"}, {"0", "5"}, {large, "2"}});
    return cat({hidden("\"cool\"", string_id), mark::level, ".substr(", hidden(i, int_id), ", ",
                hidden(l, int_id), ")"});
  }
  const Text receiver = non_void_object({object_id}).value_or(Goal{{}, "self"}).non_void;
  return cat({hidden(receiver, object_id), random_.pick({"", "@Object"}), mark::level, ".abort()"});
}

Text Writer::ill_typed_statement() {
  return planted(state_,
                 {"missing",
                  "1.missing()",
                  "let e : $C <- new $P in 0",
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
                  "(new IO)@Object.out_int(0)",
                  "(new $C).missing()",
                  "(new $C).type_name(0)",
                  "(new IO).out_int()",
                  "(new IO).out_int(new Object)",
                  "if 0 then 0 else 0 fi",
                  "while \"\" loop 0 pool",
                  "not 0",
                  "1 * true",
                  "0 <= \"0\"",
                  "0 = false",
                  "new $C = \"\"",
                  "new Object = 0",
                  "case 0 of e : $C => 0; o : Object => 0; f : $C => 0; esac",
                  "case 0 of e : SELF_TYPE => 0; esac"},
                 C_);
}

std::string with_class_error(GeneratorState& state, std::string program) {
  const int draw = state.error_random.below(8);
  if (draw == 0) {
    replace_all(program, "Main", "Start");
  } else if (draw == 1 && state.options.allows(LanguageFeature::Methods)) {
    replace_all(program, "main()", "start()");
  } else if (draw == 2) {
    replace_all(program, "main()", cat({error_comment, "main(count : Int)"}));
  } else {
    program += ill_typed_class(state) + "\n";
  }
  return program;
}

}  // namespace cool::difftest
