// The executable that becomes Deno running Shoal, on Linux. A script cannot do its job: the kernel drops argv[0], which
// marks a login shell; sh rewrites the environment; and Deno would take descriptors 3 to 9.
// src/host/environment.ts describes the variables that it sets. After a change, run `deno task native`.
#include "linux.h"
#include "text.h"
#include "cache.h"

/** Strings that ../launcher.ts appends to the file, in the order of `Settings`. A list ends with an empty string. */
extern const char appended[];

typedef struct {
  const char *library;  // the program's folder, or else sh code that prints it
  const char *runtime;  // Deno's path, which may be relative to the library
  const char *flags;    // a list of Deno's arguments
  const char *added;    // a list of NAME=VALUE
  const char *hidden;   // a list of the ways in which an entry that Deno must not see begins
} Settings;

/** Linux allows 6 MB of arguments and environment. */
enum { HEAP_SIZE = 16 << 20, MOST_ADDED = 32, CANNOT_RUN = 126 };

static const char *after_list(const char *list) {
  while (*list) list = after(list);
  return list + 1;
}

static Settings read_settings(void) {
  const char *runtime = after(appended), *flags = after(runtime), *added = after_list(flags);
  return (Settings){appended, runtime, flags, added, after_list(added)};
}

static void fail(const char *line) {
  SYS(write, 2, line, after(line) - line - 1);
  SYS(exit_group, CANNOT_RUN);
}

static void fail_on(Heap *heap, const char *path, long result) {
  const char *reason = result == -ENOENT ? "it is missing, or the C library that it needs is"
    : result == -EACCES ? "permission denied"
    : result == -ENOEXEC ? "it is damaged, or for another processor"
    : result == -E2BIG ? "the arguments and environment are too long"
    : result == -ENOMEM ? "out of memory"
    : JOIN(heap, "error ", decimal(heap, -result));
  fail(JOIN(heap, "shoal: cannot start ", path, ": ", reason, "\n"));
}

/** No limit, where a filter refuses the call. */
static struct rlimit limit_on(int resource) {
  struct rlimit limit = {-1, -1};
  SYS(prlimit64, 0, resource, 0, &limit);
  return limit;
}

/** Below these, Deno crashes with no useful word. docs/limits.md lists them. */
static void check_limits(void) {
  if (limit_on(RLIMIT_AS).soft < 33ul << 30) fail("shoal: cannot start: ulimit -v must be at least 34603008\n");
  if (limit_on(RLIMIT_DATA).soft < 600 << 20) fail("shoal: cannot start: ulimit -d must be at least 614400\n");
  if (limit_on(RLIMIT_STACK).soft < 512 << 10) fail("shoal: cannot start: ulimit -s must be at least 512\n");
  if (limit_on(RLIMIT_NOFILE).hard < 48) fail("shoal: cannot start: ulimit -Hn must be at least 48\n");
}

/** Raises the soft limit on open files, as Deno would, and gives what it was. */
static word raise_open_files(void) {
  struct rlimit limit = limit_on(RLIMIT_NOFILE), raised = {limit.hard, limit.hard};
  SYS(prlimit64, 0, RLIMIT_NOFILE, &raised);
  return limit.soft;
}

/** Opens /dev/null until descriptors 0 to 9 are taken, and gives the digits of those that it opened. */
static const char *fill_descriptors(Heap *heap) {
  char *digits = allocate(heap, 11), *end = digits;
  long fd;
  while ((fd = SYS(openat, AT_FDCWD, "/dev/null", O_RDWR)) >= 0 && fd < 10) *end++ = '0' + fd;
  SYS(close, fd);
  return digits;
}

/** Deno will not start in a folder that has no path. Moves to / from such a one, and gives a descriptor for it. */
static const char *leave_lost_folder(Heap *heap) {
  char path[PATH_MAX];
  if (SYS(getcwd, path, PATH_MAX) > 0 && *path == '/') return "";
  long fd = SYS(openat, AT_FDCWD, ".", O_PATH);
  SYS(chdir, "/");
  return fd < 0 ? "" : decimal(heap, fd);
}

/** Runs the script with this file's path as $1, and gives what it prints. It reports its own failure. */
static const char *ask_sh(Heap *heap, const char *script, const char *path, const char **environment) {
  int ends[2];
  long child = SYS(pipe2, ends);
  if (child == 0) child = SYS(clone, SIGCHLD);
  if (child < 0) fail_on(heap, "/bin/sh", child);
  if (child == 0) {
    const char *words[] = {"sh", "-c", script, "shoal", path, 0};
    SYS(dup3, ends[1], 1);
    if (*path == '/') SYS(chdir, "/");
    fail_on(heap, "/bin/sh", SYS(execve, "/bin/sh", words, environment));
  }
  SYS(close, ends[1]);
  char *answer = allocate(heap, PATH_MAX + 1);
  if (SYS(read, ends[0], answer, PATH_MAX) <= 0) SYS(exit_group, CANNOT_RUN);
  SYS(close, ends[0]);
  SYS(wait4, child);
  return answer;
}

/** The user's environment with Deno's variables renamed, and then the settings' own. Gives the end of it. */
static const char **copy_environment(Heap *heap, const char **to, const char **from, const Settings *settings) {
  for (; *from; from++) {
    const char *prefix = settings->hidden;
    while (*prefix && !starts_with(*from, prefix)) prefix = after(prefix);
    *to++ = *prefix ? JOIN(heap, "_SHOAL_ENV_", *from) : *from;
  }
  for (const char *entry = settings->added; *entry; entry = after(entry)) *to++ = entry;
  return to;
}

/** The kernel leaves argc on the stack, followed by argv and the environment. */
void start(word *stack) {
  const char **arguments = (const char **)stack + 1, **given = arguments + *stack + 1, **end = given;
  while (*end) end++;
  const char *name = *stack ? *arguments++ : "shoal";
  check_limits();
  Heap memory = {(char *)SYS(mmap, 0, HEAP_SIZE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1)};
  Heap *heap = &memory;
  if ((long)heap->next < 0) fail("shoal: cannot start: out of memory\n");

  const char *open_files = decimal(heap, raise_open_files()), *placeholders = fill_descriptors(heap);
  const char *path = allocate(heap, PATH_MAX + 1);
  if (SYS(readlinkat, AT_FDCWD, "/proc/self/exe", path, PATH_MAX) <= 0) path = name;
  Settings settings = read_settings();
  const char *library = *settings.library == '/' ? settings.library : ask_sh(heap, settings.library, path, given);
  const char *runtime = *settings.runtime == '/' ? settings.runtime : JOIN(heap, library, "/", settings.runtime);
  const char *module = JOIN(heap, library, "/main.mjs");
  long result = SYS(faccessat, AT_FDCWD, module, R_OK);
  if (result < 0) fail_on(heap, module, result);

  const char **environment = allocate(heap, (end - given + MOST_ADDED) * sizeof *given);
  const char **entry = copy_environment(heap, environment, given, &settings);
  *entry++ = JOIN(heap, "DENO_DIR=", prepare_cache(heap, given, library));
  *entry++ = JOIN(heap, "_SHOAL_NAME=", name);
  *entry++ = JOIN(heap, "_SHOAL_PATH=", path);
  *entry++ = JOIN(heap, "_SHOAL_OPEN_FILES=", open_files);
  *entry++ = JOIN(heap, "_SHOAL_PLACEHOLDERS=", placeholders);
  *entry++ = JOIN(heap, "_SHOAL_FOLDER=", leave_lost_folder(heap));

  const char **words = allocate(heap, (*stack + MOST_ADDED) * sizeof *words), **next = words;
  *next++ = runtime;
  for (const char *flag = settings.flags; *flag; flag = after(flag)) *next++ = flag;
  *next++ = module;
  while (*arguments) *next++ = *arguments++;
  fail_on(heap, runtime, SYS(execve, runtime, words, environment));
}
