// ---- Runtime: output ----
//
// The buffer is our own, since a signal handler must be able to write it out, and stdio's cannot
// be.

static char output[16384];
static volatile sig_atomic_t output_size;
static volatile sig_atomic_t is_flushing;
static volatile sig_atomic_t caught_signal;
static int output_descriptor = STDOUT_FILENO;
static int output_is_terminal;

// After a read or write has failed: whether to try again. Whoever started the program may have
// left the descriptor non-blocking, and then this waits until it is ready.
static int should_retry(int descriptor, short event) {
  struct pollfd request = {descriptor, event, 0};
  // NOLINTBEGIN(bugprone-signal-handler): a handler that ends the process may use errno
  if (errno == EAGAIN) return poll(&request, 1, -1) > 0 || errno == EINTR;
  return errno == EINTR;
  // NOLINTEND(bugprone-signal-handler)
}

// Returns 0 if the output cannot be written.
static int write_buffer(void) {
  const ssize_t size = output_size;
  output_size = 0;
  ssize_t done = 0;
  while (done < size) {
    const ssize_t count = write(output_descriptor, output + done, (size_t)(size - done));
    if (count < 0 && !should_retry(output_descriptor, POLLOUT)) return 0;
    if (count > 0) done += count;
  }
  return 1;
}

// The process ends by the signal itself, as the shell that sent it expects.
static void end_by_signal(int number) {
  signal(number, SIG_DFL);
  raise(number);
}

static void flush_output(void) {
  is_flushing = 1;
  if (!write_buffer() && caught_signal == 0 && output_descriptor == STDOUT_FILENO) {
    fprintf(stderr, "error: cannot write the output: %s\n", strerror(errno));
    _exit(2);
  }
  is_flushing = 0;
  if (caught_signal != 0) end_by_signal(caught_signal);
}

// A flush that is under way is left to finish, or some bytes could be written twice.
static void flush_and_end(int number) {
  if (caught_signal != 0) return;
  caught_signal = number;
  alarm(5);  // writing may block, and the signal must still end the run
  if (is_flushing) return;
  write_buffer();
  end_by_signal(number);
}

static void start_output(void) {
  output_is_terminal = isatty(STDOUT_FILENO);
  signal(SIGPIPE, SIG_IGN);  // these two become failed writes, which are reported
  signal(SIGXFSZ, SIG_IGN);
  const int stop_signals[] = {SIGINT, SIGTERM, SIGHUP};
  int i;
  for (i = 0; i < 3; ++i) {
    if (signal(stop_signals[i], flush_and_end) == SIG_IGN) signal(stop_signals[i], SIG_IGN);
  }
}

static void put_bytes(const char* bytes, size_t count) {
  size_t done = 0;
  while (done < count) {
    if ((size_t)output_size == sizeof output) flush_output();
    const size_t room = sizeof output - (size_t)output_size;
    const size_t part = count - done < room ? count - done : room;
    copy_bytes(output + output_size, bytes + done, part);
    __atomic_signal_fence(__ATOMIC_RELEASE);  // a handler sees the bytes before it sees their count
    output_size += (sig_atomic_t)part;
    done += part;
  }
  if (output_is_terminal && memchr(bytes, '\n', count) != NULL) flush_output();
}

static void put_text(const char* text) { put_bytes(text, strlen(text)); }

static inline void out_string(Object* string) {
  put_bytes(bytes_of(string), (size_t)LENGTH(string));
}

static inline void out_int(int32_t i) {
  char digits[12];
  put_bytes(digits, (size_t)snprintf(digits, sizeof digits, "%ld", (long)i));
}
