// What few programs would have by chance, and the fixed classes that it needs.
#include "difftest/generator/writer.h"

namespace cool::difftest {
namespace {

constexpr std::string_view cell_class =
    "class Cell { n : Int; get() : Int { n }; set(i : Int) : Int { n <- i }; };\n";

constexpr std::string_view twin_classes =
    "class Original { another() : Original { new SELF_TYPE }; generation() : Int { 1 }; };\n"
    "class Twin inherits Original { generation() : Int { 2 }; };\n"
    "class Outsider {};\n";

constexpr std::string_view mirror_class = R"(class Mirror {
  newest : Mirror;
  compare(x : Mirror, y : Mirror, turns : Int) : Int {{
    newest <- new Mirror;
    if turns = 0 then 0 else if x = y then 3 - y.compare(x, y, turns - 1) else 100 fi fi;
  }};
};
)";

}  // namespace

std::string fixed_classes_for(const std::string& program) {
  std::string text;
  if (program.find("new Cell") != Text::npos) text += cell_class;
  if (program.find("new Twin") != Text::npos) text += twin_classes;
  if (program.find("new Mirror") != Text::npos) text += mirror_class;
  return text;
}

Text Writer::corner(std::uint64_t turn) {
  using enum Trait;
  using F = LanguageFeature;
  static const std::vector<std::pair<ClassId, Form>> corners{
      {int_id, {1, BoundaryIntegers, &Writer::constant_operand}},
      {bool_id, {1, Always, &Writer::string_equality, {F::Concat}}},
      {int_id, {1, Aliases, &Writer::perhaps_aliases}},
      {int_id, {1, Case, &Writer::case_on_new_object}},
      {bool_id, {1, BoxedEquality, &Writer::boxed_equality}},
      {int_id, {1, Always, &Writer::class_of_twin, {F::SelfType, F::Methods, F::Inheritance}}},
      {int_id, {1, Input, &Writer::input}},
      {int_id, {1, Loops, &Writer::rotation}},
      {int_id, {1, ManyVariables, &Writer::many_lets}},
      {int_id, {1, Division, &Writer::remainders}},
      {int_id, {1, Always, &Writer::arguments_across_allocation}},
      {int_id, {1, Always, &Writer::call_on_one_path}}};
  const auto& [C, form] = corners[turn % corners.size()];
  depth_left_ = 1;
  const Attempt e = any_of({form}, {{C}});
  return e ? printed(*e, {C}) : "";
}

// An inherited `new SELF_TYPE` makes an object of the last class below its own. A `case` must take
// that object for an Original, and none of a class that comes before or after those two.
auto Writer::class_of_twin(const Goal& /*goal*/) -> Attempt {
  if (!allows(LanguageFeature::Case) || random_.chance(30))
    return "(new Twin).another().generation()";
  const auto is_original = [&](const Text& object) {
    return cat(
        {"case ", logged(object, {object_id}), " of k : Object => 0; k : Original => 1; esac"});
  };
  return block(
      {printed(is_original(random_.pick({"new Object", "new Object", "new Outsider"})), {int_id}),
       is_original("(new Twin).another()")});
}

// A compiler may know `p - p / q * q` for a remainder, and the second sum only looks like one. The
// loop keeps them from being folded.
auto Writer::remainders(const Goal& /*goal*/) -> Attempt {
  const Text dividend = std::to_string(random_.between(10, 99));
  const Text multiple = random_.pick({"p / q * q", "q * (p / q)"});
  const Text sums =
      block({printed("p - " + multiple, {int_id}), printed("p + q - " + multiple, {int_id})});
  return cat({"let p : Int <- ", dividend, ", q : Int <- 1 in ",
              block({cat({"while (q <- q + 1) <= 4 loop ", sums, " pool"}), "q"})});
}

// A collector that moves objects must find the arguments that are still in their registers.
auto Writer::arguments_across_allocation(const Goal& /*goal*/) -> Attempt {
  if (!state_.options.allows(std::string(mirror_class))) return std::nullopt;
  const Text turns = logged(std::to_string(random_.between(3, 6)), {int_id});
  return cat({"let mirror : Mirror <- new Mirror in mirror.compare(mirror, mirror, ", turns, ")"});
}

// A compiler saves `p` for the call in the branch that is not taken, and must save it again for the
// call after it.
auto Writer::call_on_one_path(const Goal& /*goal*/) -> Attempt {
  const Text not_taken = block({printed("0", {int_id}), "q <- p + 1"});
  return cat(
      {"let p : Int <- \"p\".concat(", string(), ").length(), q : Int in ",
       block({cat({"if p < 0 then ", not_taken, " else 0 fi"}), printed("q", {int_id}), "p"})});
}

}  // namespace cool::difftest
