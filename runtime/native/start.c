// ---- Runtime: start-up and the stack ----

static void program_main(void);
static uintptr_t stack_limit;

INLINE void check_stack(void) {
  if ((uintptr_t)__builtin_frame_address(0) < stack_limit) reach_limit("stack");
}

// Follows each call, or the C compiler could turn an endless recursion into an endless loop.
INLINE void keep_frame(void) { __asm__ volatile(""); }

// Optimising a function takes the C compiler more than linear time.
#ifdef __clang__
#define HUGE_FUNCTION __attribute__((optnone))
#else
#define HUGE_FUNCTION __attribute__((optimize("O0")))
#endif

static struct GC_stack_base stack_top;

static void run_program(void) {
  GC_set_stackbottom(NULL, &stack_top);
  GC_set_all_interior_pointers(0);  // saves padding; the stack's interior pointers count anyway
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_dont_precollect(1);
  GC_set_free_space_divisor(2);
  GC_set_min_bytes_allocd(2 << 20);
  GC_set_no_dls(1);  // the free lists are the only static roots
  GC_init();
  GC_add_roots(free_lists, free_lists + small_granules + 1);
  program_main();
  fputs(SUCCESS_WORDS, stdout);
  flush_output();
  _exit(0);
}

// The program runs on a stack of its own, so that what works does not depend on `ulimit -s`.
int main(void) {
  enum { slack = 8 << 20 };  // for one large frame, and the collector
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
  for (int i = 0; i < 256; ++i) {
    one_byte_strings[i].head.cls = &class_String;
    one_byte_strings[i].length = 1;
    one_byte_strings[i].bytes[0] = (char)i;
  }

  const size_t size = MAX_STACK / 16 * 16 + slack;
  char* stack =
      mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if (stack == MAP_FAILED) reach_limit("stack");
  stack_limit = (uintptr_t)(stack + slack);
  stack_top.mem_base = stack + size;

  static ucontext_t context;
  getcontext(&context);
  context.uc_stack.ss_sp = stack;
  context.uc_stack.ss_size = size;
  makecontext(&context, run_program, 0);
  return setcontext(&context);
}
