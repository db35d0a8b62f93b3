#include "editor/analysis.h"

#include "editor/importer.h"
#include "editor/mend.h"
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

Analysis::Analysis(SourcePtr source, const Settings& settings, TypingObserver* observer)
    : source_(std::move(source)) {
  problems_.watch(source_);
  std::vector<Token> tokens = lex(*source_, *settings.dialect, problems_);
  Importer importer(tokens, settings);
  const bool is_empty = tokens.size() == 1;
  Tree tree;
  Parser parser(std::move(tokens), tree, problems_);
  if (!is_empty) parser.parse_classes();
  const bool is_mended = problems_.has_errors();
  if (is_mended) mend_broken_classes(parser.tokens(), problems_, tree);
  tree.sources.push_back(source_);
  importer.add_missing_classes(tree);

  Diagnostics hidden;  // a mended program has errors that the file may not have
  Diagnostics& later = is_mended ? hidden : problems_;
  rules_.resize(tree.next_number);
  RuleNoter noter(rules_);
  const CheckOptions options{settings.dialect, settings.needs_main,
                             observer != nullptr ? observer : &noter};
  program_ = std::make_unique<Program>(std::move(tree), options, later);
  check_types(*program_, options, later);
  error_count_ = problems_.error_count() + hidden.error_count();
}

std::string_view Analysis::rule_of(const Expr& e) const { return describe(rules_[e.number]).name; }

}  // namespace cool::editor
