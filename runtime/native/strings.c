// ---- Runtime: strings ----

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

INLINE Object* new_string(size_t length, Root* roots) {
  if (length > INT32_MAX) reach_limit("heap");
  Object* string = allocate(&class_String, STRING_HEADER + length, roots);
  LENGTH(string) = (int32_t)length;
  return string;
}

static inline Object* concat(Object* a, Object* b, Root* roots) {
  const size_t first = (size_t)LENGTH(a);
  const size_t second = (size_t)LENGTH(b);
  if (first == 0 || second == 0) return first == 0 ? b : a;
  Object* string = new_string(first + second, roots);
  copy_bytes(BYTES(string), BYTES(a), first);
  copy_bytes(BYTES(string) + first, BYTES(b), second);
  return string;
}

// The caller has checked the range.
static inline Object* substr(Object* whole, int32_t position, int32_t count, Root* roots) {
  if (count == 1) return &one_byte_strings[(unsigned char)BYTES(whole)[position]].head;
  Object* string = new_string((size_t)count, roots);
  copy_bytes(BYTES(string), BYTES(whole) + position, (size_t)count);
  return string;
}

static inline int32_t equal_strings(Object* a, Object* b) {
  if (a == b || LENGTH(a) != LENGTH(b)) return a == b;
  return LENGTH(a) == 0 ||
         (BYTES(a)[0] == BYTES(b)[0] && memcmp(BYTES(a), BYTES(b), (size_t)LENGTH(a)) == 0);
}

static inline int32_t equal_objects(Object* a, Object* b) {
  if (a == b || a == NULL || b == NULL || a->cls != b->cls) return a == b;
  if (a->cls == &class_String) return equal_strings(a, b);
  return is_box(a) && FIELDS(a)[0].word == FIELDS(b)[0].word;
}
