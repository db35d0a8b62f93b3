// ---- Runtime: input ----

// Output is written before each wait for input, so that a prompt is seen.
static int next_byte(void) {
  static unsigned char buffer[16384];
  static ssize_t next;
  static ssize_t end;
  if (next >= end) {
    flush_output();
    next = 0;
    do {
      end = read(STDIN_FILENO, buffer, sizeof buffer);
    } while (end < 0 && should_retry(STDIN_FILENO, POLLIN));
  }
  return next < end ? buffer[next++] : EOF;
}

// A long line is read in pieces, which `concat` joins in linear time.
static inline Object* in_string(Root* roots) {
  Object* line = new_short_string(0, roots);
  int holds_null = 0;
  int c = 0;
  while (c != EOF && c != '\n') {
    char bytes[LONGEST_SHORT_STRING];
    size_t count = 0;
    while (count < sizeof bytes && (c = next_byte()) != EOF && c != '\n') bytes[count++] = (char)c;
    holds_null |= memchr(bytes, 0, count) != NULL;
    roots[0] = (Root)line;
    Object* piece = new_short_string(count, roots + 1);
    memcpy(SHORT_BYTES(piece), bytes, count);
    roots[1] = (Root)piece;
    line = concat(line, piece, roots + 2);
  }
  return holds_null ? new_short_string(0, roots) : line;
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
