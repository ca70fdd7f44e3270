// The machine code of the native launcher, for Linux on x86-64.

/** Bytes beside their source, in the Intel syntax of GNU as. The label `text` is where the code ends. */
export const LISTING = `
  ; Leave the arguments after argv[0] (r12) on the stack. r13 is the environment, and r14 a buffer of zeros.
  58                      ; pop rax
  41 5c                   ; pop r12
  4c 8d 2c c4             ; lea r13, [rsp+rax*8]
  4c 8d b4 24 00 00 fc ff ; lea r14, [rsp-0x40000]
  49 8d 6d f8             ; lea rbp, [r13-8]
  ; Walk rbp to the end of the environment. Rename HOME to _OME if opening it as a folder gives ENOTDIR.
  48 83 c5 08             ; next: add rbp, 8
  48 8b 5d 00             ; mov rbx, [rbp]
  48 85 db                ; test rbx, rbx
  74 4e                   ; jz extend
  81 3b 48 4f 4d 45       ; cmp dword ptr [rbx], 0x454d4f48
  75 eb                   ; jne next
  80 7b 04 3d             ; cmp byte ptr [rbx+4], '='
  75 e5                   ; jne next
  48 8d 7b 05             ; lea rdi, [rbx+5]
  be 01 00 01 00          ; mov esi, 0x10001
  b8 02 00 00 00          ; mov eax, 2
  0f 05                   ; syscall
  83 f8 ec                ; cmp eax, -20
  75 d0                   ; jne next
  c6 03 5f                ; mov byte ptr [rbx], '_'
  eb cb                   ; jmp next
  ; Add the string at r15 to the environment, over the auxiliary vector, leaving rdi on its NUL and r15 after it.
  4c 89 fe                ; append: mov rsi, r15
  48 ff c7                ; inc rdi
  48 89 7d 00             ; mov [rbp], rdi
  48 83 c5 08             ; add rbp, 8
  48 83 65 00 00          ; and qword ptr [rbp], 0
  e8 04 00 00 00          ; call copy
  49 89 f7                ; mov r15, rsi
  c3                      ; ret
  ac                      ; copy: lodsb
  aa                      ; stosb
  84 c0                   ; test al, al
  75 fa                   ; jnz copy
  48 ff cf                ; dec rdi
  c3                      ; ret
  ; The two switches, the heap's tuning, the name, and the path from readlink.
  4c 8d 3d 84 01 00 00    ; extend: lea r15, [rip+text+38]
  4c 89 f7                ; mov rdi, r14
  e8 cb ff ff ff          ; call append
  e8 c6 ff ff ff          ; call append
  e8 c1 ff ff ff          ; call append
  e8 bc ff ff ff          ; call append
  4c 89 e6                ; mov rsi, r12
  e8 d0 ff ff ff          ; call copy
  e8 af ff ff ff          ; call append
  48 89 fe                ; mov rsi, rdi
  48 8d 3d 3c 01 00 00    ; lea rdi, [rip+text+12]
  ba 00 10 00 00          ; mov edx, 4096
  b8 59 00 00 00          ; mov eax, 89
  0f 05                   ; syscall
  48 8d 3c 16             ; lea rdi, [rsi+rdx]
  ; Open /dev/null until descriptors 0 to 9 are taken, and list those opened as digits.
  e8 90 ff ff ff          ; call append
  48 89 fb                ; mov rbx, rdi
  48 8d 3d 13 01 00 00    ; fill: lea rdi, [rip+text+2]
  be 02 00 00 00          ; mov esi, 2
  89 f0                   ; mov eax, esi
  0f 05                   ; syscall
  89 c7                   ; mov edi, eax
  04 30                   ; add al, '0'
  83 ff 0a                ; cmp edi, 10
  73 07                   ; jae filled
  88 03                   ; mov [rbx], al
  48 ff c3                ; inc rbx
  eb e0                   ; jmp fill
  b8 03 00 00 00          ; filled: mov eax, 3
  0f 05                   ; syscall
  ; If getcwd fails, list a descriptor for the working folder too, and move to /.
  49 8d be 00 e0 ff ff    ; lea rdi, [r14-0x2000]
  be 00 10 00 00          ; mov esi, 4096
  b8 4f 00 00 00          ; mov eax, 79
  0f 05                   ; syscall
  85 c0                   ; test eax, eax
  79 2b                   ; jns named
  6a 2e                   ; push '.'
  48 89 e7                ; mov rdi, rsp
  be 00 00 20 00          ; mov esi, 0x200000
  b8 02 00 00 00          ; mov eax, 2
  0f 05                   ; syscall
  5f                      ; pop rdi
  85 c0                   ; test eax, eax
  78 15                   ; js named
  04 30                   ; add al, '0'
  88 03                   ; mov [rbx], al
  48 ff c3                ; inc rbx
  48 8d 3d b6 00 00 00    ; lea rdi, [rip+text]
  b8 50 00 00 00          ; mov eax, 80
  0f 05                   ; syscall
  ; Words follow if the next string starts with a slash. Otherwise it is a script: pipe, fork.
  4c 89 fe                ; named: mov rsi, r15
  80 3e 2f                ; cmp byte ptr [rsi], '/'
  74 51                   ; je words
  4c 89 f7                ; mov rdi, r14
  48 83 ef 08             ; sub rdi, 8
  b8 16 00 00 00          ; mov eax, 22
  0f 05                   ; syscall
  b8 39 00 00 00          ; mov eax, 57
  0f 05                   ; syscall
  85 c0                   ; test eax, eax
  74 45                   ; jz child
  ; The parent waits, reads the words and closes the pipe.
  89 c7                   ; mov edi, eax
  31 f6                   ; xor esi, esi
  31 d2                   ; xor edx, edx
  45 31 d2                ; xor r10d, r10d
  b8 3d 00 00 00          ; mov eax, 61
  0f 05                   ; syscall
  41 8b 7e fc             ; mov edi, [r14-4]
  b8 03 00 00 00          ; mov eax, 3
  0f 05                   ; syscall
  41 8b 7e f8             ; mov edi, [r14-8]
  48 8d 73 01             ; lea rsi, [rbx+1]
  ba 00 80 00 00          ; mov edx, 0x8000
  31 c0                   ; xor eax, eax
  0f 05                   ; syscall
  b8 03 00 00 00          ; mov eax, 3
  0f 05                   ; syscall
  80 3e 00                ; cmp byte ptr [rsi], 0
  74 4a                   ; je fail
  ; Push the words, which come last first, in front of the arguments.
  56                      ; words: push rsi
  ac                      ; skip: lodsb
  84 c0                   ; test al, al
  75 fb                   ; jnz skip
  80 3e 00                ; cmp byte ptr [rsi], 0
  75 f5                   ; jne words
  eb 2c                   ; jmp exec
  ; The child writes to the pipe, moves to / and becomes sh -c SCRIPT.
  41 8b 7e fc             ; child: mov edi, [r14-4]
  be 01 00 00 00          ; mov esi, 1
  b8 21 00 00 00          ; mov eax, 33
  0f 05                   ; syscall
  48 8d 3d 32 00 00 00    ; lea rdi, [rip+text]
  b8 50 00 00 00          ; mov eax, 80
  0f 05                   ; syscall
  6a 00                   ; push 0
  41 57                   ; push r15
  48 83 c7 1b             ; add rdi, 27
  57                      ; push rdi
  48 83 c7 03             ; add rdi, 3
  57                      ; push rdi
  ; execve, or exit with 126.
  48 8b 3c 24             ; exec: mov rdi, [rsp]
  48 89 e6                ; mov rsi, rsp
  4c 89 ea                ; mov rdx, r13
  b8 3b 00 00 00          ; mov eax, 59
  0f 05                   ; syscall
  bf 7e 00 00 00          ; fail: mov edi, 126
  b8 3c 00 00 00          ; mov eax, 60
  0f 05                   ; syscall
`;

/** At `text`, with offsets 0, 2, 12, 27 and 30. The strings that `append` takes follow at 38. */
export const CONSTANTS: readonly string[] = ["/", "/dev/null", "/proc/self/exe", "-c", "/bin/sh"];

export const CODE: Uint8Array = Uint8Array.fromHex(LISTING.replace(/;.*|\s+/g, ""));
