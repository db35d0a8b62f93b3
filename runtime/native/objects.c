// ---- Runtime: objects and the heap ----
//
// The parts of the runtime are joined in one file, after the settings and before the program.
// Objects come from Boehm's collector, by way of free lists. The limit is on live data.
#include <errno.h>
#include <gc/gc.h>
#include <gc/gc_mark.h>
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
#define INLINE static inline __attribute__((always_inline))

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

// A box has one field. A string has its length, and then its bytes.
#define FIELDS(object) ((Field*)((char*)(object) + sizeof(Object)))
#define LENGTH(string) (*(int32_t*)((char*)(string) + sizeof(Object)))
#define STRING_HEADER (sizeof(Object) + sizeof(int32_t))
#define BYTES(string) ((char*)(string) + STRING_HEADER)
#define STRING_OF(size) \
  struct {              \
    Object head;        \
    int32_t length;     \
    char bytes[size];   \
  }

typedef struct {
  Object head;
  Field contents;
} Box;

extern const Class class_Int, class_Bool, class_String;
static Box bools[2] = {{{&class_Bool}, {0}}, {{&class_Bool}, {1}}};

RARE _Noreturn static void reach_limit(const char* which);

enum { granule = 16, small_granules = 16 };
static void* free_lists[small_granules + 1];
static size_t heap_budget = MAX_HEAP;  // what may be made before live data could be over the limit

static void add_size(void* object, size_t bytes, void* sum) {
  (void)object;
  *(size_t*)sum += bytes;
}

static void* add_live_sizes(void* sum) {
  GC_enumerate_reachable_objects_inner(add_size, sum);
  return sum;
}

static void charge(size_t bytes) {
  if (bytes > heap_budget || GC_STRESS) {
    size_t live = 0;
    GC_gcollect();
    GC_call_with_alloc_lock(add_live_sizes, &live);
    if (live + bytes > MAX_HEAP) reach_limit("heap");
    heap_budget = MAX_HEAP - live > MAX_HEAP / 4 ? MAX_HEAP - live : MAX_HEAP / 4;
  }
  heap_budget -= bytes;
}

__attribute__((noinline)) static void* allocate_slowly(size_t granules, int is_string) {
  const size_t bytes = granules * granule;
  const int in_batches = granules <= small_granules && !GC_STRESS;
  charge(in_batches ? 4096 : bytes);
  void* memory = in_batches  ? GC_malloc_many(bytes)
                 : is_string ? GC_malloc_atomic(bytes)
                             : GC_malloc(bytes);
  if (memory == NULL) reach_limit("heap");
  if (in_batches) free_lists[granules] = GC_NEXT(memory);
  return memory;
}

// All but a long string comes filled with zeros.
INLINE Object* allocate(const Class* cls, size_t bytes) {
  const size_t granules = (bytes + granule - 1) / granule;
  void* memory = granules <= small_granules ? free_lists[granules] : NULL;
  if (__builtin_expect(memory != NULL, 1)) {
    memcpy(&free_lists[granules], memory, sizeof memory);
  } else {
    memory = allocate_slowly(granules, cls == &class_String);
  }
  Object* object = memory;
  object->cls = cls;
  return object;
}

INLINE Object* new_object(const Class* cls, size_t field_count) {
  return allocate(cls, sizeof(Object) + field_count * sizeof(Field));
}

INLINE Object* box_int(int32_t i) {
  Object* box = new_object(&class_Int, 1);
  FIELDS(box)[0].word = i;
  return box;
}

static inline int is_box(const Object* object) {
  return object->cls == &class_Int || object->cls == &class_Bool;
}

// A basic object cannot change, so it is its own copy.
static inline Object* copy(Object* original) {
  if (is_box(original) || original->cls == &class_String) return original;
  const size_t field_count = (size_t)original->cls->field_count;
  Object* object = new_object(original->cls, field_count);
  memcpy(FIELDS(object), FIELDS(original), field_count * sizeof(Field));
  return object;
}

// Signed overflow is undefined in C, so arithmetic is done without sign.
INLINE int32_t add(int32_t a, int32_t b) { return (int32_t)((uint32_t)a + (uint32_t)b); }
INLINE int32_t subtract(int32_t a, int32_t b) { return (int32_t)((uint32_t)a - (uint32_t)b); }
INLINE int32_t multiply(int32_t a, int32_t b) { return (int32_t)((uint32_t)a * (uint32_t)b); }
INLINE int32_t divide(int32_t a, int32_t b) { return b == -1 ? subtract(0, a) : a / b; }
