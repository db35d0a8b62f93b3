// A whole program: its classes, the class that they print with, and its input.
#include "difftest/generator/generate.h"

#include <algorithm>

#include "difftest/generator/writer.h"

namespace cool::difftest {
namespace {

// Each method prints its argument and returns it.
constexpr std::string_view log_class = R"(class Log inherits IO {
  int(i : Int) : Int {{ out_int(i).out_string("\n"); i; }};
  string(s : String) : String {{ out_string(s).out_string("\n"); s; }};
  bool(b : Bool) : Bool {{ out_string(if b then "true\n" else "false\n" fi); b; }};
  object(o : Object) : Object {{
    if isvoid o then string("void") else
      case o of
        i : Int => int(i); s : String => string(s); b : Bool => bool(b);
        other : Object => string(other@Object.type_name());
      esac
    fi;
    o;
  }};
)";

constexpr std::string_view without_overflow =
    R"(  size(i : Int) : Int { if i < 0 then ~i else i fi };
  small(i : Int) : Int { if i < 0 then ~1 - small(~1 - i) else i - i / 1000 * 1000 fi };
)";

constexpr std::string_view with_garbage = R"(  next : Log;
  item : Object;
  link(i : Object, rest : Log) : Log {{ item <- i; next <- rest; self; }};
  weigh() : Int {
    case item of i : Int => i; s : String => s.length(); esac + if isvoid next then 0 else next.weigh() fi
  };
  churn(turns : Int) : Int {
    let kept : Log <- link(0, next), s : String <- "0123456789" in {
      while 0 < (turns <- turns - 1) loop {
        s <- if 500 < s.length() then s.substr(turns - turns / 7 * 7, 9) else s.concat(s) fi;
        if s.length() < 40 then kept <- (new Log).link(if turns < 6 then turns else s fi, kept) else 0 fi;
      } pool;
      kept.weigh();
    }
  };
)";

constexpr std::string_view cell_class =
    "class Cell { n : Int; get() : Int { n }; set(i : Int) : Int { n <- i }; };\n";

// Prints the attributes, the parent's first.
Text show_method(GeneratorState& state, ClassId C) {
  const PlannedClass& cls = state.plan.of(C);
  const Writer writer(state, C, 0);
  Text body = cls.parent < first_user_id
                  ? "0;"
                  : cat({"self@", state.plan.of(cls.parent).name, ".show();"});
  for (const PlannedVariable& a : cls.attributes)
    body += cat({" ", writer.printed(a.name, a.type), ";"});
  return cat({"show() : Object {{ ", body, " }};"});
}

Text main_method(GeneratorState& state) {
  constexpr int budget = 120;
  Random& random = state.random;
  const ClassId Main = state.plan.main_id();
  const auto writer = [&] { return Writer(state, Main, budget, Writer::Runs::Once); };
  std::vector<Text> body;
  for (ClassId C = first_user_id; C < Main; ++C) {
    body.push_back(writer().exercise(C));
    if (random.chance(70)) body.push_back(writer().statement());
  }
  body.push_back(writer().statement());
  body.emplace_back("show()");
  if (random.chance(9)) {
    const Text before = random.chance(50) ? "(new IO).out_string(\"and now \"); " : "";
    const Text error = before + writer().runtime_error();
    body.insert(body.end() - random.between(0, 2), error);
  }
  return cat({"main() : Object {", block(body), "};"});
}

// `runs_code` says that some initializer so far could assign a later attribute. Where the manual
// then assigns that one's default, the courses' tools do not.
Text class_text(GeneratorState& state, ClassId C, bool& runs_code) {
  const PlannedClass& cls = state.plan.of(C);
  std::vector<Text> features;
  Writer initializers(state, C, cls.own_cost);
  for (const PlannedVariable& a : cls.attributes) {
    Text init;
    if (state.plan.has(Trait::Initializers) &&
        state.random.chance(cls.attributes.size() > 9 ? 10 : 55)) {
      init = initializers.expression({a.type});
      runs_code = true;
    } else if ((runs_code && state.options.portable) ||
               (a.type.is_basic() && state.random.chance(50))) {
      init = initializers.constant(a.type);
    }
    features.push_back(
        cat({a.name, " : ", state.plan.name(a.type), init.empty() ? "" : " <- ", init, ";"}));
  }
  for (const std::size_t id : cls.defines) {
    const PlannedMethod& f = state.plan.methods[id];
    features.push_back(f.name == "show" ? show_method(state, C)
                                        : Writer(state, C, f.cost - 1).method(f));
  }
  if (C == state.plan.main_id()) features.push_back(main_method(state));

  Text text =
      cat({"class ", cls.name,
           cls.parent == object_id ? "" : " inherits " + state.plan.of(cls.parent).name, " {"});
  for (const Text& feature : features)
    text += cat({&feature == &features.front() ? mark::deeper : mark::level, feature});
  return lay_out(cat({text, mark::shallower, "};\n"}));
}

std::string input_for(GeneratorState& state) {
  Random& random = state.random;
  const bool is_plain = state.options.portable;
  std::string input;
  for (int lines = is_plain || state.reads == 0 ? state.reads : random.between(0, 4 * state.reads);
       lines > 0; --lines) {
    if (is_plain || random.chance(40)) {
      input += std::to_string(random.between(is_plain ? 0 : -99, 999));
    } else if (random.chance(10)) {
      input.append(static_cast<std::size_t>(random.pick({15, 16, 31, 32, 33, 70, 300})), 'x');
    } else {
      input += random.pick({"", "word", "  12", "\t-7 apples", "+5", "-", "1 2", "2147483647",
                            "2147483648", "-2147483648", "-2147483649", "4294967297", "99999999999",
                            "9\r", "é\\n"});
    }
    if (!is_plain && random.chance(2)) input += '\0';
    if (is_plain || lines > 1 || random.chance(70)) input += '\n';
  }
  return input;
}

Generated write_program(GeneratorState& state) {
  state.may_omit_guards = state.random.chance(4);
  std::vector<std::string> classes;
  std::vector<bool> runs_code(first_user_id);
  for (ClassId C = first_user_id; C <= state.plan.main_id(); ++C) {
    bool so_far = runs_code[static_cast<std::size_t>(state.plan.of(C).parent)];
    const std::string text = class_text(state, C, so_far);
    classes.insert(classes.begin() + state.random.below(classes.size() + 1), text);
    runs_code.push_back(so_far);
  }
  std::string text;
  for (const std::string& one : classes) text += one;
  const auto if_used = [&](std::string_view name, std::string_view methods) {
    return text.find(name) != std::string::npos ? methods : "";
  };
  text += cat({log_class, state.may_overflow() ? "" : without_overflow,
               if_used(".churn(", with_garbage), "};\n", if_used("new Cell", cell_class)});
  return {text, input_for(state)};
}

}  // namespace

Generated generate(std::uint64_t seed, const GenerateOptions& options) {
  GeneratorState state{options, Random(seed)};
  Generated program = write_program(state);
  if (!options.ill_typed) return program;

  // The same program again, now that its statements have been counted. One that is written and then
  // dropped would take the error with it.
  for (Random random(~seed);;) {
    GeneratorState again{options, Random(seed)};
    again.error_random = Random(static_cast<std::uint64_t>(random.below(1 << 30)));
    if (random.chance(30)) return {program.text + ill_typed_class(again) + "\n", program.input};
    again.ill_typed_statement = random.below(static_cast<std::size_t>(state.statements));
    Generated wrong = write_program(again);
    if (wrong.text.find("(* the error *)") != std::string::npos) return wrong;
  }
}

}  // namespace cool::difftest
