#include "editor/analysis.h"

#include "semantics/cool/syntax/lexer.h"
#include "semantics/cool/syntax/parser.h"

namespace cool::editor {
namespace {

class RuleNoter : public TypingObserver {
 public:
  explicit RuleNoter(std::vector<typing::Rule>& rules) : rules_(rules) {}

  void begin(const ObjectEnv& /*O*/, const Class& /*C*/, TypingSubject subject) override {
    open_.push_back(subject);
  }

  void conclude(typing::Rule rule, Type /*T*/) override {
    if (const auto* e = std::get_if<const Expr*>(&open_.back())) rules_[(*e)->number] = rule;
    open_.pop_back();
  }

 private:
  std::vector<typing::Rule>& rules_;
  std::vector<TypingSubject> open_;
};

}  // namespace

Analysis::Analysis(SourcePtr source, const Settings& settings) : source_(std::move(source)) {
  Tree tree;
  tree.sources.push_back(source_);
  problems_.watch(source_);
  Parser(lex(*source_, *settings.dialect, problems_), tree, problems_).parse_classes();

  Diagnostics ignored;  // what is missing from the tree would give false errors
  Diagnostics& later = problems_.has_errors() ? ignored : problems_;
  rules_.resize(tree.next_number);
  RuleNoter noter(rules_);
  const CheckOptions options{settings.dialect, settings.needs_main, &noter};
  program_ = std::make_unique<Program>(std::move(tree), options, later);
  check_types(*program_, options, later);
}

std::string_view Analysis::rule_of(const Expr& e) const { return describe(rules_[e.number]).name; }

}  // namespace cool::editor
