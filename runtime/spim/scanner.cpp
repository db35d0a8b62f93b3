// The tokens of spim's dialect.
#include "runtime/spim/scanner.h"

#include <fmt/core.h>

#include <charconv>
#include <cstring>

#include "runtime/spim/program.h"

namespace cool::spim {
namespace {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_blank(char c) {
  return c == ' ' || c == '\t' || c == ',' || c == '\r' || c == '\f';
}

bool is_in_name(char c) {
  static constexpr auto table = [] {
    std::array<bool, 256> is_member{};
    for (const char member : std::string_view("0123456789_.$")) is_member[member] = true;
    for (int letter = 0; letter < 26; ++letter)
      is_member['a' + letter] = is_member['A' + letter] = true;
    return is_member;
  }();
  return table[static_cast<unsigned char>(c)];
}

// Of a name without its `$`.
std::optional<Word> register_number(std::string_view name) {
  if (name == "zero") return reg::zero;
  if (name == "kt0" || name == "kt1") return 26 + name[2] - '0';
  if (name.size() == 1 && is_digit(name[0])) return name[0] - '0';
  if (name.size() != 2) return std::nullopt;

  constexpr auto key = [](char first, char second) { return first * 128 + second; };
  static constexpr auto numbers_plus_one = [key] {
    std::array<Register, 128 * 128> table{};
    for (Register number = 1; number < 32; ++number) {
      table[key(register_names[number][0], register_names[number][1])] = number + 1;
      if (number < 10) continue;
      table[key(static_cast<char>('0' + number / 10), static_cast<char>('0' + number % 10))] =
          number + 1;
    }
    table[key('s', '8')] = table[key('f', 'p')];
    return table;
  }();
  const Word found = numbers_plus_one[key(name[0], name[1])];
  return found == 0 ? std::nullopt : std::optional(found - 1);
}

// Takes exactly `count` digits from the front of `rest`.
char escaped_code(std::string_view& rest, std::size_t count, int base, const char* complaint) {
  const std::string_view digits = rest.substr(0, count);
  unsigned code = 0;
  const char* end = std::from_chars(digits.begin(), digits.end(), code, base).ptr;
  if (static_cast<std::size_t>(end - digits.begin()) != count) throw LineError{complaint};
  rest.remove_prefix(count);
  return static_cast<char>(code);
}

}  // namespace

void Scanner::advance() {
  const char* next = next_;
  while (is_blank(*next)) ++next;
  next_ = next;
  if (*next == '#') skip_to_line_end();
  token_start_ = next_;
  token_.kind = scan();
  token_.text = {token_start_, next_};
}

Token::Kind Scanner::scan() {
  const char c = *next_;
  if (is_digit(c) || (c == '-' && is_digit(next_[1]))) {
    scan_number();
    return Token::Kind::Number;
  }
  if (is_in_name(c)) return scan_name();
  if (next_ == end_) return Token::Kind::EndOfFile;
  ++next_;
  switch (c) {
    case '\n':
    case ';': return Token::Kind::EndOfLine;
    case '"': scan_string(); return Token::Kind::String;
    case '\'': scan_character(); return Token::Kind::Number;
    default: break;
  }
  while ((*next_ & 0xC0) == 0x80) ++next_;  // so that a message shows a whole character
  return Token::Kind::Mark;
}

Token::Kind Scanner::scan_name() {
  const char* next = next_;
  while (is_in_name(*next)) ++next;
  next_ = next;
  if (*token_start_ != '$') return Token::Kind::Name;
  const std::optional<Word> number = register_number({token_start_ + 1, next});
  token_.value = number.value_or(0);
  return number ? Token::Kind::Register : Token::Kind::Name;
}

void Scanner::scan_number() {
  const bool is_negative = *next_ == '-';
  const char* digits = next_ + (is_negative ? 1 : 0);
  const bool is_hexadecimal = digits[0] == '0' && digits[1] == 'x';
  Word size = 0;
  const auto [end, error] = is_hexadecimal ? std::from_chars(digits + 2, end_, size, 16)
                                           : std::from_chars(digits, end_, size);
  for (next_ = end; is_in_name(*next_);) ++next_;
  if (error != std::errc() || next_ != end) {
    throw LineError{
        fmt::format("`{}` is not a whole number of 32 bits", printable({token_start_, next_}))};
  }
  token_.value = is_negative ? 0 - size : size;
}

void Scanner::scan_character() {
  const bool is_escape = *next_ == '\\';
  const char* last = next_ + (is_escape ? 1 : 0);
  if (last == end_ || *last == '\n' || last[1] != '\'')
    throw LineError{"a character constant is one character between single quotes"};
  token_.value = static_cast<unsigned char>(*last);
  if (is_escape && *last == 'n') token_.value = '\n';
  if (is_escape && *last == 't') token_.value = '\t';
  if (is_escape && *last == '0') token_.value = 0;
  next_ = last + 2;
}

void Scanner::scan_string() {
  for (; *next_ != '"'; ++next_) {
    if (*next_ == '\\') ++next_;
    if (next_ == end_ || *next_ == '\n') throw LineError{"this string is never closed"};
  }
  ++next_;
}

void Scanner::skip_to_line_end() {
  const void* newline = std::memchr(next_, '\n', static_cast<std::size_t>(end_ - next_));
  next_ = newline != nullptr ? static_cast<const char*>(newline) : end_;
}

void Scanner::abandon_line() {
  next_ = token_start_;
  skip_to_line_end();
  advance();
}

void Scanner::expected(std::string_view what) const {
  throw LineError{
      fmt::format("expected {}, found {}", what,
                  token_.ends_line() ? "the end of the line" : "`" + printable(token_.text) + "`")};
}

std::string unescaped(std::string_view literal) {
  std::string bytes;
  for (std::string_view rest = literal.substr(1, literal.size() - 2); !rest.empty();) {
    char c = rest[0];
    rest.remove_prefix(1);
    // Before any other character, even another backslash, spim keeps the backslash.
    const char escape = c == '\\' && !rest.empty() ? rest[0] : ' ';
    if (escape == 'n' || escape == 't' || escape == '"') {
      c = escape == 'n' ? '\n' : escape == 't' ? '\t' : '"';
      rest.remove_prefix(1);
    } else if (escape == 'X') {
      rest.remove_prefix(1);
      c = escaped_code(rest, 2, 16, "`\\X` takes two hexadecimal digits");
    } else if (escape == '0') {
      c = escaped_code(rest, 3, 8, "an octal escape has three digits, as in `\\012`");
    } else if (escape >= '1' && escape <= '3') {
      throw LineError{"spim misreads octal escapes above `\\077`; use `.byte`"};
    }
    bytes += c;
  }
  return bytes;
}

}  // namespace cool::spim
