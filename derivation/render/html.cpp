// The page is page/page.html with its style, its scripts and the document put in. The document goes
// in as JSON, in the shape that page/model.js describes, and the scripts make only text nodes of
// it.
#include <map>
#include <nlohmann/json.hpp>

#include "derivation/render/render.h"
#include "embedded/derivation_page.h"
#include "embedded/derivation_state.h"
#include "support/text/text.h"

namespace cool::derivation {
namespace page {
namespace {

using Data = nlohmann::json;

// A source or an output as the page shows it. Control characters other than tabs and newlines are
// escaped, so spans must be translated from byte offsets to offsets in this text.
struct Listing {
  std::string text;
  std::vector<std::uint32_t> offsets;  // of each byte and of the end, in JavaScript's UTF-16 units

  explicit Listing(std::string_view bytes) {
    std::uint32_t units = 0;
    while (!bytes.empty()) {
      const Character character = first_character(bytes);
      const std::string_view spelling = bytes.substr(0, character.size);
      const bool is_byte_order_mark = offsets.empty() && character.code == U'\uFEFF';
      offsets.insert(offsets.end(), character.size, units);
      if (!is_byte_order_mark && !bytes.starts_with("\r\n")) {
        const bool is_kept = is_printable(character) || spelling == "\n" || spelling == "\t";
        const std::string shown = is_kept ? std::string(spelling) : printable(spelling);
        text += shown;
        const std::size_t utf16_size = character.size == 4 ? 2 : 1;
        units += is_kept ? utf16_size : shown.size();
      }
      bytes.remove_prefix(character.size);
    }
    offsets.push_back(units);
  }
};

// With no `<`, nothing in it can end the script element or begin a comment.
std::string embeddable(const Data& data) {
  constexpr int no_indent = -1;
  constexpr bool ensure_ascii = false;
  std::string text;
  for (const char byte : data.dump(no_indent, ' ', ensure_ascii, Data::error_handler_t::replace))
    text += byte == '<' ? std::string_view("\\u003c") : std::string_view(&byte, 1);
  return text;
}

// Even elements are notation, and odd ones are code.
Data formula_data(const Formula& formula) {
  Data parts = Data::array();
  for (const Piece piece : pieces(formula)) {
    if (piece.is_code != (parts.size() % 2 == 1)) parts.push_back("");
    parts.push_back(piece.text);
  }
  return parts;
}

Data value_data(const Value& value) {
  Data data = {{"text", formula_data(value.text)}};
  if (value.object) data["object"] = *value.object;
  return data;
}

Data frame_data(const std::string& name, const std::vector<Binding>& bindings) {
  Data data = {{"name", printable(name)}, {"bindings", Data::array()}};
  for (const Binding& binding : bindings) {
    data["bindings"].push_back({{"name", printable(binding.name)}, {"location", binding.location}});
  }
  return data;
}

void add_change(Data& owner, const Change& change) {
  if (change.cells.empty() && change.store.empty() && change.output.empty()) return;
  Data cells = Data::array();
  for (const Cell& cell : change.cells) {
    cells.push_back({{"location", cell.location}, {"value", value_data(cell.value)}});
  }
  owner["change"] = {{"cells", std::move(cells)},
                     {"store", change.store},
                     {"isPartial", change.is_partial},
                     {"output", Listing(change.output).text}};
}

Data conditions_data(const std::vector<Condition>& conditions) {
  Data all = Data::array();
  for (const Condition& condition : conditions) {
    Data data = {{"formula", formula_data(condition.formula)},
                 {"after", condition.premises_before}};
    if (!condition.holds) data["fails"] = true;
    add_change(data, condition.change);
    all.push_back(std::move(data));
  }
  return all;
}

Data fold_data(const Fold& fold) {
  Data data = {{"judgments", fold.judgments},
               {"turns", fold.iterations},
               {"howToOpen", printable(fold.how_to_open)},
               {"difference", formula_data(fold.difference)}};
  add_change(data, fold.change);
  return data;
}

Data state_data(const State& state) {
  Data data = {{"self", value_data(state.self)},
               {"environment", state.environment},
               {"store", state.store},
               {"storeAfter", state.store_after}};
  if (state.result) data["result"] = value_data(*state.result);
  return data;
}

// Nodes name their sources and their general rules by number, so each is written once.
class DataWriter {
 public:
  explicit DataWriter(const Document& document) : document_(document) {}

  std::string write() {
    Data data = {{"language", document_.language}, {"system", document_.system}};
    for (const char* list : {"notes", "sources", "objects", "environments"}) {
      data[list] = Data::array();
    }
    for (const std::string& note : document_.notes) data["notes"].push_back(printable(note));
    for (const SourcePtr& source : document_.sources) {
      Listing listing(source->text());
      data["sources"].push_back({{"name", printable(source->name())}, {"text", listing.text}});
      sources_.try_emplace(source.get(), data["sources"].size() - 1, std::move(listing.offsets));
    }
    for (const Object& object : document_.objects) {
      data["objects"].push_back(frame_data(object.class_name, object.attributes));
    }
    for (const Environment& environment : document_.environments) {
      data["environments"].push_back(frame_data(environment.name, environment.bindings));
    }

    // One at a time, since a tree of JSON takes many times the room of its text.
    std::string derivations;
    for (const Derivation& derivation : document_.derivations) {
      if (!derivations.empty()) derivations += ",\n";
      derivations += embeddable({{"title", printable(derivation.title)},
                                 {"given", conditions_data(derivation.given)},
                                 {"root", node_data(derivation.root)}});
    }
    data["rules"] = rules_;
    return "{\"derivations\":[\n" + derivations + "],\n" + embeddable(data).substr(1);
  }

 private:
  Data node_data(const Node& node) {
    Data data = {{"rule", node.rule},
                 {"conclusion", formula_data(node.conclusion)},
                 {"number", node.number}};
    if (node.general != nullptr) data["general"] = rule_number(*node.general);
    if (!node.special_case.empty()) data["specialCase"] = node.special_case;
    if (const auto source = sources_.find(node.span.source); source != sources_.end()) {
      const auto& [number, offsets] = source->second;
      data["span"] = {number, offsets.at(node.span.begin), offsets.at(node.span.end)};
    }
    if (!node.conditions.empty()) data["conditions"] = conditions_data(node.conditions);
    if (!node.holds) data["fails"] = true;
    if (!node.failure.empty()) data["failure"] = printable(node.failure);
    if (node.fold) data["fold"] = fold_data(*node.fold);
    if (node.state) data["state"] = state_data(*node.state);
    for (const Node& premise : node.premises) data["premises"].push_back(node_data(premise));
    return data;
  }

  std::size_t rule_number(const InferenceRule& rule) {
    const auto [entry, is_new] = rule_numbers_.try_emplace(&rule, rules_.size());
    if (is_new) {
      rules_.push_back({{"name", rule.name},
                        {"section", rule.section},
                        {"premises", rule.premises},
                        {"conclusion", rule.conclusion}});
    }
    return entry->second;
  }

  const Document& document_;
  std::map<const Source*, std::pair<std::size_t, std::vector<std::uint32_t>>> sources_;
  std::map<const InferenceRule*, std::size_t> rule_numbers_;
  Data rules_ = Data::array();
};

}  // namespace
}  // namespace page

std::string render_html(const Document& document) {
  using namespace embedded;
  std::string scripts;
  for (const std::string_view script :
       {model_js, notation_js, source_js, tree_js, rule_js, output_js, panes_js, store_js, heap_js,
        calls_js, scene_js, boxes_js, frames_js, layout_js, arrows_js, diagram_js, main_js}) {
    scripts += script;
  }

  // The document goes in last, so users' text is never searched for a slot.
  std::string html(page_html);
  const auto fill = [&html](std::string_view slot, std::string_view text) {
    html.replace(html.find(slot), slot.size(), text);
  };
  fill("/* style */", std::string(page_css).append(state_css));
  fill("/* scripts */", scripts);
  fill("/* document */", page::DataWriter(document).write());
  return html;
}

}  // namespace cool::derivation
