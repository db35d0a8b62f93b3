#include "codegen/mips/function.h"

#include <fmt/core.h>

#include <algorithm>

namespace cool::mips {

void emit_function(const ir::Program& program, ir::Id id, Data& data, Listing& text) {
  // spim's branches reach 8,192 instructions, and a line makes at most two.
  constexpr std::size_t longest_short = 4000;
  if (count_instructions(program.functions[id]) < longest_short) {
    FunctionEmitter emitter(program, id, data, false);
    if (emitter.size() < longest_short) return emitter.append_to(text);
  }
  FunctionEmitter(program, id, data, true).append_to(text);
}

FunctionEmitter::FunctionEmitter(const ir::Program& program, ir::Id id, Data& data, bool is_long)
    : program_(program),
      f_(program.functions[id]),
      data_(data),
      name_(data.function(id)),
      is_long_(is_long),
      allocator_(program, f_, predecessors_, data, blocks_, [this](Listing& out) {
        if (on_stack_overflow_.empty()) {
          rare_.label(on_stack_overflow_ = name_ + ".overflow");
          rare_.op("j", "rt.stack_overflow");
        }
        out.op("sltu", v1, sp, stack_limit);
        branch(out, !Condition::equal(v1, zero), on_stack_overflow_);
      }) {
  for (ir::Id block = 0; block < f_.blocks.size(); ++block) emit_block(block);
}

void FunctionEmitter::emit_block(ir::Id id) {
  block_ = id;
  allocator_.begin_block(id);
  for (const ir::Instruction& instruction : f_.blocks[id].instructions) {
    if (instruction.op != ir::Op::Jump) quote_source(instruction.line);
    emit(instruction);
  }
  allocator_.end_block();
}

void FunctionEmitter::quote_source(ir::SourceLine line) {
  if (line.source == nullptr || line == std::exchange(quoted_, line)) return;
  std::string_view words = line.source->line_text(line.number);
  words.remove_prefix(std::min(words.find_first_not_of(" \t"), words.size()));
  constexpr std::size_t longest = 90;
  std::string shown;
  for (const char c : words.substr(0, longest)) {  // spim hangs on a comment that is not ASCII
    const bool is_plain = c >= ' ' && c <= '~';
    shown += is_plain ? std::string(1, c) : c == '\t' ? " " : fmt::format("\\x{:02X}", c & 0xFF);
  }
  code().comment(
      fmt::format("line {}: {}{}", line.number, shown, words.size() > longest ? "..." : ""));
}

std::string FunctionEmitter::fresh_label(std::string_view purpose) {
  return fmt::format("{}.{}{}", name_, purpose, ++labels_);
}

void FunctionEmitter::branch(Listing& out, const Condition& condition, const std::string& target) {
  if (!is_long_) return out.branch(condition, target);
  const std::string onward = fresh_label("on");
  out.branch(!condition, onward);
  out.op("j", target);
  out.label(onward);
}

std::size_t FunctionEmitter::size() const {
  std::size_t lines = rare_.size();
  for (const Listing& block : blocks_) lines += block.size() + 2;
  return lines;
}

// For each block, where control really goes: a block that only jumps on is left out.
std::vector<ir::Id> FunctionEmitter::skip_empty_blocks() const {
  std::vector<ir::Id> leads_to(f_.blocks.size());
  for (auto id = static_cast<ir::Id>(f_.blocks.size()); id-- > 0;) {
    const ir::Instruction& exit = f_.blocks[id].exit();
    const bool stays = id == 0 || predecessors_[id].back() >= id || exit.op != ir::Op::Jump ||
                       blocks_[id].size() > 0;
    leads_to[id] = stays ? id : exit.targets[0] < id ? exit.targets[0] : leads_to[exit.targets[0]];
  }
  return leads_to;
}

void FunctionEmitter::append_exit(Listing& text, ir::Id id, ir::Id next,
                                  const std::vector<ir::Id>& leads_to) {
  const std::span<const ir::Id> targets = f_.blocks[id].successors();
  if (targets.empty()) return;
  ir::Id otherwise = leads_to[targets.back()];
  if (targets.size() == 2 && leads_to[targets.front()] == next) {
    branch(text, !conditions_[id], block_label(std::exchange(otherwise, next)));
  } else if (targets.size() == 2) {
    branch(text, conditions_[id], block_label(leads_to[targets.front()]));
  }
  if (otherwise != next) text.op("j", block_label(otherwise));
}

void FunctionEmitter::append_to(Listing& text) {
  const std::vector<ir::Id> leads_to = skip_empty_blocks();
  for (ir::Id id = 0, next = 1; id < f_.blocks.size(); id = next++) {
    while (next < f_.blocks.size() && leads_to[next] != next) ++next;
    text.label(id == 0 ? "\n" + name_ : block_label(id));
    blocks_[id].append_to(text, allocator_.frame_size());
    append_exit(text, id, next, leads_to);
  }
  rare_.append_to(text, 0);

  for (const auto* sites : {&sites_, &rare_sites_}) {
    for (const auto& [return_address, has_frame, references] : *sites) {
      data_.add_site(return_address, has_frame ? allocator_.frame_size() : layout::word,
                     references);
    }
  }
}

}  // namespace cool::mips
