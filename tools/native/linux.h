// Linux's system calls on x86-64 and arm64, for a program with no C library. A failure gives minus errno.
typedef unsigned long word;

#if defined(__x86_64__)
enum {
  SYS_read = 0, SYS_write = 1, SYS_close = 3, SYS_mmap = 9, SYS_clone = 56, SYS_execve = 59, SYS_wait4 = 61,
  SYS_flock = 73, SYS_fsync = 74, SYS_getcwd = 79, SYS_chdir = 80, SYS_geteuid = 107, SYS_exit_group = 231,
  SYS_openat = 257, SYS_mkdirat = 258, SYS_newfstatat = 262, SYS_unlinkat = 263, SYS_renameat = 264,
  SYS_symlinkat = 266, SYS_readlinkat = 267, SYS_faccessat = 269, SYS_dup3 = 292, SYS_pipe2 = 293, SYS_prlimit64 = 302,
};
struct stat {
  word device, inode, links;
  unsigned mode, owner;
  word group, kind, size, unused[6], changed[2], rest[3];
};

__asm__(
  ".globl _start\n"
  "_start: mov %rsp, %rdi; and $-16, %rsp; call start\n"
  "system_call: mov %rdi, %rax; mov %rsi, %rdi; mov %rdx, %rsi; mov %rcx, %rdx; mov %r8, %r10; mov %r9, %r8\n"
  "  xor %r9d, %r9d; syscall; ret\n");
#elif defined(__aarch64__)
enum {
  SYS_getcwd = 17, SYS_dup3 = 24, SYS_flock = 32, SYS_mkdirat = 34, SYS_unlinkat = 35, SYS_symlinkat = 36,
  SYS_renameat = 38, SYS_faccessat = 48, SYS_chdir = 49, SYS_openat = 56, SYS_close = 57, SYS_pipe2 = 59, SYS_read = 63,
  SYS_write = 64, SYS_readlinkat = 78, SYS_newfstatat = 79, SYS_fsync = 82, SYS_exit_group = 94, SYS_geteuid = 175,
  SYS_clone = 220, SYS_execve = 221, SYS_mmap = 222, SYS_wait4 = 260, SYS_prlimit64 = 261,
};
struct stat {
  word device, inode;
  unsigned mode, links, owner, group;
  word kind, padding, size, unused[6], changed[2], rest;
};

__asm__(
  ".globl _start\n"
  "_start: mov x0, sp; bl start\n"
  "system_call: mov x8, x0; mov x0, x1; mov x1, x2; mov x2, x3; mov x3, x4; mov x4, x5; mov x5, #0; svc #0; ret\n");
#endif

long system_call(long number, word, word, word, word, word);

/** `SYS(close, fd)`. Arguments that are left out are 0. */
#define SYS(...) SYS_WITH_FIVE(__VA_ARGS__, 0, 0, 0, 0, 0)
#define SYS_WITH_FIVE(name, a, b, c, d, e, ...) \
  system_call(SYS_##name, (word)(a), (word)(b), (word)(c), (word)(d), (word)(e))

enum { AT_FDCWD = -100, R_OK = 4, W_OK = 2, LOCK_EX = 2, SIGCHLD = 17 };
enum { O_RDONLY = 0, O_WRONLY = 1, O_RDWR = 2, O_CREAT = 0100, O_EXCL = 0200, O_PATH = 010000000 };
enum { PROT_READ = 1, PROT_WRITE = 2, MAP_PRIVATE = 2, MAP_ANONYMOUS = 0x20 };
enum { RLIMIT_FSIZE = 1, RLIMIT_DATA = 2, RLIMIT_STACK = 3, RLIMIT_NOFILE = 7, RLIMIT_AS = 9 };
enum { ENOENT = 2, E2BIG = 7, ENOEXEC = 8, ENOMEM = 12, EACCES = 13 };
enum { PATH_MAX = 4096, S_IFMT = 0170000, S_IFDIR = 0040000 };

struct rlimit { word soft, hard; };
