// void handler(int signal) { write(fd, &signal, 1); }
//
// A bare system call, which leaves errno alone. The posix host copies this to memory, and sets `fd`, the last four
// bytes. After a change, run `deno task native`.
#if defined(__x86_64__)
  .intel_syntax noprefix
  push rdi
  mov edi, [rip + fd]
  mov rsi, rsp
  mov edx, 1
  mov eax, 1 // write
  syscall
  pop rdi
  ret
#elif defined(__aarch64__)
  str x0, [sp, #-16]!
  ldr w0, fd
  mov x1, sp
  mov x2, #1
  mov x8, #64 // write
  svc #0
  add sp, sp, #16
  ret
#endif
fd:
  .long 0
