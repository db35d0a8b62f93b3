#include "rulebook/generate/generator.h"

#include <set>

#include "rulebook/generate/phrases.h"
#include "rulebook/generate/spoil.h"

namespace cool::rulebook {
namespace {

const Value main_class = Value::name("Main");

}  // namespace

Generator::Generator(const Rulebook& book, const Grammar& reserved, std::vector<const Rule*> aims,
                     std::uint64_t seed)
    : book_(book), reserved_(reserved), aims_(std::move(aims)), random_(seed) {}

int Generator::any_size() { return random_.between(2, std::min(2 + made_ / 100, 5)); }

void Generator::start_again() {
  constexpr int programs_for_a_skeleton = 800;
  if (made_ >= skeleton_ends_) {
    skeleton_ends_ = made_ + programs_for_a_skeleton;
    skeleton_.emplace(book_, reserved_, aims_, random_);
    maker_.emplace(*skeleton_, reserved_, random_);
  }
  maker_->style = {aims_.empty() ? nullptr : random_.pick(aims_), random_.pick({0, 0, 20, 50})};
  kept_ = {{},
           {main_class, skeleton_->repertoire(main_class).O},
           std::vector<Value>(skeleton_->members().size())};
  const bool aims_at_classes = maker_->style.aim != nullptr && maker_->style.aim->rejects();
  extras_ = random_.pick({0, 10, aims_at_classes ? 100 : 20});
  tries_left_ = random_.between(1, std::min(2 + made_ / 50, 20));
}

void Generator::add_step(Draft& draft) {
  const bool declares = random_.chance(draft.steps.size() < 3 ? 55 : 20);
  Scope scope = draft.scope;
  const Value e =
      declares ? maker_->declaration(scope, any_size()) : maker_->statement(scope, any_size());
  if (!e.is_defined()) return;
  draft.steps.push_back({e, declares});
  draft.scope = scope;
}

// At the end, it prints its integer variables.
Value Generator::body_of_main(const Draft& draft) {
  std::vector<Value> statements;
  for (const auto& [x, T] : entries(draft.scope.O)) {
    if (T == names.Int) statements.push_back(maker_->printing(maker_->variable(x), T));
  }
  for (auto step = draft.steps.rbegin(); step != draft.steps.rend(); ++step) {
    if (!step->is_declaration) {
      statements.insert(statements.begin(), step->phrase);
      continue;
    }
    if (statements.empty())
      statements.push_back(maker_->variable(entries(draft.scope.O).back().key));
    statements = {with_hole_filled(step->phrase, maker_->block(statements))};
  }
  return statements.empty() ? maker_->variable(Value::name("self")) : maker_->block(statements);
}

Value Generator::feature_for(const Member& member) {
  constexpr int most_tries = 5;
  for (int tries = 0; tries < most_tries; ++tries) {
    const Hole hole = random_.pick(member.bodies);
    const Scope scope =
        Scope{member.owner, skeleton_->repertoire(member.owner).O_C}.with(hole.bindings);
    Value body = maker_->filler(hole, scope, random_.between(1, 3));
    const Value before = random_.chance(40)   ? maker_->printing_of_a_variable(scope)
                         : random_.chance(40) ? maker_->statement(scope, 2)
                                              : Value();
    if (body.is_defined() && before.is_defined()) body = maker_->block({before, body});
    if (body.is_defined()) return with_hole_filled(member.phrase, body);
  }
  return Value::undefined();
}

// The program has only the classes and methods that it mentions, and some of the attributes.
Value Generator::with_classes(const Value& body, Draft& draft) {
  const Program& skeleton = skeleton_->program();
  const std::vector<Member>& members = skeleton_->members();
  std::set<std::uint64_t> mentioned{main_class.identity()};
  const std::function<void(const Value&)> mention = [&](const Value& name) {
    if (mentioned.insert(name.identity()).second && skeleton.table.parent(name).is_defined())
      mention(skeleton.table.parent(name));
  };
  for_each_name(body, mention);
  if (random_.chance(extras_ / 2)) mention(Value::name("Bird"));
  for (std::size_t known = 0; known < mentioned.size();) {
    known = mentioned.size();
    for (std::size_t i = 0; i < members.size(); ++i) {
      Value& feature = draft.features[i];
      if (!mentioned.contains(members[i].owner.identity())) continue;
      const bool is_wanted = mentioned.contains(members[i].phrase[0].identity()) ||
                             random_.chance(is_method(members[i].phrase) ? extras_ / 2 : extras_);
      if (is_wanted && feature.is(Kind::Empty)) feature = feature_for(members[i]);
      for_each_name(feature, mention);
    }
  }

  std::vector<Value> classes;
  for (const Parsed& C : skeleton.classes) {
    const Value& name = C.phrase[ClassName];
    std::vector<Value> features;
    for (std::size_t i = 0; i < members.size(); ++i) {
      if (members[i].owner == name && draft.features[i].is_defined())
        features.push_back(draft.features[i]);
    }
    if (name == main_class) features.push_back(with_hole_filled(C.phrase[ClassFeatures][0], body));
    if (mentioned.contains(name.identity()))
      classes.push_back(with_part(C.phrase, Path{ClassFeatures}, list_of(features)));
  }
  return list_of(classes);
}

Value Generator::next() {
  if (tries_left_-- <= 0) start_again();
  ++made_;
  last_ = kept_;
  add_step(last_);
  return with_classes(body_of_main(last_), last_);
}

std::pair<Value, Value> Generator::expression(std::span<const Entry> variables, int size) {
  start_again();
  ++made_;
  maker_->style = {
      .aim = maker_->style.aim, .effects = 3, .counters = made_ > 300 ? 15 : 0, .may_print = false};
  Value T;
  const Scope scope =
      Scope{class_of_expressions, skeleton_->repertoire(class_of_expressions).O}.with(variables);
  const Value e = maker_->any_expression(scope, size, T);
  const Value program = with_classes(e, kept_);
  return {e, without_row(program, {{Path()}, program.size() - 1, false})};
}

Value Generator::spoil(const Value& program) {
  return rulebook::spoil(program, book_, skeleton_->vocabulary(), maker_->style.aim, random_);
}

}  // namespace cool::rulebook
