#include "repl/stepper/breakpoints.h"

#include <fmt/core.h>

#include <algorithm>

#include "interp/derive/conclusions.h"
#include "repl/inspect.h"
#include "support/text/text.h"

namespace cool::repl {
namespace {

bool has_premises(const Expr& e) {
  return e.height > 1 || e.kind == Kind::New || e.kind == Kind::Assign || e.kind == Kind::Block ||
         e.kind == Kind::Dispatch;
}

std::string rule_at_start(const Expr& e) {
  derivation::Node node;
  interp::name_unfinished_rule(node, e, {});
  return node.rule;
}

}  // namespace

std::string rule_at(const Moment& moment) {
  return moment.kind == Moment::Kind::Begin ? rule_at_start(*moment.frame.e)
                                            : std::string(describe(moment.rule).name);
}

bool is_a_step(const Moment& moment) {
  return moment.kind != Moment::Kind::Begin || has_premises(*moment.frame.e);
}

std::string Breakpoints::add(const std::string& text, const Program& program) {
  const std::string shown = printable(text);
  Breakpoint added{count_ + 1, ""};
  const std::size_t dot = text.find('.');
  const Class* C = program.classes.find(text.substr(0, dot));
  const auto names_rule = [&](const InferenceRule& rule) { return is_named(rule.name, text); };

  if (text.find(':') != std::string::npos ||
      text.find_first_not_of("0123456789") == std::string::npos) {
    try {
      added.line =
          derivation::Where::parse(text.find(':') == std::string::npos ? ":" + text : text);
    } catch (const UserError&) {
      return fmt::format("`{}` is no line.\n", shown);
    }
    const auto& sources = program.tree.sources;
    if (!added.line.file.empty() && added.line.file != "<input>" &&
        std::none_of(sources.begin(), sources.end(),
                     [&](const SourcePtr& one) { return added.line.is_in(*one); })) {
      return fmt::format("No file `{}` is loaded.\n", printable(added.line.file));
    }
    added.description = "line " + shown;
  } else if (const Method* f = C != nullptr && dot != std::string::npos
                                   ? program.classes.methods().find(*C, text.substr(dot + 1))
                                   : nullptr) {
    added.description = "method " + (added.method = f->full_name());
  } else if (program.classes.methods().find_anywhere(text) != nullptr) {
    added.method = "." + text;
    added.description = "every method " + text;
  } else if (std::any_of(operational::rules.begin(), operational::rules.end(), names_rule) &&
             dot == std::string::npos) {
    added.description = "rule " + printable(added.rule = text);
  } else {
    return fmt::format("`{}` is no line, method or operational rule.\n", shown);
  }
  all_.push_back(added);
  return fmt::format("Breakpoint {}: {}\n", ++count_, added.description);
}

std::string Breakpoints::remove(const std::string& number_or_all) {
  const std::size_t removed = std::erase_if(all_, [&](const Breakpoint& one) {
    return number_or_all.empty() || number_or_all == std::to_string(one.number);
  });
  return fmt::format("Deleted {}.\n", counted(removed, "breakpoint"));
}

std::string Breakpoints::list() const {
  std::string text;
  for (const Breakpoint& one : all_)
    text += fmt::format("Breakpoint {}: {}\n", one.number, one.description);
  return all_.empty() ? "No breakpoints.\n" : text;
}

int Breakpoints::hit(const Timeline& timeline) const {
  const Moment& now = timeline.now();
  const std::vector<Frame>& frames = timeline.frames();
  const Frame& frame = frames.back();
  const bool starts = now.kind == Moment::Kind::Begin || !has_premises(*frame.e);
  for (const Breakpoint& one : all_) {
    if (!one.method.empty() && starts && frame.method != nullptr) {
      const std::string name = frame.method->full_name();
      if (one.method.starts_with('.') ? name.ends_with(one.method) : name == one.method)
        return one.number;
    } else if (!one.rule.empty()) {
      // Of a pair of rules, which one it was shows only at the end.
      if (is_named(rule_at(now), one.rule) &&
          (starts || !is_named(rule_at_start(*frame.e), one.rule)))
        return one.number;
    } else if (one.line.is_start_of(frame.e->span) &&
               (starts || now.kind == Moment::Kind::NextIteration)) {
      const bool is_within_the_line = starts && !frame.is_body && frames.size() > 1 &&
                                      one.line.is_start_of(frames[frames.size() - 2].e->span);
      if (!is_within_the_line) return one.number;
    }
  }
  return 0;
}

}  // namespace cool::repl
