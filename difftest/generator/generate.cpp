// A whole program: its classes, its input, and the error that it may have.
#include "difftest/generator/generate.h"

#include <algorithm>

#include "difftest/features/detect.h"
#include "difftest/generator/ill_formed.h"
#include "difftest/generator/spelling.h"
#include "difftest/generator/writer.h"

namespace cool::difftest {
namespace {

using F = LanguageFeature;

std::uint64_t lines_in(const std::string& text) {
  return static_cast<std::uint64_t>(std::ranges::count(text, '\n'));
}

constexpr std::uint64_t lines_of_log = 15;  // in a typical program

// Prints the attributes, the parent's first.
Text show_method(GeneratorState& state, ClassId C) {
  const PlannedClass& cls = state.plan.of(C);
  const Writer writer(state, C, 0);
  Text body = cls.parent < first_user_id || !state.options.allows(F::StaticDispatch)
                  ? "0;"
                  : cat({"self@", state.plan.of(cls.parent).name, ".show();"});
  for (const PlannedVariable& a : cls.attributes)
    body += cat({" ", writer.printed(a.name, a.type), ";"});
  return cat({"show() : Object {{ ", body, " }};"});
}

// It gets statements until it has about `lines` lines.
Text main_method(GeneratorState& state, std::uint64_t lines) {
  constexpr int budget = 120;
  Random& random = state.random;
  const ClassId Main = state.plan.main_id();
  const auto writer = [&] { return Writer(state, Main, budget, Writer::Runs::Once); };
  std::vector<Text> body;
  std::uint64_t written = 2;
  const auto add = [&](Text statement) {
    written += 1 + lines_in(lay_out(statement));
    body.push_back(std::move(statement));
  };
  for (ClassId C = first_user_id; C < Main; ++C) {
    add(writer().exercise(C));
    if (written < lines && random.chance(70)) add(writer().statement());
  }
  constexpr std::uint64_t most_corners = 5;  // prime to their number, so that each comes first
  for (std::uint64_t i = 0; i < std::min(state.options.size / 25, most_corners); ++i) {
    if (Text corner = writer().corner(most_corners * state.turn + i); !corner.empty())
      add(std::move(corner));
  }
  do {
    add(writer().statement());
  } while (written < lines);
  if (state.plan.has_show()) add("show()");

  constexpr std::uint64_t programs_for_each_error = 5;
  if (state.options.allows(F::Errors) && state.turn % programs_for_each_error == 0) {
    const Text before = R"((new IO).out_string("and now "))";
    const auto place = body.end() - random.between(0, body.size() > 1 ? 2 : 1);
    std::vector<Text> failing{writer().runtime_error(state.turn / programs_for_each_error)};
    if (random.chance(50) && state.options.allows(before)) failing.insert(failing.begin(), before);
    if (!failing.back().empty()) body.insert(place, failing.begin(), failing.end());
  }
  const Text code = body.size() > 1 ? block(body) : cat({mark::deeper, body[0], mark::shallower});
  return cat({"main() : Object {", code, "};"});
}

// `runs_code` says that some initializer so far could assign a later attribute. Where the manual
// then assigns that one's default, the courses' tools do not.
Text class_text(GeneratorState& state, ClassId C, bool& runs_code, std::uint64_t lines_so_far) {
  const PlannedClass& cls = state.plan.of(C);
  std::vector<Text> features;
  Writer initializers(state, C, cls.own_cost);
  for (const PlannedVariable& a : cls.attributes) {
    Text init;
    if (state.plan.has(Trait::Initializers) &&
        state.random.chance(cls.attributes.size() > 9 ? 10 : 55)) {
      init = initializers.expression({a.type});
      runs_code = true;
      const PlannedVariable& last = cls.attributes.back();
      if (&last != &a && !state.options.portable && state.plan.has(Trait::Assignment) &&
          state.random.chance(40))  // before its own initializer, or its default
        init =
            cat({"{ ", last.name, " <- ", initializers.expression({last.type}), "; ", init, "; }"});
    } else if ((runs_code && state.options.portable) ||
               (a.type.is_basic() && state.options.allows(F::Initializers) &&
                state.random.chance(50))) {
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
  if (C == state.plan.main_id()) {
    std::uint64_t taken = lines_so_far + 2 + (state.plan.log.exists() ? lines_of_log : 0);
    for (const Text& feature : features) taken += 1 + lines_in(lay_out(feature));
    features.push_back(main_method(state, std::max(state.options.size, taken) - taken));
  }

  Text text =
      cat({"class ", cls.name,
           cls.parent == object_id ? "" : " inherits " + state.plan.of(cls.parent).name, " {"});
  if (features.empty()) return text + "};\n";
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
      input += random.pick({"", "", "", "word", "  12", "\t-7 apples", "+5", "-", "1 2",
                            "2147483647", "2147483648", "-2147483648", "-2147483649", "4294967297",
                            "99999999999", "9\r", "é\\n"});
    }
    if (!is_plain && random.chance(2)) input += '\0';
    if (is_plain || lines > 1 || random.chance(70)) input += '\n';
  }
  return input;
}

Generated write_program(GeneratorState& state) {
  state.may_omit_guards = state.random.chance(4) && state.options.allows(F::Errors);
  std::vector<std::string> classes;
  std::vector<bool> runs_code(first_user_id);
  std::uint64_t lines = 0;
  for (ClassId C = first_user_id; C <= state.plan.main_id(); ++C) {
    bool so_far = runs_code[static_cast<std::size_t>(state.plan.of(C).parent)];
    const std::string text = class_text(state, C, so_far, lines);
    classes.insert(classes.begin() + state.random.below(classes.size() + 1), text);
    runs_code.push_back(so_far);
    lines += lines_in(text);
  }
  std::string text;
  for (const std::string& one : classes) text += one;
  text += state.plan.log.text_for(text);
  text += fixed_classes_for(text);
  return {text, input_for(state)};
}

Generated write_ill_typed_program(std::uint64_t turn, std::uint64_t seed,
                                  const GenerateOptions& options) {
  GeneratorState state{options, turn, Random(seed)};
  const Generated program = write_program(state);

  // The same program again, now that its statements have been counted. One that is written and then
  // dropped would take the error with it.
  for (Random random(~seed);;) {
    GeneratorState again{options, turn, Random(seed)};
    again.error_random = Random(static_cast<std::uint64_t>(random.below(1 << 30)));
    if (random.chance(35)) return {with_class_error(again, program.text), program.input};
    again.ill_typed_statement = random.below(static_cast<std::size_t>(state.statements));
    Generated wrong = write_program(again);
    if (wrong.text.find(error_comment) != Text::npos) return wrong;
  }
}

Generated generate_once(std::uint64_t turn, std::uint64_t seed, const GenerateOptions& options) {
  if (options.flaw == Flaw::Type) {
    Generated program = write_ill_typed_program(turn, seed, options);
    const std::size_t comment = program.text.find(error_comment);
    if (comment != Text::npos && !options.allows(F::BlockComments))
      program.text.erase(comment, error_comment.size());
    return program;
  }
  GeneratorState state{options, turn, Random(seed)};
  Generated program = write_program(state);
  program.text = options.flaw == Flaw::None ? vary_spelling(program.text, state.random, options)
                                            : make_ill_formed(program.text, state.random, options);
  return program;
}

}  // namespace

bool GenerateOptions::allows(const std::string& text) const {
  if (features == FeatureSet::all()) return true;
  std::string plain = lay_out(text);
  if (const std::size_t comment = plain.find(error_comment); comment != Text::npos)
    plain.erase(comment, error_comment.size());
  return features.includes(features_in(std::move(plain), *dialect));
}

// One method may outgrow a small program, so the length is checked, and another draw is made.
Generated generate(std::uint64_t seed, const GenerateOptions& options) {
  const std::uint64_t least = options.size * 2 / 3;
  const std::uint64_t most = std::max<std::uint64_t>(options.size * 7 / 5, 6);
  Generated program = generate_once(seed, seed, options);
  Random seeds(seed);
  for (int tries = 0; tries < 30 && options.size <= usual_size; ++tries) {
    if (lines_in(program.text) >= least && lines_in(program.text) <= most) break;
    program = generate_once(seed, seeds.next(), options);
  }
  return program;
}

}  // namespace cool::difftest
