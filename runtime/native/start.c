// ---- Runtime: start-up and the stack ----

static void program_main(Root* roots);
static uintptr_t stack_limit;
static Root* roots_limit;

INLINE void check_stack(void) {
  if ((uintptr_t)__builtin_frame_address(0) < stack_limit) reach_limit("stack");
}

INLINE void check_both_stacks(const Root* roots) {
  check_stack();
  if (roots > roots_limit) reach_limit("stack");
}

// Follows each call, so that the C compiler does not eliminate tail calls. That would turn an
// endless recursion, which must overflow the stack, into an endless loop.
INLINE void keep_frame(void) { __asm__ volatile(""); }

// Optimising a function takes the C compiler more than linear time.
#ifdef __clang__
#define HUGE_FUNCTION __attribute__((optnone))
#else
#define HUGE_FUNCTION __attribute__((optimize("O0")))
#endif

enum { slack = 8 << 20 };  // on each stack: for one large frame, and the collector
static const size_t stack_size = MAX_STACK / 16 * 16 + slack;

static void* reserve_stack(void) {
  void* memory = mmap(NULL, stack_size, PROT_READ | PROT_WRITE,
                      MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (memory == MAP_FAILED) reach_limit("stack");
  return memory;
}

static void run_program(void) {
  program_main(roots_bottom);
  put_text(SUCCESS_WORDS);
  end_run(0);
}

// The program runs on a stack of its own, so that what works does not depend on `ulimit -s`.
int main(void) {
  start_output();
  start_collector();
  // During the first collection the dynamic linker saves all registers on the collector's stack,
  // so that one happens before they can hold an object.
  collect();
  int i;
  for (i = 0; i < 256; ++i) {
    one_byte_strings[i].head.cls = &class_String;
    one_byte_strings[i].length = 1;
    one_byte_strings[i].bytes[0] = (char)i;
  }

  char* stack = reserve_stack();
  stack_limit = (uintptr_t)(stack + slack);
  roots_bottom = reserve_stack();
  roots_limit = roots_bottom + MAX_STACK / sizeof(Root);

  static ucontext_t context;
  getcontext(&context);
  context.uc_stack.ss_sp = stack;
  context.uc_stack.ss_size = stack_size;
  makecontext(&context, run_program, 0);
  return setcontext(&context);
}
