// The data segment: classes, and the constants and lists of references that the code asks for.
//
// Every label holds a dot, so none is an opcode. Those made of Cool's names start with a capital,
// and all others with a small letter.
#pragma once

#include <map>
#include <set>

#include "codegen/ir/program.h"
#include "codegen/mips/listing.h"

namespace cool::mips {

// Offsets, in bytes. runtime/mips/objects.s has the same layout.
namespace layout {
inline constexpr int word = 4;
inline constexpr int class_of_object = 0;
inline constexpr int contents = 4;  // of a box, or a string's length
inline constexpr int bytes_of_string = 8;
inline constexpr int box_size = 8;
inline constexpr int tag_of_class = 0;
inline constexpr int name_of_class = 8;
constexpr std::int64_t field(std::int64_t position) { return 4 + word * position; }
constexpr std::int64_t method(std::int64_t slot) { return 16 + word * slot; }
}  // namespace layout

class DataSegment {
 public:
  explicit DataSegment(const ir::Program& program);

  const std::string& function(ir::FunctionId id) const { return function_labels_[id]; }
  Label class_label(ir::ClassId tag) const { return {program_.classes[tag].name, "class"}; }
  std::uint32_t slot(ir::SelectorId selector) const { return tables_.slot_of_selector[selector]; }

  Label box(ir::Value constant);
  std::string_view characters();  // the runtime's table of one-byte strings
  bool uses_characters() const { return uses_characters_; }
  void load(Listing& code, Register to, ir::Value constant);

  // The stack map of a safepoint: where the collector finds references, as offsets from $sp.
  void add_stack_map(const Label& return_address, std::int64_t frame_size,
                     const std::vector<std::int64_t>& references);
  void need_argument_area(std::size_t words) { argument_words_ = std::max(argument_words_, words); }

  std::size_t stack_map_count() const { return stack_maps_.size(); }

  // The stack maps come first, since they continue the runtime's table, `rt.sites`.
  std::string text();
  std::size_t size_in_bytes() const { return bytes_; }

 private:
  using List = std::size_t;  // 0 is the empty one

  Label label(ir::Value constant);
  List prepend(std::int64_t offset, List rest);
  static Label label(List list);
  void write_classes(Listing& out);
  void write_string(Listing& out, const Label& label, std::string_view bytes);

  const ir::Program& program_;
  ir::MethodTables tables_;
  ir::IdVector<ir::FunctionId, std::string> function_labels_;
  Listing stack_maps_;
  std::set<std::int32_t> strings_;
  std::set<std::int32_t> places_;
  std::set<std::int32_t> boxes_;
  std::map<std::pair<std::int64_t, List>, List> lists_;  // they share their tails
  std::size_t argument_words_ = 0;
  std::size_t bytes_ = 0;
  bool uses_characters_ = false;
};

}  // namespace cool::mips
