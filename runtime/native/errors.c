// ---- Runtime: errors ----

_Noreturn static void end_run(int status) {
  flush_output();
  _exit(status);
}

static void switch_to_standard_error(void) {
  flush_output();
  output_descriptor = STDERR_FILENO;
}

static void reach_limit(const char* which) {
  switch_to_standard_error();
  put_text("runtime error: ");
  put_text(which);
  put_text(" overflow\n");
  end_run(4);
}

RARE _Noreturn static void fail(const Object* object, const Place* place) {
  if (!ERRORS_ARE_OUTPUT) switch_to_standard_error();
  const char* c;
  for (c = place->words; *c != '\0'; ++c) {
    if (*c != '%') {
      put_bytes(c, 1);
    } else if (*++c == 'l' || *c == 'c') {
      out_int(*c == 'l' ? place->line : place->column);
    } else {
      put_text(*c == 'f' ? place->file : bytes_of(object->cls->name));
    }
  }
  end_run(ERRORS_ARE_OUTPUT ? 0 : 3);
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

INLINE void check_depth(int32_t calls_left) {
  if (calls_left == 0) reach_limit("stack");
}
