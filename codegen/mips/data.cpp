#include "codegen/mips/data.h"

#include <fmt/core.h>

#include <algorithm>

namespace cool::mips {
namespace {

// Assemblers differ on escapes, so every other byte is written as a number.
bool is_plain(char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; }

std::string box_label(std::int32_t i) {
  return i < 0 ? fmt::format("int.minus{}", -std::int64_t{i}) : fmt::format("int.{}", i);
}

}  // namespace

// The courses' trap handlers define `Object.copy` and the like.
std::string Data::function(ir::Id id) const {
  const std::string& name = program_.functions[id].name;
  return name.starts_with("Object.") || name.starts_with("IO.") ? "basic." + name : name;
}

std::string Data::box(ir::Value constant) {
  if (constant.type == ir::Type::Bool) return constant.number != 0 ? "rt.true" : "rt.false";
  boxes_.insert(constant.number);
  return box_label(constant.number);
}

std::string Data::label(ir::Value constant) {
  const bool is_place = constant.type == ir::Type::Place;
  (is_place ? places_ : strings_).insert(constant.number);
  return (is_place ? "place." : "string.") + std::to_string(constant.number);
}

void Data::load(Listing& code, Register to, ir::Value constant) {
  if (constant.is_string() || constant.type == ir::Type::Place) {
    code.op("la", to, label(constant));
  } else {
    code.op("li", to, constant.number);
  }
}

auto Data::prepend(std::int64_t offset, List rest) -> List {
  return lists_.try_emplace({offset, rest}, lists_.size() + 1).first->second;
}

std::string Data::label(List list) { return list == 0 ? "0" : "refs." + std::to_string(list); }

void Data::add_site(const std::string& return_address, std::int64_t frame_size,
                    const std::vector<std::int64_t>& references) {
  List list = 0;
  for (const std::int64_t offset : references) list = prepend(offset, list);
  sites_.op(".word", return_address, frame_size, label(list));
}

void Data::write_classes(Listing& out) {
  std::vector<List> references;
  for (ir::Id tag = 0; tag < program_.classes.size(); ++tag) {
    const ir::Class& C = program_.classes[tag];
    List list = C.parent ? references[*C.parent] : 0;
    for (const ir::Id id : C.own_fields) {
      const ir::Field& field = program_.fields[id];
      if (field.type == ir::Type::Ref) list = prepend(layout::field(field.position), list);
    }
    references.push_back(list);
    if (!C.is_instantiated) continue;

    const bool is_box = tag == program_.int_class || tag == program_.bool_class;
    const std::int64_t size = tag == program_.string_class ? 0
                              : is_box                     ? layout::box_size
                                                           : layout::field(C.field_count);
    out.label(class_label(tag));
    out.op(".word", tag, size, class_label(tag) + ".name", label(list));
    for (const ir::Id id : tables_.functions_of_class[tag]) {
      out.op(".word", program_.functions[id].blocks.empty() ? "0" : function(id));
    }
    write_string(out, class_label(tag) + ".name", C.name);
  }
}

void Data::write_string(Listing& out, const std::string& label, std::string_view bytes) {
  out.label(label);
  out.op(".word", "String.class", std::ssize(bytes));
  bytes_ += bytes.size();
  while (!bytes.empty()) {
    const auto plain = static_cast<std::size_t>(
        std::find_if_not(bytes.begin(), bytes.end(), is_plain) - bytes.begin());
    const std::size_t count = std::clamp<std::size_t>(plain, 1, 72);
    if (plain == 0) {
      out.op(".byte", static_cast<unsigned char>(bytes.front()));
    } else {
      out.op(".ascii", fmt::format("\"{}\"", bytes.substr(0, count)));
    }
    bytes.remove_prefix(count);
  }
  out.op(".align", 2);
}

std::string Data::text() {
  Listing out = sites_;
  out.comment("Classes: tag, size of an object, name, references in an object; then the methods");
  write_classes(out);

  out.comment("Lists of references: an offset, and the rest of the list");
  for (const auto& [pair, list] : lists_) {
    out.label(label(list));
    out.op(".word", pair.first, label(pair.second));
  }
  out.comment("Places of run-time errors: file, line, column, words");
  for (const std::int32_t number : places_) {
    const ir::Place& place = program_.places[static_cast<std::size_t>(number)];
    out.label(label(ir::Value{ir::Type::Place, false, number}));
    out.op(".word", label(place.file), place.line, place.column, label(place.words));
  }
  out.comment("Constants");
  out.label("rt.success_words");
  out.op(".word", label(program_.success_words));
  for (const std::int32_t i : boxes_) {
    out.label(box_label(i));
    out.op(".word", "Int.class", i);
  }
  for (const std::int32_t number : strings_) {
    const ir::Value string{ir::Type::Ref, false, number};
    write_string(out, label(string), program_.text_of(string));
  }
  out.comment("Arguments that have no register, on their way into a method");
  out.label("rt.arguments");
  out.op(".space", static_cast<std::int64_t>(argument_words_ + 1) * layout::word);
  bytes_ += (out.size() * 4 + argument_words_) * layout::word;
  return out.text();
}

}  // namespace cool::mips
