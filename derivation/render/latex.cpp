// Derivations as a LaTeX document. Trees are laid out from the leaves down, in boxes with upper
// bounds on their sizes. What would make a box too large for the page is set apart under a name,
// and shown after the tree that mentions it. So TeX never holds more than a page.
#include "embedded/latex.h"

#include <fmt/core.h>

#include <algorithm>
#include <deque>

#include "derivation/render/handout.h"
#include "derivation/render/latex_formula.h"
#include "derivation/render/render.h"
#include "derivation/render/symbols.h"
#include "derivation/steps.h"
#include "support/text/text.h"

namespace cool::derivation {
namespace {

// In points; they follow from preamble.tex.
constexpr double page_width = 755;
constexpr double page_height = 420;
constexpr double line_height = 12.5;
constexpr double bar_height = 4.4;
constexpr double beside_width = 18;
constexpr double tier_height = 13;
constexpr double frame_size = 5;
constexpr double name_width = 44;
constexpr double label_scale = 0.85;

constexpr std::size_t most_lines = 6;   // of one formula in a tree
constexpr double tallest_column = 120;  // of side conditions
constexpr double tallest_premise = page_height - (most_lines + 1) * line_height;

// Stands for the number of what is set apart, until the order on the page is known.
constexpr char number_placeholder = '\x01';

struct Box;

struct Deferred {
  std::string_view name;  // the macro
  std::vector<Box> rows;  // pages may break between them
};

struct Box {
  std::string tex = {};
  double width = 0;
  double height = 0;
  std::vector<Deferred> deferred = {};  // one for each `number_placeholder`
  bool has_tiers = false;               // somewhere in it, premises stand in more than one row
};

void append_box(Box& whole, std::string_view separator, Box part) {
  whole.tex.append(separator).append(part.tex);
  whole.has_tiers = whole.has_tiers || part.has_tiers;
  std::ranges::move(part.deferred, std::back_inserter(whole.deferred));
}

Box in_macro(std::string_view macro, Box box) {
  box.tex = fmt::format("\\{}{{{}}}", macro, box.tex);
  return box;
}

// The rows are lines of text, or tiers of premises, which have more space between them.
enum class Rows { Lines, Tiers };

Box stacked(std::vector<Box> rows, Rows kind = Rows::Lines) {
  if (rows.size() == 1) return std::move(rows.front());
  Box stack{.has_tiers = kind == Rows::Tiers};
  const char* separator = kind == Rows::Tiers ? "\\tier\n" : "\\cr\n";
  for (Box& row : rows) {
    const bool is_first = &row == &rows.front();
    stack.width = std::max(stack.width, row.width);
    stack.height += row.height + (kind == Rows::Tiers && !is_first ? tier_height : 0);
    append_box(stack, is_first ? "" : separator, std::move(row));
  }
  return in_macro("stack", std::move(stack));
}

// Moves the rows out of the tree, and gives a box with the name that refers to them.
Box set_apart(std::string_view name, std::vector<Box> rows) {
  Box box = in_macro(name, {{number_placeholder}, name_width, line_height});
  box.deferred.push_back({name, std::move(rows)});
  return box;
}

// Stacks the lines. Those past `most_lines` are set apart.
Box paragraph(const std::vector<TexLine>& lines) {
  std::vector<Box> shown;
  std::vector<Box> rest;
  for (const auto& [tex, width] : lines) {
    const bool has_room = lines.size() <= most_lines || shown.size() + 1 < most_lines;
    std::vector<Box>& rows = has_room ? shown : rest;
    rows.push_back({tex, width, line_height});
  }
  if (!rest.empty()) shown.push_back(set_apart("sublist", std::move(rest)));
  return stacked(std::move(shown));
}

Box step_box(const Step& step) {
  switch (step.kind) {
    case Step::Kind::Premise:
    case Step::Kind::Condition: break;
    case Step::Kind::Fold: return in_macro("folded", paragraph(prose_lines(step.formula)));
    case Step::Kind::FailedCondition:
    case Step::Kind::Failure: {
      const auto lines_of = step.kind == Step::Kind::Failure ? prose_lines : math_lines;
      Box box = in_macro("failed", paragraph(lines_of(step.formula)));
      box.width += frame_size;
      box.height += frame_size;
      return box;
    }
  }
  return paragraph(math_lines(step.formula));
}

// A premise, or a column of the side conditions between two premises.
struct Item {
  Box box;
  const Node* subtree = nullptr;  // while it is drawn in full
};

void name_subtree(Item& item) {
  std::vector<Box> tree;
  tree.push_back(std::move(item.box));
  std::vector<Box> rows;
  rows.push_back(set_apart("subtree", std::move(tree)));
  if (!item.subtree->holds) rows[0] = in_macro("failing", std::move(rows[0]));
  rows.push_back(paragraph(math_lines(item.subtree->conclusion)));
  item = {stacked(std::move(rows))};
}

Box tree_box(const Node& node);

std::vector<Item> items_of(const Node& node) {
  std::vector<Item> items;
  std::vector<Box> column;
  double height = 0;
  const auto end_column = [&] {
    if (!column.empty()) items.push_back({stacked(std::move(column))});
    column.clear();
    height = 0;
  };
  for (const Step& step : steps_of(node)) {
    if (step.premise != nullptr || height > tallest_column) end_column();
    if (step.premise != nullptr) {
      items.push_back({tree_box(*step.premise), step.premise});
    } else {
      height += column.emplace_back(step_box(step)).height;
    }
  }
  end_column();
  return items;
}

// Items that go side by side, from `begin` up to `end`.
struct Tier {
  std::size_t begin, end;
  double width, height;
};

std::vector<Tier> tiers_of(const std::vector<Item>& items, double room) {
  std::vector<Tier> tiers;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Box& box = items[i].box;
    if (tiers.empty() || tiers.back().width + beside_width + box.width > room) {
      tiers.push_back({i, i, -beside_width, 0});
    }
    Tier& tier = tiers.back();
    tier = {tier.begin, i + 1, tier.width + beside_width + box.width,
            std::max(tier.height, box.height)};
  }
  return tiers;
}

bool is_too_tall(const std::vector<Tier>& tiers) {
  double height = -tier_height;
  for (const Tier& tier : tiers) height += tier.height + tier_height;
  return height > tallest_premise;
}

Box premises_box(std::vector<Item> items, double room) {
  const auto name_subtrees = [&](auto is_chosen) {
    for (Item& item : items) {
      if (item.subtree != nullptr && is_chosen(item)) name_subtree(item);
    }
  };
  name_subtrees([&](const Item& item) { return item.box.width > room; });
  // Tiers within tiers would leave it unclear which bar a premise belongs to.
  if (tiers_of(items, room).size() > 1) {
    name_subtrees([](const Item& item) { return item.box.has_tiers; });
  }
  if (is_too_tall(tiers_of(items, room))) {
    name_subtrees([](const Item& item) { return !item.subtree->premises.empty(); });
  }

  const std::vector<Tier> tiers = tiers_of(items, room);
  std::vector<Box> rows;
  for (const auto& [begin, end, width, height] : tiers) {
    Box& row = rows.emplace_back(Box{"", width, height});
    for (std::size_t i = begin; i < end; ++i) {
      append_box(row, i == begin ? "" : "\n\\beside ", std::move(items[i].box));
    }
  }
  if (rows.empty()) return {"", 0, line_height / 2};
  if (is_too_tall(tiers)) return set_apart("sublist", std::move(rows));
  return stacked(std::move(rows), Rows::Tiers);
}

Box tree_box(const Node& node) {
  TexLine label = prose_lines(label_of(node)).front();
  if (!node.holds) label.tex = "\\failing{" + label.tex + "}";
  const double beside = 3 + label_scale * label.width;
  Box premises = premises_box(items_of(node), page_width - beside);
  Box conclusion = paragraph(math_lines(node.conclusion));

  Box tree{"\\infer{" + label.tex + "}", std::max(premises.width, conclusion.width) + beside,
           premises.height + bar_height + conclusion.height};
  append_box(tree, "\n{", std::move(premises));
  append_box(tree, "}\n{", std::move(conclusion));
  tree.tex += "}";
  return tree;
}

class LatexWriter {
 public:
  std::string document(const Document& document) && {
    tex_ = std::string(embedded::preamble_tex) + "\n\\begin{document}\n";
    const Formula title = sentence(fmt::format("{}: {} rules", document.language, document.system));
    tex_ += "\\hbox{\\large\\bfseries " + prose_lines(title).front().tex + "}\n";
    for (const Derivation& derivation : document.derivations) write(derivation);
    if (!document.notes.empty()) tex_ += "\n\\heading{Notes}\n";
    for (const std::string& note : document.notes) write_rows("", prose_lines(sentence(note)));
    return std::move(tex_) + "\\end{document}\n";
  }

  std::string handout(const Handout& handout) && {
    tex_ = std::string(embedded::preamble_tex) +
           "\n\\begin{document}\n\\hbox{\\large\\bfseries Rules of Cool}\n";
    if (!handout.declarations.empty()) tex_ += "\n\\heading{Grammar}\n";
    for (const std::string& line : handout.declarations)
      write_rows("", prose_lines(code(to_ascii(line))));
    for (const Handout::Section& section : handout.sections) {
      tex_ += "\n\\heading{" + prose_lines(section.title).front().tex + "}\n";
      for (const InferenceRule* rule : section.rules) {
        Node node{.rule = std::string(rule->name), .conclusion = std::string(rule->conclusion)};
        for (const std::string_view premise : split_lines(rule->premises))
          node.conditions.push_back({std::string(premise)});
        write_tree(node);
      }
    }
    return std::move(tex_) + "\\end{document}\n";
  }

 private:
  void write_rows(std::string_view margin, std::span<const TexLine> lines) {
    for (const TexLine& line : lines) {
      tex_ += fmt::format("\\row{{{}}}{{{}}}\n", &line == lines.data() ? margin : "", line.tex);
    }
  }

  void write_display(Box& box) {
    tex_ += "\\display{";
    auto deferred = box.deferred.begin();
    for (const char c : box.tex) {
      if (c == number_placeholder) {
        pending_.push_back(std::move(*deferred++));
        tex_ += std::to_string(named_ + pending_.size());
      } else {
        tex_ += c;
      }
    }
    tex_ += "}\n";
  }

  void write(const Derivation& derivation) {
    const std::vector<TexLine> title = prose_lines(code(derivation.title));
    tex_ += "\n\\heading{" + title.front().tex + "}\n";
    write_rows("", std::span(title).subspan(1));
    for (const Condition& given : derivation.given) {
      write_rows(&given == derivation.given.data() ? "given" : "", math_lines(given.formula));
    }
    write_tree(derivation.root);
  }

  void write_tree(const Node& node) {
    Box root = tree_box(node);
    write_display(root);
    while (!pending_.empty()) {
      Deferred deferred = std::move(pending_.front());
      pending_.pop_front();
      tex_ += fmt::format("\n\\apart{{\\{}{{{}}}}}\n", deferred.name, ++named_);
      for (Box& row : deferred.rows) write_display(row);
    }
  }

  std::string tex_;
  std::deque<Deferred> pending_;
  std::size_t named_ = 0;  // those that have been written
};

}  // namespace

std::string render_latex(const Document& document) { return LatexWriter().document(document); }

std::string render_latex(const Handout& handout) { return LatexWriter().handout(handout); }

}  // namespace cool::derivation
