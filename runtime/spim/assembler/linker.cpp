// The builder's last step: joins the texts, and fills in the uses of labels.
#include <fmt/core.h>

#include <algorithm>

#include "runtime/spim/assembler/builder.h"
#include "runtime/spim/program/machine_code.h"

namespace cool::spim {
namespace {

// spim keeps a branch's distance in 16 bits of bytes, where the real machine counts words.
constexpr SignedWord branch_reach = 1 << 15;

}  // namespace

void Builder::link() {
  define_missing_externs();
  drop_overwritten_fixups();
  join_texts();
  for (const Fixup& fixup : fixups_) {
    if (fixup.segment == Segment::Text || fixup.segment == Segment::KernelText) {
      fix_text(fixup);
    } else {
      put_little_endian(data_at(fixup.segment, fixup.position), address_of(fixup.value),
                        fixup.size);
    }
  }
  for (auto [fixup, instruction] : instructions_in_data_) {
    if (fixup.value.label) instruction.constant = part_of(address_of(fixup.value), fixup.use);
    put_little_endian(data_at(fixup.segment, fixup.position), encode(instruction, fixup.position),
                      4);
  }
  std::sort(program_.text_words.begin(), program_.text_words.end());
  warn_of_undefined_labels();
}

// spim leaves those of more than 8 bytes for another file to define.
void Builder::define_missing_externs() {
  if (large_externs_.empty()) return;
  std::set<std::optional<SymbolId>> used;
  for (const Fixup& fixup : fixups_) used.insert(fixup.value.label);
  for (const auto& [id, size] : large_externs_) {
    const Symbol& symbol = symbols[id];
    if (symbol.kind != Symbol::Kind::Undefined || !used.contains(id)) continue;
    place = symbol.place;
    if (!define_small_data(id, size)) continue;
    warnings_.spim_rejects(
        symbol.place,
        fmt::format("`{}` as undefined: only an `.extern` of 1 to 8 bytes defines its label",
                    excerpt(symbol.name)));
  }
}

void Builder::drop_overwritten_fixups() {
  if (overwritten_.empty()) return;
  std::vector<Fixup> kept;
  for (std::size_t n = 0; n < fixups_.size(); ++n) {
    const auto found = overwritten_.find({fixups_[n].segment, fixups_[n].position});
    if (found == overwritten_.end() || n >= found->second) kept.push_back(fixups_[n]);
  }
  fixups_ = std::move(kept);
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

void Builder::fix_text(const Fixup& fixup) {
  const std::optional<SymbolId> label = fixup.value.label;
  const Word index = fixup.position + (fixup.segment == Segment::Text ? 0 : program_.kernel_start);
  const Word address = address_of(fixup.value);
  if (fixup.use == Use::Whole) return fix_text_word(index, address);
  if (label && symbols[*label].kind == Symbol::Kind::Undefined) {
    program_.code[index] = {.op = Op::Undefined, .constant = *label};
    return;
  }
  if (fixup.use == Use::Jump && address >> 28 != program_.address_of(index) >> 28)
    warnings_.spim_rejects(program_.places[index], "a jump to a label in another segment");
  fix_instruction(index, fixup.use, address);
}

// It can be loaded, and also run if it spells an instruction.
void Builder::fix_text_word(Word index, Word word) {
  program_.text_words.push_back({index, word});
  const std::optional<Instruction> spelled = decode(word, program_.address_of(index));
  program_.code[index] = spelled.value_or(Instruction{.op = Op::DataWord, .constant = word});
  if (!spelled || !has_target(spelled->op)) return;
  const bool is_jump = spelled->op == Op::J || spelled->op == Op::Jal;
  fix_instruction(index, is_jump ? Use::Jump : Use::Branch, spelled->constant);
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

Word Builder::address_of(Value value) {
  if (!value.label) return value.number;
  if (symbols[*value.label].kind == Symbol::Kind::Undefined) undefined_.insert(*value.label);
  return symbols[*value.label].value + value.number;
}

char* Builder::data_at(Segment segment, Word address) {
  const Data& in = segment == Segment::Data ? user_data_ : kernel_data_;
  return &in.bytes[address - in.base];
}

void Builder::warn_of_undefined_labels() {
  for (const SymbolId id : undefined_)
    warnings_.add(symbols[id].place, "`" + excerpt(symbols[id].name) + "` is never defined");
}

}  // namespace cool::spim
