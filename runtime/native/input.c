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

static inline Object* in_string(Root* roots) {
  Object* line = new_string(20, roots);
  int32_t length = 0;
  int holds_null = 0;
  for (int c = next_byte(); c != EOF && c != '\n'; c = next_byte()) {
    if (length == LENGTH(line)) {
      roots[0] = (Root)line;
      line = concat(line, line, roots + 1);
    }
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
