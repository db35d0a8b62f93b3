// ---- Runtime: input, output and errors ----

RARE _Noreturn static void cannot_write(void) {
  fprintf(stderr, "error: cannot write the output: %s\n", strerror(errno));
  _exit(2);
}

static void flush_output(void) {
  if (fflush(stdout) != 0) cannot_write();
}

static inline void out_string(Object* string) {
  const size_t length = (size_t)LENGTH(string);
  if (fwrite(BYTES(string), 1, length, stdout) != length) cannot_write();
}

static inline void out_int(int32_t i) {
  if (printf("%ld", (long)i) < 0) cannot_write();
}

// Output is written before each wait for input, so that a prompt is seen.
static int next_byte(void) {
  static unsigned char buffer[16384];
  static ssize_t next;
  static ssize_t end;
  if (next >= end) {
    flush_output();
    next = 0;
    end = read(STDIN_FILENO, buffer, sizeof buffer);
  }
  return next < end ? buffer[next++] : EOF;
}

static inline Object* in_string(void) {
  Object* line = new_string(20);
  int32_t length = 0;
  int holds_null = 0;
  for (int c = next_byte(); c != EOF && c != '\n'; c = next_byte()) {
    if (length == LENGTH(line)) line = concat(line, line);
    BYTES(line)[length++] = (char)c;
    holds_null |= c == 0;
  }
  LENGTH(line) = holds_null ? 0 : length;
  return line;
}

static inline int32_t in_int(void) {
  int c = next_byte();
  while (c == ' ' || (c >= '\t' && c <= '\r' && (c != '\n' || IN_INT_SKIPS_LINES))) c = next_byte();
  const int sign = c == '-' ? -1 : 1;
  if (c == '-' || c == '+') c = next_byte();
  int64_t i = 0;
  for (; c >= '0' && c <= '9'; c = next_byte()) {
    if (i >= INT32_MIN && i <= INT32_MAX) i = i * 10 + sign * (c - '0');
  }
  while (c != EOF && c != '\n') c = next_byte();
  if (i >= INT32_MIN && i <= INT32_MAX) return (int32_t)i;
  return !IN_INT_SATURATES ? 0 : i < 0 ? INT32_MIN : INT32_MAX;
}

static void reach_limit(const char* which) {
  flush_output();
  fprintf(stderr, "runtime error: %s overflow\n", which);
  _exit(4);
}

RARE _Noreturn static void fail(const Object* object, const Place* place) {
  flush_output();
  FILE* to = ERRORS_ARE_OUTPUT ? stdout : stderr;
  for (const char* c = place->words; *c != '\0'; ++c) {
    if (*c != '%') {
      fputc(*c, to);
    } else if (*++c == 'l' || *c == 'c') {
      fprintf(to, "%d", *c == 'l' ? place->line : place->column);
    } else {
      fputs(*c == 'f' ? place->file : BYTES(object->cls->name), to);
    }
  }
  flush_output();
  _exit(ERRORS_ARE_OUTPUT ? 0 : 3);
}

INLINE void check_receiver(Object* object, const Place* place) {
  if (object == NULL) fail(NULL, place);
}

INLINE void check_subject(Object* object, const Place* place) { check_receiver(object, place); }

INLINE void check_divisor(int32_t divisor, const Place* place) {
  if (divisor == 0) fail(NULL, place);
}

INLINE void check_range(int32_t length, int32_t position, int32_t count, const Place* place) {
  if ((uint64_t)(uint32_t)position + (uint32_t)count > (uint32_t)length) fail(NULL, place);
}
