// ---- Runtime: strings ----
//
// Programs grow and peel strings a character at a time. So that this is linear, `concat` writes
// into the free end of a long operand's buffer, and a large `substr` shares the buffer.

static STRING_OF(4) one_byte_strings[256];

// For a few bytes a call of memcpy costs more than the copying.
INLINE void copy_bytes(char* to, const char* from, size_t count) {
  if (count > 16) {
    memcpy(to, from, count);
  } else if (count >= 8) {
    memcpy(to, from, 8);
    memcpy(to + count - 8, from + count - 8, 8);
  } else if (count >= 4) {
    memcpy(to, from, 4);
    memcpy(to + count - 4, from + count - 4, 4);
  } else if (count > 0) {
    to[0] = from[0];
    to[count / 2] = from[count / 2];
    to[count - 1] = from[count - 1];
  }
}

INLINE Object* new_short_string(size_t length, Root* roots) {
  Object* string = allocate(&class_String, STRING_HEADER + length, roots);
  LENGTH(string) = (int32_t)length;
  return string;
}

static Object* new_slice(Buffer* buffer, size_t offset, size_t length, Root* roots) {
  roots[0] = (Root)buffer;
  Slice* slice = (Slice*)allocate(&class_String, sizeof(Slice), roots + 1);
  slice->length = (int32_t)length;
  slice->offset = (uint32_t)offset;
  slice->buffer = buffer;
  return &slice->head;
}

// Its bytes are still to be written. `margin` bytes are left free on each side.
static Object* new_string(size_t length, size_t margin, Root* roots) {
  if (length <= LONGEST_SHORT_STRING) return new_short_string(length, roots);
  if (length > INT32_MAX) reach_limit("heap");
  const size_t size = margin + length + margin;
  Buffer* buffer = allocate_slowly((sizeof(Buffer) + size + granule - 1) / granule, 1, roots);
  buffer->size = size;
  buffer->free_before = buffer->free_after = margin;
  return new_slice(buffer, margin, length, roots);
}

__attribute__((noinline)) static Object* concat_to_long(Object* a, Object* b, Root* roots) {
  const size_t first = (size_t)LENGTH(a);
  const size_t second = (size_t)LENGTH(b);
  const size_t length = first + second;
  if (length > INT32_MAX) reach_limit("heap");
  if (first > LONGEST_SHORT_STRING) {
    const Slice* left = (Slice*)a;
    Buffer* buffer = left->buffer;
    if (left->offset + first + buffer->free_after == buffer->size && second <= buffer->free_after) {
      copy_bytes(bytes_of(a) + first, bytes_of(b), second);
      buffer->free_after -= second;
      return new_slice(buffer, left->offset, length, roots);
    }
  }
  if (second > LONGEST_SHORT_STRING) {
    const Slice* right = (Slice*)b;
    Buffer* buffer = right->buffer;
    if (right->offset == buffer->free_before && first <= buffer->free_before) {
      copy_bytes(bytes_of(b) - first, bytes_of(a), first);
      buffer->free_before -= first;
      return new_slice(buffer, buffer->free_before, length, roots);
    }
  }
  // Margins count toward the heap's limit, and only growth by small pieces needs them.
  const size_t margin = length / 4 < MAX_HEAP / 64 ? length / 4 : MAX_HEAP / 64;
  Object* string =
      new_string(length, first < length / 8 || second < length / 8 ? margin : 0, roots);
  memcpy(bytes_of(string), bytes_of(a), first);
  memcpy(bytes_of(string) + first, bytes_of(b), second);
  return string;
}

static inline Object* concat(Object* a, Object* b, Root* roots) {
  const size_t first = (size_t)LENGTH(a);
  const size_t second = (size_t)LENGTH(b);
  if (first == 0 || second == 0) return first == 0 ? b : a;
  if (first + second > LONGEST_SHORT_STRING) return concat_to_long(a, b, roots);
  Object* string = new_short_string(first + second, roots);
  copy_bytes(SHORT_BYTES(string), SHORT_BYTES(a), first);
  copy_bytes(SHORT_BYTES(string) + first, SHORT_BYTES(b), second);
  return string;
}

// A small part is copied, so that it keeps no huge buffer alive.
__attribute__((noinline)) static Object* long_substr(Slice* whole, size_t position, size_t count,
                                                     Root* roots) {
  if (count >= whole->buffer->size / 4)
    return new_slice(whole->buffer, whole->offset + position, count, roots);
  Object* string = new_string(count, 0, roots);
  memcpy(bytes_of(string), bytes_of(&whole->head) + position, count);
  return string;
}

// The callers of these two have checked the range.
INLINE Object* character(Object* whole, int32_t position) {
  return &one_byte_strings[(unsigned char)bytes_of(whole)[position]].head;
}

static inline Object* substr(Object* whole, int32_t position, int32_t count, Root* roots) {
  if (count == 1) return character(whole, position);
  if (count > LONGEST_SHORT_STRING)
    return long_substr((Slice*)whole, (size_t)position, (size_t)count, roots);
  Object* string = new_short_string((size_t)count, roots);
  copy_bytes(SHORT_BYTES(string), bytes_of(whole) + position, (size_t)count);
  return string;
}

// Strings of one byte are compared most often, and need no call.
static inline int32_t equal_strings(Object* a, Object* b) {
  if (a == b || LENGTH(a) != LENGTH(b)) return a == b;
  if (LENGTH(a) == 1) return SHORT_BYTES(a)[0] == SHORT_BYTES(b)[0];
  const char* x = bytes_of(a);
  const char* y = bytes_of(b);
  return LENGTH(a) == 0 || (x[0] == y[0] && memcmp(x, y, (size_t)LENGTH(a)) == 0);
}

static inline int32_t equal_objects(Object* a, Object* b) {
  if (a == b || a == NULL || b == NULL || a->cls != b->cls) return a == b;
  if (a->cls == &class_String) return equal_strings(a, b);
  return is_box(a) && FIELDS(a)[0].word == FIELDS(b)[0].word;
}
