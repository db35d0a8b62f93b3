// Segments, labels and linking.
#include "runtime/spim/builder.h"

#include <fmt/core.h>

#include <algorithm>

#include "runtime/spim/scanner.h"

namespace cool::spim {
namespace {

constexpr Word largest_text = 64 << 20;
constexpr Word largest_static_data = 256 << 20;
constexpr Word mips1_handler = 0x80000080;
constexpr Word mips32_handler = 0x80000180;

// spim keeps a branch's distance in 16 bits of bytes, where the real machine counts words.
constexpr SignedWord branch_reach = 1 << 15;

Word part_of(Word address, Use use) {
  switch (use) {
    case Use::High: return address & 0xffff0000;
    case Use::Low: return address & 0xffff;
    case Use::HighBeforeOffset: return (address + 0x8000) & 0xffff0000;
    case Use::Offset: return static_cast<Word>(static_cast<std::int16_t>(address));
    case Use::Whole:
    case Use::Branch:
    case Use::Jump: break;
  }
  return address;
}

void put_little_endian(char* bytes, Word value, Word size) {
  for (Word i = 0; i < size; ++i) bytes[i] = static_cast<char>(value >> (8 * i));
}

}  // namespace

Builder::Builder(Program& program) : symbols(program.symbols), program_(program) {
  std::size_t source_size = 0;
  for (const AssemblyFile& file : program.files) source_size += file.text.size();
  constexpr std::size_t usual_bytes_per_instruction = 16;
  user_text_.code.reserve(source_size / usual_bytes_per_instruction);
  user_text_.places.reserve(source_size / usual_bytes_per_instruction);
}

void Builder::switch_to(Segment segment, std::optional<Word> address) {
  segment_ = segment;
  fresh_labels_.clear();
  if (!address) return;
  const Word base = in_text() ? text().base : data().base;
  const Word size = in_text() ? largest_text : largest_static_data;
  const Word offset = *address - base;
  if (segment == Segment::Data && *address >= data_base && *address < user_data_.base) {
    // The room below the usual start is seldom used, so it is not there until it is asked for.
    const Word room = user_data_.base - data_base;
    user_data_.bytes.insert(0, room, '\0');
    user_data_.base = program_.static_data_address = data_base;
    user_data_.next = *address - data_base;
    return;
  }
  if (offset >= size) {
    throw LineError{
        fmt::format("this segment lies between {:#010x} and {:#010x}", base, base + size)};
  }
  if (in_text() && offset % 4 != 0) throw LineError{"text starts at a multiple of 4"};
  if (in_text()) text().next = offset / 4;
  if (!in_text()) data().next = offset;
  if (*address == mips32_handler) has_mips32_handler_ = true;
}

void Builder::define(SymbolId id, Symbol::Kind kind, Word value) {
  Symbol& symbol = symbols[id];
  const bool is_reassigned = kind == Symbol::Kind::Constant && symbol.kind == kind;
  if (symbol.kind != Symbol::Kind::Undefined && !is_reassigned) {
    throw LineError{fmt::format("`{}` is already defined, at {}", printable(symbol.name),
                                program_.position(symbol.place))};
  }
  symbol.kind = kind;
  symbol.value = value;
  symbol.place = place;
}

void Builder::define_label(SymbolId id) {
  define(id, Symbol::Kind::Label,
         in_text() ? text().base + 4 * text().next : data().base + data().next);
  if (!in_text()) fresh_labels_.push_back(id);
}

void Builder::define_extern(SymbolId id, Word size) {
  symbols[id].is_global = true;
  if (symbols[id].kind != Symbol::Kind::Undefined) return;
  if (size > static_data_base - next_extern_)
    throw LineError{"the `.extern` data are larger than the 64 KiB around $gp"};
  define(id, Symbol::Kind::Label, next_extern_);
  symbols[id].is_extern = true;
  next_extern_ += size;
}

void Builder::emit(Op op, Register d, Register s, Register t, Word constant) {
  if (!in_text()) throw LineError{"an instruction in a data segment; put `.text` before it"};
  Text& into = text();
  const Instruction instruction{op, d == reg::zero ? reg::discard : d, s, t, constant};
  if (into.next != into.code.size()) {
    into.code.resize(std::max<std::size_t>(into.code.size(), into.next + 1));
    into.places.resize(into.code.size());
    if (into.code[into.next].op != Op::Nothing) {
      throw LineError{"this address already holds the instruction at " +
                      program_.position(into.places[into.next])};
    }
    into.code[into.next] = instruction;
    into.places[into.next] = place;
  } else {
    if (into.next >= largest_text / 4) throw LineError{"the text is larger than 64 MiB"};
    into.code.push_back(instruction);
    into.places.push_back(place);
  }
  ++into.next;
}

void Builder::emit(Op op, Register d, Register s, Register t, Use use, Value value) {
  emit(op, d, s, t, part_of(value.number, use));
  if (value.label || use == Use::Branch) fixups_.push_back({segment_, text().next - 1, use, value});
}

void Builder::emit_skip(Op op, Register s, Register t, Word count) {
  emit(op, reg::zero, s, t, Use::Branch, {text().base + 4 * (text().next + 1 + count)});
}

char* Builder::claim(Word size) {
  if (in_text()) throw LineError{"data in a text segment; put `.data` before it"};
  Data& into = data();
  if (size > largest_static_data - into.next)
    throw LineError{"the static data are larger than 256 MiB"};
  into.next += size;
  if (into.next > into.bytes.size()) into.bytes.resize(into.next);
  return into.bytes.data() + (into.next - size);
}

void Builder::align(Word size) {
  if (in_text()) return;
  const Word padding = (0 - (data().base + data().next)) & (size - 1);
  if (padding == 0) return;
  claim(padding);
  for (const SymbolId label : fresh_labels_) symbols[label].value += padding;
}

void Builder::emit_datum(Value value, Word size) {
  if (in_text() && size == 4)
    return emit(Op::DataWord, reg::zero, reg::zero, reg::zero, Use::Whole, value);
  put_little_endian(claim(size), value.number, size);
  if (value.label)
    fixups_.push_back({segment_, data().base + data().next - size, Use::Whole, value});
  fresh_labels_.clear();
}

void Builder::emit_bytes(std::string_view bytes) {
  std::copy(bytes.begin(), bytes.end(), claim(static_cast<Word>(bytes.size())));
  fresh_labels_.clear();
}

void Builder::emit_space(Word size) {
  claim(size);
  fresh_labels_.clear();
}

void Builder::join_texts() {
  program_.code = std::move(user_text_.code);
  program_.places = std::move(user_text_.places);
  const auto end_segment = [&] {
    // Running off the end is reported at the last instruction.
    program_.code.emplace_back();
    program_.places.push_back(program_.places.empty() ? Place{} : program_.places.back());
    return static_cast<Word>(program_.code.size());
  };
  program_.kernel_start = end_segment();
  program_.code.insert(program_.code.end(), kernel_text_.code.begin(), kernel_text_.code.end());
  program_.places.insert(program_.places.end(), kernel_text_.places.begin(),
                         kernel_text_.places.end());
  program_.kernel_end = end_segment();

  for (const Word address : {mips32_handler, mips1_handler}) {
    const std::optional<Word> index = program_.index_of(address);
    if (!index || program_.code[*index].op == Op::Nothing) continue;
    // A long handler at the older address runs on over the newer one.
    if (address == mips32_handler || !has_mips32_handler_) program_.handler = index;
  }
}

void Builder::fix_instruction(Word index, Use use, Word address) {
  Word constant = part_of(address, use);
  if (use == Use::Branch || use == Use::Jump) {
    const std::optional<Word> target = program_.index_of(address);
    const auto distance = static_cast<SignedWord>(address - program_.address_of(index));
    const bool is_near = distance >= -branch_reach && distance < branch_reach;
    constant = static_cast<Word>(program_.code.size());
    if (target && (is_near || use == Use::Jump)) {
      constant = *target;
    } else {
      // It is a fault only if it is taken, so it goes to a pair that says from where and whither.
      program_.code.push_back({.op = Op::OutOfReach, .constant = index});
      program_.code.push_back({.op = Op::DataWord, .constant = address});
      program_.places.resize(program_.code.size());
    }
  }
  program_.code[index].constant = constant;
}

void Builder::warn_of_undefined_labels(std::vector<SymbolId> undefined) {
  constexpr std::size_t most_warnings = 20;
  std::sort(undefined.begin(), undefined.end());
  undefined.erase(std::unique(undefined.begin(), undefined.end()), undefined.end());
  undefined.resize(std::min(undefined.size(), most_warnings));
  for (const SymbolId id : undefined) {
    program_.warnings += program_.message(symbols[id].place, "warning",
                                          "`" + printable(symbols[id].name) + "` is never defined");
  }
}

void Builder::link() {
  join_texts();
  std::vector<SymbolId> undefined;
  for (const auto& [segment, position, use, value] : fixups_) {
    const Word address = value.number + (value.label ? symbols[*value.label].value : 0);
    const bool is_undefined = value.label && symbols[*value.label].kind == Symbol::Kind::Undefined;
    if (is_undefined) undefined.push_back(*value.label);
    if (segment == Segment::Data || segment == Segment::KernelData) {
      const Data& in = segment == Segment::Data ? user_data_ : kernel_data_;
      put_little_endian(&in.bytes[position - in.base], address, 4);
      continue;
    }
    const Word index = position + (segment == Segment::Text ? 0 : program_.kernel_start);
    if (is_undefined && use != Use::Whole) {
      program_.code[index] = {.op = Op::Undefined, .constant = *value.label};
    } else {
      fix_instruction(index, use, address);
    }
  }
  warn_of_undefined_labels(std::move(undefined));
}

}  // namespace cool::spim
