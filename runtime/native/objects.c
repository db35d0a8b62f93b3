// ---- Runtime: objects and arithmetic ----
//
// The parts of the runtime are joined in one file, after the settings and before the program. They
// are GNU C89, for the reason that codegen/native/build.cpp gives.
#define GC_ATTR_DEPRECATED  // Boehm GC 8.0 has only a deprecated way to name the stack
#include <errno.h>
#include <gc/gc.h>
#include <gc/gc_mark.h>
#include <poll.h>
#include <signal.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#define RARE __attribute__((cold, noinline))
#if HAS_HUGE_FUNCTION  // inlining into that would take long
#define INLINE static inline
#else
#define INLINE static inline __attribute__((always_inline))
#endif

typedef struct Class Class;
typedef void (*Method)(void);  // cast back to its own type to be called

typedef struct {
  const Class* cls;
} Object;

typedef union {
  int32_t word;
  Object* ref;
} Field;

struct Class {
  int32_t tag;
  int32_t field_count;
  Object* name;
  Method methods[];
};

typedef struct {
  const char* file;
  int line;
  int column;
  const char* words;  // %f, %l and %c stand for those three, and %C for the class of an object
} Place;

// A box has one field. A short string has its length, and then its bytes.
#define FIELDS(object) ((Field*)((char*)(object) + sizeof(Object)))
#define LENGTH(string) (*(int32_t*)((char*)(string) + sizeof(Object)))
#define STRING_HEADER (sizeof(Object) + sizeof(int32_t))
#define SHORT_BYTES(string) ((char*)(string) + STRING_HEADER)
#define STRING_OF(size) \
  struct {              \
    Object head;        \
    int32_t length;     \
    char bytes[size];   \
  }

// Any other string is a stretch of a Buffer. The bytes that strings use never change.
typedef struct {
  size_t size;
  size_t free_before;
  size_t free_after;
  char bytes[];
} Buffer;

typedef struct {
  Object head;
  int32_t length;
  uint32_t offset;
  Buffer* buffer;
} Slice;

INLINE char* bytes_of(Object* string) {
  if (__builtin_expect(LENGTH(string) <= LONGEST_SHORT_STRING, 1)) return SHORT_BYTES(string);
  return ((Slice*)string)->buffer->bytes + ((Slice*)string)->offset;
}

typedef struct {
  Object head;
  Field contents;
} Box;

extern const Class class_Int, class_Bool, class_String;
static Box bools[2] = {{{&class_Bool}, {0}}, {{&class_Bool}, {1}}};

RARE _Noreturn static void reach_limit(const char* which);

static inline int is_box(const Object* object) {
  return object->cls == &class_Int || object->cls == &class_Bool;
}

// Signed overflow is undefined in C, so arithmetic is done on unsigned numbers.
INLINE int32_t add(int32_t a, int32_t b) { return (int32_t)((uint32_t)a + (uint32_t)b); }
INLINE int32_t subtract(int32_t a, int32_t b) { return (int32_t)((uint32_t)a - (uint32_t)b); }
INLINE int32_t multiply(int32_t a, int32_t b) { return (int32_t)((uint32_t)a * (uint32_t)b); }
INLINE int32_t divide(int32_t a, int32_t b) { return b == -1 ? subtract(0, a) : a / b; }
INLINE int32_t int_remainder(int32_t a, int32_t b) { return b == -1 ? 0 : a % b; }
