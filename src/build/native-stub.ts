// A Linux x86-64 executable of a few hundred bytes. A script cannot do its job: the kernel drops argv[0], which marks
// a login shell, and sh rewrites the environment. So sh runs to one side and only prints what to start.

export const HAS_NATIVE_STUB: boolean = Deno.build.os === "linux" && Deno.build.arch === "x86_64";

/** Machine code beside its source, in the Intel syntax of GNU as. The label `text` is where the code ends. */
const LISTING = `
  ; Take argv[0] into r12 and the environment into r13. rbx holds a pipe, r14 a buffer and r15 the strings.
  58                      ; pop rax
  41 5c                   ; pop r12
  4c 8d 2c c4             ; lea r13, [rsp+rax*8]
  48 8d 9c 24 00 00 ff ff ; lea rbx, [rsp-0x10000]
  4c 8d 73 08             ; lea r14, [rbx+8]
  4c 8d 3d bd 00 00 00    ; lea r15, [rip+text]
  ; pipe, fork
  48 89 df                ; mov rdi, rbx
  b8 16 00 00 00          ; mov eax, 22
  0f 05                   ; syscall
  b8 39 00 00 00          ; mov eax, 57
  0f 05                   ; syscall
  85 c0                   ; test eax, eax
  74 4e                   ; jz child
  ; The parent waits, reads the words and closes the pipe.
  89 c7                   ; mov edi, eax
  31 f6                   ; xor esi, esi
  31 d2                   ; xor edx, edx
  45 31 d2                ; xor r10d, r10d
  b8 3d 00 00 00          ; mov eax, 61
  0f 05                   ; syscall
  8b 7b 04                ; mov edi, [rbx+4]
  b8 03 00 00 00          ; mov eax, 3
  0f 05                   ; syscall
  8b 3b                   ; mov edi, [rbx]
  4c 89 f6                ; mov rsi, r14
  ba 00 80 00 00          ; mov edx, 0x8000
  31 c0                   ; xor eax, eax
  0f 05                   ; syscall
  49 8d 6c 06 ff          ; lea rbp, [r14+rax-1]
  b8 03 00 00 00          ; mov eax, 3
  0f 05                   ; syscall
  4c 39 f5                ; cmp rbp, r14
  76 63                   ; jbe fail
  ; Push the words, last first, in front of the remaining arguments.
  48 ff cd                ; scan: dec rbp
  80 7d 00 00             ; cmp byte ptr [rbp], 0
  75 f7                   ; jne scan
  48 8d 7d 01             ; lea rdi, [rbp+1]
  57                      ; push rdi
  4c 39 f7                ; cmp rdi, r14
  77 ed                   ; ja scan
  eb 41                   ; jmp exec
  ; The child writes to the pipe, moves to /, finds this file's path and becomes sh -c SCRIPT PATH ARGV0.
  8b 7b 04                ; child: mov edi, [rbx+4]
  be 01 00 00 00          ; mov esi, 1
  b8 21 00 00 00          ; mov eax, 33
  0f 05                   ; syscall
  4c 89 ff                ; mov rdi, r15
  b8 50 00 00 00          ; mov eax, 80
  0f 05                   ; syscall
  49 8d 7f 02             ; lea rdi, [r15+2]
  4c 89 f6                ; mov rsi, r14
  ba 00 80 00 00          ; mov edx, 0x8000
  b8 59 00 00 00          ; mov eax, 89
  0f 05                   ; syscall
  6a 00                   ; push 0
  41 54                   ; push r12
  41 56                   ; push r14
  49 8d 7f 1c             ; lea rdi, [r15+28]
  57                      ; push rdi
  49 8d 7f 19             ; lea rdi, [r15+25]
  57                      ; push rdi
  49 8d 7f 11             ; lea rdi, [r15+17]
  57                      ; push rdi
  ; execve, or exit with 126.
  48 89 e6                ; exec: mov rsi, rsp
  4c 89 ea                ; mov rdx, r13
  b8 3b 00 00 00          ; mov eax, 59
  0f 05                   ; syscall
  bf 7e 00 00 00          ; fail: mov edi, 126
  b8 3c 00 00 00          ; mov eax, 60
  0f 05                   ; syscall
`;

/** At offsets 0, 2, 17 and 25; the script follows at 28. */
const STRINGS = "/\0/proc/self/exe\0/bin/sh\0-c\0";

const LOAD_ADDRESS = 0x400000;
const FILE_HEADER_SIZE = 64;
const SEGMENT_HEADER_SIZE = 56;
const HEADERS_SIZE = FILE_HEADER_SIZE + SEGMENT_HEADER_SIZE;

function littleEndian(size: number, ...values: number[]): number[] {
  return values.flatMap((value) => Array.from({ length: size }, (_, index) => Math.floor(value / 256 ** index) % 256));
}

/** The ELF headers of a static program with one segment that can be read and run. */
function headers(fileSize: number): number[] {
  return [
    ...[0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, ...littleEndian(9, 0)], // ELF, 64 bits, little-endian, version 1
    ...littleEndian(2, 2, 0x3e, 1, 0), // an executable for x86-64, version 1
    ...littleEndian(8, LOAD_ADDRESS + HEADERS_SIZE, FILE_HEADER_SIZE, 0), // entry, segment table, no sections
    ...littleEndian(2, 0, 0, FILE_HEADER_SIZE, SEGMENT_HEADER_SIZE, 1, 0, 0, 0), // no flags, one segment
    ...littleEndian(4, 1, 5), // loaded, readable and executable
    ...littleEndian(8, 0, LOAD_ADDRESS, LOAD_ADDRESS, fileSize, fileSize, 0x1000),
  ];
}

/**
 * A program that runs `script` with its own path in `$0` and its argv[0] in `$1`. The script prints words, each ended
 * by NUL; the program then becomes that command, followed by its own arguments and with its own environment.
 */
export function nativeStub(script: string): Uint8Array {
  const code = LISTING.replace(/;.*/g, "").trim().split(/\s+/).map((byte) => parseInt(byte, 16));
  const body = [...code, ...new TextEncoder().encode(`${STRINGS}${script}\0`)];
  return Uint8Array.from([...headers(HEADERS_SIZE + body.length), ...body]);
}
