#include "rulebook/notation/rule.h"

#include "support/text/text.h"

namespace cool::rulebook {

std::string Rule::typeset(Span part) const {
  std::map<std::uint32_t, const Edit*> edits;  // the last at each place
  for (const Edit& edit : respellings) {
    if (edit.span.begin >= part.begin && edit.span.end <= part.end) edits[edit.span.begin] = &edit;
  }
  std::string text;
  for (const auto& [begin, edit] : edits) {
    if (begin < part.begin) continue;
    text += std::string(Span{part.source, part.begin, begin}.text()) + edit->replacement;
    part.begin = edit->span.end;
  }
  text += part.text();
  std::replace_if(text.begin(), text.end(), is_white_space, ' ');
  return printable(text);
}

void for_each_term(const Judgment& judgment, const std::function<void(const Term&)>& visit) {
  for (const std::vector<Term>* terms : {&judgment.inputs, &judgment.outputs}) {
    for (const Term& term : *terms) {
      if (term.span.source != nullptr) for_each_term(term, visit);
    }
  }
}

void for_each_term(const Rule& rule, const std::function<void(const Term&)>& visit) {
  for (const Judgment& premise : rule.premises) for_each_term(premise, visit);
  for_each_term(rule.conclusion, visit);
}

}  // namespace cool::rulebook
