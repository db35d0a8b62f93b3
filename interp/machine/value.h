// Cool values (manual, 13.2) in one machine word. Int and Bool objects cannot change, so they are
// held in the word itself; any other value is a pointer, and void is the null pointer.
#pragma once

#include <cstdint>
#include <string_view>

namespace cool::interp {

struct RuntimeClass;
struct Object;
struct StringObject;

class Value {
 public:
  // A value as a scalar. g++ makes no tail call of a function that returns a class.
  enum class Word : std::uint64_t {};

  Value() = default;
  explicit Value(Word word) : bits_(static_cast<std::uint64_t>(word)) {}
  explicit Value(const Object* object) : bits_(reinterpret_cast<std::uintptr_t>(object)) {}

  static constexpr Value Void() { return Value(0, 0); }
  static constexpr Value Int(std::int32_t i) {
    return Value(static_cast<std::uint32_t>(i), int_tag);
  }
  static constexpr Value Bool(bool b) { return Value(b ? 1 : 0, bool_tag); }

  bool is_void() const { return bits_ == 0; }
  bool is_int() const { return (bits_ & int_tag) != 0; }
  bool is_bool() const { return (bits_ & bool_tag) != 0; }
  bool is_pointer() const { return (bits_ & (int_tag | bool_tag)) == 0; }  // void too

  std::int32_t as_int() const { return static_cast<std::int32_t>(bits_ >> 32); }
  bool as_bool() const { return bits_ != bool_tag; }
  Object* as_object() const {
    return reinterpret_cast<Object*>(static_cast<std::uintptr_t>(bits_));
  }
  std::string_view as_string() const;
  Word as_word() const { return Word{bits_}; }

  // The same object. Cool's `=` is `equal`, in operators.h.
  bool operator==(const Value&) const = default;

 private:
  static constexpr std::uint32_t int_tag = 1;
  static constexpr std::uint32_t bool_tag = 2;

  constexpr Value(std::uint32_t payload, std::uint32_t tag)
      : bits_(std::uint64_t{payload} << 32 | tag) {}

  std::uint64_t bits_;
};

// A location is the address of a cell that holds a value.
using Location = Value*;

// X(a1 = l1, ..., an = ln): the n cells follow the class.
struct alignas(Value) Object {
  const RuntimeClass* cls;

  Location attributes() { return reinterpret_cast<Location>(this + 1); }
};

// String(l, s). The bytes of a short one follow its length; any other is a LongString.
struct StringObject : Object {
  static constexpr std::size_t longest_short = 240;

  std::size_t length;

  bool is_short() const { return length <= longest_short; }
  char* bytes() { return reinterpret_cast<char*>(this + 1); }
};

// Bytes that long strings share. Those from `begin` to `end` are in use, and never change.
struct StringBuffer {
  std::size_t capacity;
  std::size_t begin;
  std::size_t end;

  char* bytes() { return reinterpret_cast<char*>(this + 1); }
};

struct LongString : StringObject {
  StringBuffer* buffer;
  std::size_t start;
};

inline std::string_view Value::as_string() const {
  auto* string = static_cast<StringObject*>(as_object());
  if (string->is_short()) [[likely]]
    return {string->bytes(), string->length};
  const auto* part = static_cast<const LongString*>(string);
  return {part->buffer->bytes() + part->start, part->length};
}

}  // namespace cool::interp
