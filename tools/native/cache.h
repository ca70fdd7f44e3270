// Gives Deno a cache folder of Shoal's own, which holds an intact copy of the code cache that was built with Shoal.
// V8 does not check cached code, and crashes on a damaged entry. ../portable-launcher.ts does the same in sh.
#define DATABASE "v8_code_cache_v2"
#define NO_FOLDER "/dev/null/none"
#define PRIME 1000003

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

/** Differs once either file has been written or replaced. Comparing their bytes would cost a millisecond. */
static const char *stamp_of(Heap *heap, int folder, const char *original) {
  struct stat source, copy;
  if (SYS(newfstatat, folder, original, &source) < 0 || SYS(newfstatat, folder, DATABASE, &copy) < 0) return "none";
  word sum = 0;
  for (struct stat *file = &source; file; file = file == &source ? &copy : 0) {
    sum = (((sum * PRIME + file->inode) * PRIME + file->size) * PRIME + file->changed[0]) * PRIME + file->changed[1];
  }
  return decimal(heap, sum);
}

/** The link "stamp" holds the stamp of the last copy that was made. */
static int is_intact(Heap *heap, int folder, const char *original) {
  char *recorded = allocate(heap, 32);
  return SYS(readlinkat, folder, "stamp", recorded, 31) > 0 && starts_with(recorded, stamp_of(heap, folder, original));
}

/** False if it fails. Shells that are running keep the old files. */
static int restore(Heap *heap, int folder, const char *original) {
  char block[32768];
  const char *old_files = "stamp\0new\0" DATABASE "\0" DATABASE "-wal\0" DATABASE "-shm\0";
  for (const char *name = old_files; *name; name = after(name)) {
    SYS(unlinkat, folder, name);
  }
  int source = SYS(openat, AT_FDCWD, original, O_RDONLY);
  int copy = SYS(openat, folder, "new", O_WRONLY | O_CREAT | O_EXCL, 0600);
  long size;
  while ((size = SYS(read, source, block, sizeof block)) > 0 && SYS(write, copy, block, size) == size);
  int is_whole = size == 0 && SYS(fsync, copy) == 0 && SYS(renameat, folder, "new", folder, DATABASE) == 0;
  SYS(close, source), SYS(close, copy);
  if (is_whole) SYS(symlinkat, stamp_of(heap, folder, original), folder, "stamp");
  return is_whole;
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
  // There is no original while it is being built.
  int is_usable = is_intact(heap, folder, original) || SYS(faccessat, AT_FDCWD, original, R_OK) < 0;
  if (!is_usable) {
    SYS(flock, folder, LOCK_EX);
    is_usable = is_intact(heap, folder, original) || restore(heap, folder, original);
  }
  SYS(close, folder);
  return is_usable ? path : NO_FOLDER;
}
