// refuse-call.ts NUMBER PROGRAM ARGUMENTS...: runs a program under a seccomp filter that answers one call with EPERM.
import { addressOf, checked, cString, cStringArray, libc, systemCall } from "../../src/host/posix/libc.ts";

const [number, ...argv] = Deno.args;
const SYS_PRCTL = Deno.build.arch === "aarch64" ? 167 : 157;
const PR_SET_NO_NEW_PRIVS = 38, PR_SET_SECCOMP = 22, SECCOMP_MODE_FILTER = 2;
const filter = new Uint32Array(new ArrayBuffer(32));
filter.set([
  [0x20, 0], // Load the call's number.
  [0x01000015, Number(number)], // Skip one instruction unless it is this one.
  [0x06, 0x00050001], // Answer EPERM.
  [0x06, 0x7fff0000], // Allow.
].flat());
checked(libc.prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0));
checked(systemCall(SYS_PRCTL, PR_SET_SECCOMP, SECCOMP_MODE_FILTER, new BigUint64Array([4n, addressOf(filter)])));
const environment = Object.entries(Deno.env.toObject()).map(([name, value]) => `${name}=${value}`);
checked(libc.execve(cString(argv[0]), cStringArray(argv), cStringArray(environment)));
