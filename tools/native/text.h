// Strings, built one after another in memory that is never freed.
typedef struct { char *next; } Heap;

static int starts_with(const char *text, const char *prefix) {
  while (*prefix) if (*text++ != *prefix++) return 0;
  return 1;
}

/** What follows a string's NUL. */
static const char *after(const char *text) {
  while (*text++);
  return text;
}

/** `JOIN(heap, folder, "/", name)`. */
#define JOIN(heap, ...) join(heap, (const char *[]){__VA_ARGS__, 0})

static char *join(Heap *heap, const char **parts) {
  char *joined = heap->next;
  for (; *parts; parts++) for (const char *from = *parts; *from;) *heap->next++ = *from++;
  *heap->next++ = 0;
  return joined;
}

/** Zeroed, and aligned for any use. */
static void *allocate(Heap *heap, word size) {
  char *block = (char *)(((word)heap->next + 15) & ~15ul);
  heap->next = block + size;
  return block;
}

static char *decimal(Heap *heap, word number) {
  char *digits = (char *)allocate(heap, 21) + 20;
  do *--digits = '0' + number % 10; while (number /= 10);
  return digits;
}

/** The value of an environment variable, given as "NAME=", or "". */
static const char *value_of(const char **environment, const char *name) {
  while (*environment && !starts_with(*environment, name)) environment++;
  return *environment ? *environment + (after(name) - name - 1) : "";
}
