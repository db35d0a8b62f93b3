// What an image holds: decoded instructions, initial data, and enough of the source for reports.
#pragma once

#include <optional>

#include "runtime/spim/program/instruction.h"
#include "runtime/spim/spim.h"

namespace cool::spim {

// A byte of one of the files. Its line is worked out only for a message.
struct Place {
  static constexpr Word nowhere = ~Word{0};

  Word file = nowhere;
  Word offset = 0;
};

// Thrown by the assembler, which reports it and skips the rest of the line.
struct LineError {
  std::string message;
};

struct Symbol {
  enum class Kind : std::uint8_t { Undefined, Label, Constant };

  std::string_view name;
  Word value = 0;
  Place place = {};  // of the definition or, until there is one, of the first mention
  Kind kind = Kind::Undefined;
  bool is_global = false;
  bool is_small_data = false;  // within reach of $gp
  bool is_hidden = false;      // local to a file that has ended
};

// A `.word` in a text segment. The code has the instruction that it encodes, if any.
struct TextWord {
  Word index;
  Word value;

  bool operator<(const TextWord& other) const { return index < other.index; }
};

struct Program {
  std::vector<AssemblyFile> files;
  std::vector<Symbol> symbols;  // their names point into the files
  std::string warnings;

  // The user's text and then the kernel's, each ending in Op::Nothing.
  std::vector<Instruction> code;
  std::vector<Place> places;  // one for each of `code`
  Word kernel_start = 0;
  Word kernel_end = 0;
  Word entry = 0;
  std::optional<Word> handler;
  std::vector<TextWord> text_words;  // in order

  Word static_data_address = static_data_base;
  std::string static_data;
  std::string kernel_data;

  Word address_of(Word index) const {
    return index < kernel_start ? text_base + 4 * index
                                : kernel_text_base + 4 * (index - kernel_start);
  }

  std::optional<Word> index_of(Word address) const {
    if (address % 4 != 0) return std::nullopt;
    if (const Word user = (address - text_base) / 4; user < kernel_start) return user;
    const Word kernel = (address - kernel_text_base) / 4;
    if (kernel < kernel_end - kernel_start) return kernel_start + kernel;
    return std::nullopt;
  }

  // As opposed to a `.word` or a gap in the text, which a program may overwrite.
  bool holds_instruction(Word address) const;

  std::string position(Place place) const;  // `FILE:LINE`

  // `FILE:LINE: SEVERITY: TEXT`, and the line itself.
  std::string message(Place place, std::string_view severity, std::string_view text) const;

  // As `label+8`; empty if no label comes before the address in its segment.
  std::string nearest_label(Word address) const;
};

// Source text for a message: short, with its control characters escaped.
std::string excerpt(std::string_view text);

}  // namespace cool::spim
