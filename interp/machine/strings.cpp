// Making strings. Cool has no arrays, so programs grow a string, or peel it, a character at a time.
// For that to take linear time, a long string is a part of a buffer, which may have room to spare
// at both ends.
#include <algorithm>
#include <limits>

#include "interp/machine/machine.h"

namespace cool::interp {
namespace {

const LongString* as_long(Value v) {
  const auto* string = static_cast<const StringObject*>(v.as_object());
  return string->is_short() ? nullptr : static_cast<const LongString*>(string);
}

char* write(std::string_view text, char* to) { return std::copy(text.begin(), text.end(), to); }

}  // namespace

Value Machine::make_string(std::string_view first, std::string_view second, const Expr* e) {
  const std::size_t length = first.size() + second.size();
  if (length == 0) return Value(&short_strings_.back());
  if (length == 1)
    return Value(&short_strings_[static_cast<unsigned char>((first.empty() ? second : first)[0])]);
  if (length > StringObject::longest_short) [[unlikely]]
    return in_new_buffer(first, second, 0, e);

  auto* string =
      static_cast<StringObject*>(allocate(sizeof(StringObject) + length, Contents::Bytes, e));
  string->cls = string_class_;
  string->length = length;
  write(second, write(first, string->bytes()));
  return Value(string);
}

Value Machine::concat_to_long(Value v1, Value v2) {
  const std::string_view first = v1.as_string();
  const std::string_view second = v2.as_string();
  const std::size_t length = first.size() + second.size();
  if (first.empty() || second.empty()) return first.empty() ? v2 : v1;
  if (length > std::numeric_limits<std::int32_t>::max()) fail(ErrorKind::HeapOverflow, nullptr);

  if (const LongString* left = as_long(v1)) {
    StringBuffer& buffer = *left->buffer;
    if (left->start + left->length == buffer.end && second.size() <= buffer.capacity - buffer.end) {
      write(second, buffer.bytes() + buffer.end);
      buffer.end += second.size();
      return part_of(buffer, left->start, length, nullptr);
    }
  }
  if (const LongString* right = as_long(v2)) {
    StringBuffer& buffer = *right->buffer;
    if (right->start == buffer.begin && first.size() <= buffer.begin) {
      buffer.begin -= first.size();
      write(first, buffer.bytes() + buffer.begin);
      return part_of(buffer, buffer.begin, length, nullptr);
    }
  }
  // Growth by large pieces is linear as it is. The room counts toward the heap's limit.
  const bool grows_slowly = std::min(first.size(), second.size()) < length / 8;
  const std::size_t room = std::min<std::size_t>(length / 4, options_.max_heap / 64);
  return in_new_buffer(first, second, grows_slowly ? room : 0, nullptr);
}

// A small part is copied, so that it does not keep a huge buffer alive.
Value Machine::long_substring(Value v, std::size_t position, std::size_t length) {
  const LongString& whole = *as_long(v);
  if (length >= whole.buffer->capacity / 4)
    return part_of(*whole.buffer, whole.start + position, length, nullptr);
  return make_string({v.as_string().data() + position, length}, "", nullptr);
}

Value Machine::in_new_buffer(std::string_view first, std::string_view second,
                             std::size_t room_at_each_end, const Expr* e) {
  const std::size_t length = first.size() + second.size();
  if (length > std::numeric_limits<std::int32_t>::max()) fail(ErrorKind::HeapOverflow, e);
  const std::size_t capacity = length + 2 * room_at_each_end;
  newest_buffer_ =
      static_cast<StringBuffer*>(allocate(sizeof(StringBuffer) + capacity, Contents::Bytes, e));
  *newest_buffer_ = {capacity, room_at_each_end, room_at_each_end + length};
  write(second, write(first, newest_buffer_->bytes() + room_at_each_end));
  const Value string = part_of(*newest_buffer_, room_at_each_end, length, e);
  newest_buffer_ = nullptr;
  return string;
}

Value Machine::part_of(StringBuffer& buffer, std::size_t start, std::size_t length, const Expr* e) {
  auto* string = static_cast<LongString*>(allocate(sizeof(LongString), Contents::Values, e));
  *string = {{{string_class_}, length}, &buffer, start};
  return Value(string);
}

}  // namespace cool::interp
