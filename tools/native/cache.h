// Gives Deno a cache folder of Shoal's own, which holds an intact copy of the code cache that was built with Shoal.
// V8 does not check cached code, and crashes on a damaged entry. ../portable-launcher.ts does the same in sh.
#define DATABASE "v8_code_cache_v2"
#define NO_FOLDER "/dev/null/none"
enum { BLOCK = 32768 };

/** Whoever can write the cache can run code as us, so root must not use the folder of a user who ran sudo. */
static int is_ours(const char *folder) {
  struct stat status;
  return SYS(newfstatat, AT_FDCWD, folder, &status) == 0 && (status.mode & S_IFMT) == S_IFDIR &&
    status.owner == SYS(geteuid) && SYS(faccessat, AT_FDCWD, folder, W_OK) == 0;
}

/** Null unless both `parent` and the folder in it are ours. */
static const char *own_folder(Heap *heap, const char *parent, const char *name) {
  if (!parent || *parent != '/' || !is_ours(parent)) return 0;
  const char *folder = JOIN(heap, parent, "/", name);
  SYS(mkdirat, AT_FDCWD, folder, 0700);
  return is_ours(folder) ? folder : 0;
}

/** True, too, while the original is still being built. */
static int is_intact(int folder, const char *original) {
  word expected[BLOCK / sizeof(word)], found[BLOCK / sizeof(word)], difference = 0;
  int source = SYS(openat, AT_FDCWD, original, O_RDONLY), copy = SYS(openat, folder, DATABASE, O_RDONLY);
  for (long size = source >= 0; size > 0 && !difference;) {
    size = SYS(read, source, expected, BLOCK);
    difference = SYS(read, copy, found, BLOCK) != size;
    // A database is whole pages.
    for (long at = 0; at + 4 <= size / (long)sizeof(word); at += 4) {
      for (int next = 0; next < 4; next++) difference |= expected[at + next] ^ found[at + next];
    }
  }
  SYS(close, source), SYS(close, copy);
  return !difference;
}

/** False if it fails. Shells that are running keep the old files. */
static int restore(int folder, const char *original) {
  char block[BLOCK];
  for (const char *name = DATABASE "\0" DATABASE "-wal\0" DATABASE "-shm\0new\0"; *name; name = after(name)) {
    SYS(unlinkat, folder, name);
  }
  int source = SYS(openat, AT_FDCWD, original, O_RDONLY);
  int copy = SYS(openat, folder, "new", O_WRONLY | O_CREAT | O_EXCL, 0600);
  long size;
  while ((size = SYS(read, source, block, BLOCK)) > 0 && SYS(write, copy, block, size) == size);
  SYS(close, source), SYS(close, copy);
  return size == 0 && SYS(renameat, folder, "new", folder, DATABASE) == 0;
}

/** The value for DENO_DIR: beside the program if that is ours, or else in the user's cache folder. */
static const char *prepare_cache(Heap *heap, const char **environment, const char *library) {
  struct rlimit file_size;
  // Writing past this limit would end the process.
  if (SYS(prlimit64, 0, RLIMIT_FSIZE, 0, &file_size) == 0 && file_size.soft < 16 << 20) return NO_FOLDER;
  const char *path = own_folder(heap, library, "cache");
  if (!path) {
    const char *base = value_of(environment, "XDG_CACHE_HOME=");
    if (*base != '/') base = own_folder(heap, value_of(environment, "HOME="), ".cache");
    path = own_folder(heap, own_folder(heap, base, "shoal"), "cache");
  }
  int folder = path ? SYS(openat, AT_FDCWD, path, O_RDONLY) : -1;
  if (folder < 0) return NO_FOLDER;
  const char *original = JOIN(heap, library, "/code-cache");
  int is_usable = is_intact(folder, original);
  if (!is_usable) {
    SYS(flock, folder, LOCK_EX);
    is_usable = is_intact(folder, original) || restore(folder, original);
  }
  SYS(close, folder);
  return is_usable ? path : NO_FOLDER;
}
