// Files, statements and operands.
#include "runtime/spim/assembler.h"

#include <fmt/core.h>

namespace cool::spim {
namespace {

constexpr std::size_t most_errors = 20;

// As long as spim's, six instructions before `main` and three after, so that addresses and counts
// are the same.
constexpr std::string_view start_up = R"(
__start.default:
	lw $a0, 0($sp)     # no arguments,
	addiu $a1, $sp, 4  # so argv is empty,
	addiu $a2, $sp, 8  # and so is the environment
	nop
	nop
	jal main
	nop
	li $v0, 10
	syscall
)";

Word entry_index(const Program& program, const Symbol& entry) {
  const std::optional<Word> index = program.index_of(entry.value);
  if (entry.kind == Symbol::Kind::Label && index) return *index;
  if (entry.kind != Symbol::Kind::Undefined) {
    throw AssemblyError(program.message(entry.place, "error",
                                        fmt::format("`{}` is not in a text segment", entry.name)));
  }
  throw AssemblyError(fmt::format(
      "{}:1: error: there is no label `{}` to start at{}\n", program.files.back().name, entry.name,
      entry.name == "main" ? "; if a trap file starts this program, name it with -trap_file" : ""));
}

}  // namespace

Image assemble(std::vector<AssemblyFile> files, AssemblyOptions options) {
  if (files.empty()) throw AssemblyError("error: there is no file to assemble\n");
  const auto program = std::make_shared<Program>();
  if (!options.has_trap_file) files.insert(files.begin(), {"<start-up>", std::string(start_up)});
  program->files = std::move(files);

  Builder out(*program);
  const SymbolId entry = out.symbols.find(options.has_trap_file ? "__start" : "main", {});
  std::vector<std::string> errors;
  for (Word file = 0; file < program->files.size(); ++file)
    Assembler(*program, out, file).read_file(errors);
  if (!errors.empty()) {
    std::string all;
    for (const std::string& error : errors) all += error;
    throw AssemblyError(all);
  }
  out.link();
  const Word first = entry_index(*program, out.symbols[entry]);
  program->entry = options.has_trap_file ? first : 0;
  return Image(program);
}

void Assembler::read_file(std::vector<std::string>& errors) {
  out_.switch_to(Segment::Text, {});
  while (!at(Token::Kind::EndOfFile) && errors.size() <= most_errors) {
    try {
      in_.advance();
      statement();
      if (!in_.token().ends_line()) in_.expected("the end of the line");
    } catch (const LineError& error) {
      errors.push_back(program_.message(
          here(), "error", errors.size() < most_errors ? error.message : "too many errors"));
      in_.abandon_line();
    }
  }
  out_.symbols.hide_locals();
}

// statement ::= [name `:`]* [name `=` number | directive | instruction]
void Assembler::statement() {
  while (!in_.token().ends_line()) {
    if (!at(Token::Kind::Name)) in_.expected("a label, an instruction or a directive");
    out_.place = here();
    const std::string_view word = in_.token().text;
    const Mnemonic* mnemonic = find_mnemonic(word);
    in_.advance();
    if (!in_.token().is(':') && !in_.token().is('=')) {
      if (mnemonic != nullptr) return instruction(*mnemonic);
      if (word[0] == '.') return directive(word);
      const bool is_float = word.ends_with(".s") || word.ends_with(".d") || word.ends_with("c1");
      throw LineError{fmt::format("unknown instruction `{}`{}", printable(word),
                                  is_float ? "; floating point is not simulated" : "")};
    }
    if (mnemonic != nullptr)
      throw LineError{fmt::format("`{}` is an instruction, so it cannot be a label", word)};
    const SymbolId id = out_.symbols.find(word, out_.place);
    if (in_.accept('=')) return out_.define(id, Symbol::Kind::Constant, number());
    out_.define_label(id);
    in_.advance();
  }
}

Register Assembler::any_register() {
  if (!at(Token::Kind::Register)) in_.expected("a register");
  const auto found = static_cast<Register>(in_.token().value);
  in_.advance();
  return found;
}

Register Assembler::general_register() {
  const Register found = any_register();
  if (found == reg::at && !may_use_at_)
    throw LineError{"$at is reserved for the assembler; put `.set noat` before this"};
  return found;
}

SymbolId Assembler::name() {
  if (!at(Token::Kind::Name)) in_.expected("a label");
  const SymbolId id = out_.symbols.find(in_.token().text, here());
  in_.advance();
  return id;
}

bool Assembler::at_number() {
  if (!at(Token::Kind::Name)) return at(Token::Kind::Number);
  return out_.symbols[out_.symbols.find(in_.token().text, here())].kind == Symbol::Kind::Constant;
}

// term ::= integer | character | the name of a constant
Word Assembler::term() {
  if (!at_number()) in_.expected("a number");
  if (at(Token::Kind::Name)) return out_.symbols[name()].value;
  const Word value = in_.token().value;
  in_.advance();
  return value;
}

// number ::= term [`+` term | negative integer]
Word Assembler::number() {
  const Word first = term();
  const bool goes_on = in_.accept('+') || (at(Token::Kind::Number) && in_.token().text[0] == '-');
  return goes_on ? first + term() : first;
}

Word Assembler::number_between(SignedWord least, SignedWord most) {
  const auto value = static_cast<SignedWord>(number());
  if (value < least || value > most)
    throw LineError{fmt::format("{} is out of range ({} to {})", value, least, most)};
  return static_cast<Word>(value);
}

// operand ::= register | number
Operand Assembler::operand() {
  if (at(Token::Kind::Register)) return {general_register()};
  if (!at_number()) in_.expected("a register or a number");
  return {{}, number()};
}

Value Assembler::label() { return {0, name()}; }

// address ::= [number | name [`+` number | `-` number]] [`(` register `)`], but not nothing
Address Assembler::address() {
  Address found;
  if (at_number()) {
    found.value.number = number();
  } else if (at(Token::Kind::Name)) {
    found.value = label();
    if (in_.accept('+')) {
      found.value.number = number();
    } else if (in_.accept('-')) {
      found.value.number = 0 - number();
    }
  } else if (!in_.token().is('(')) {
    in_.expected("an address");
  }
  if (in_.accept('(')) {
    found.base = general_register();
    if (!in_.accept(')')) in_.expected("`)`");
  }
  return found;
}

}  // namespace cool::spim
