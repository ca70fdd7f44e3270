// The machine code of clone.ts, for x86-64, beside its source in the Intel syntax of GNU as.

/** `int start(plan, path, argv, environment)`. The child shares the stack, and never touches it. */
export const LISTING = `
  49 89 f0       ; mov r8, rsi
  49 89 c9       ; mov r9, rcx
  be 40 00 00 00 ; mov esi, 64
  b8 b3 01 00 00 ; mov eax, 435
  0f 05          ; syscall
  85 c0          ; test eax, eax
  74 01          ; jz child
  c3             ; ret
  48 89 fd       ; child: mov rbp, rdi
  49 89 d4       ; mov r12, rdx
  48 8d 5f 78    ; lea rbx, [rdi+120]
  48 83 c3 28    ; next: add rbx, 40
  8b 03          ; mov eax, [rbx]
  85 c0          ; test eax, eax
  74 18          ; jz exec
  48 8b 7b 08    ; mov rdi, [rbx+8]
  48 8b 73 10    ; mov rsi, [rbx+16]
  48 8b 53 18    ; mov rdx, [rbx+24]
  4c 8b 53 20    ; mov r10, [rbx+32]
  0f 05          ; syscall
  85 c0          ; test eax, eax
  79 e0          ; jns next
  eb 10          ; jmp fail
  4c 89 c7       ; exec: mov rdi, r8
  4c 89 e6       ; mov rsi, r12
  4c 89 ca       ; mov rdx, r9
  b8 3b 00 00 00 ; mov eax, 59
  0f 05          ; syscall
  89 45 40       ; fail: mov [rbp+64], eax
  bf 7f 00 00 00 ; mov edi, 127
  b8 3c 00 00 00 ; mov eax, 60
  0f 05          ; syscall
`;
