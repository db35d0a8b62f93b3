#include "codegen/mips/data_segment.h"

#include <fmt/core.h>

namespace cool::mips {
namespace {

// Assemblers differ on escapes, so every other byte is written as a number.
bool is_plain(char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; }

std::string box_label(std::int32_t i) {
  return i < 0 ? fmt::format("int.minus{}", -std::int64_t{i}) : fmt::format("int.{}", i);
}

}  // namespace

// The courses' trap handlers define `Object.copy` and the like, so ours need other names.
std::string DataSegment::function(ir::FunctionId id) const {
  const std::string& name = program_.functions[id].name;
  return name.starts_with("Object.") || name.starts_with("IO.") ? "basic." + name : name;
}

std::string DataSegment::box(ir::Value constant) {
  if (constant.type == ir::Type::Bool) return constant.number != 0 ? "rt.true" : "rt.false";
  boxes_.insert(constant.number);
  return box_label(constant.number);
}

std::string DataSegment::label(ir::Value constant) {
  if (constant.type == ir::Type::Place) {
    places_.insert(constant.number);
    return fmt::format("place.{}", constant.number);
  }
  strings_.insert(constant.number);
  return fmt::format("string.{}", constant.number);
}

void DataSegment::load(Listing& code, Register to, ir::Value constant) {
  if (constant.is_string() || constant.type == ir::Type::Place) {
    code.op("la", to, label(constant));
  } else {
    code.op("li", to, constant.number);
  }
}

// Lists are hash-consed: equal ones get the same number, and are written once.
auto DataSegment::prepend(std::int64_t offset, List rest) -> List {
  return lists_.try_emplace({offset, rest}, lists_.size() + 1).first->second;
}

std::string DataSegment::label(List list) {
  return list == 0 ? "0" : "refs." + std::to_string(list);
}

void DataSegment::add_stack_map(const std::string& return_address, std::int64_t frame_size,
                                const std::vector<std::int64_t>& references) {
  List list = 0;
  for (const std::int64_t offset : references) list = prepend(offset, list);
  stack_maps_.op(".word", return_address, frame_size, label(list));
}

void DataSegment::write_classes(Listing& out) {
  ir::IdVector<ir::ClassId, List> references;
  for (const ir::ClassId tag : program_.classes.ids()) {
    const ir::Class& C = program_.classes[tag];
    List list = C.parent ? references[*C.parent] : 0;
    for (const ir::FieldId id : C.own_fields) {
      const ir::Field& field = program_.fields[id];
      if (field.type == ir::Type::Ref) list = prepend(layout::field(field.position), list);
    }
    references.push_back(list);
    if (!C.is_instantiated) continue;

    std::int64_t size = layout::field(C.field_count);
    if (tag == program_.int_class || tag == program_.bool_class) size = layout::box_size;
    if (tag == program_.string_class) size = 0;  // the collector works it out from the length
    out.label(class_label(tag));
    out.op(".word", tag.index, size, class_label(tag) + ".name", label(list));
    for (const ir::FunctionId id : tables_.functions_of_class[tag]) {
      out.op(".word", program_.functions[id].blocks.empty() ? "0" : function(id));
    }
    write_string(out, class_label(tag) + ".name", C.name);
  }
}

void DataSegment::write_string(Listing& out, const std::string& label, std::string_view bytes) {
  out.label(label);
  out.op(".word", "String.class", std::ssize(bytes));
  bytes_ += bytes.size();
  while (!bytes.empty()) {
    const auto plain =
        static_cast<std::size_t>(std::ranges::find_if_not(bytes, is_plain) - bytes.begin());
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

std::string DataSegment::text() {
  Listing out = stack_maps_;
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
    out.label(label(ir::Value::Constant(ir::Type::Place, number)));
    out.op(".word", label(place.file), place.line, place.column, label(place.message));
  }
  out.comment("Constants");
  out.label("rt.success_words");
  out.op(".word", label(program_.success_message));
  for (const std::int32_t i : boxes_) {
    out.label(box_label(i));
    out.op(".word", "Int.class", i);
  }
  for (const std::int32_t number : strings_) {
    const ir::Value string = ir::Value::Constant(ir::Type::Ref, number);
    write_string(out, label(string), program_.text_of(string));
  }
  out.comment("Arguments that have no register, on their way into a method");
  out.label("rt.arguments");
  out.op(".space", static_cast<std::int64_t>(argument_words_ + 1) * layout::word);
  // An upper bound will do: no line has more than four words.
  bytes_ += (out.size() * 4 + argument_words_) * layout::word;
  return out.text();
}

}  // namespace cool::mips
