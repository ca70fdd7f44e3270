// Signal names, numbers and descriptions.
import { type Message, msg } from "../i18n/message.ts";

const ON_LINUX = Deno.build.os === "linux";

/** Numbers by name without `SIG`. Those that this system lacks are negative. */
export const SIGNALS = {
  HUP: 1,
  INT: 2,
  QUIT: 3,
  ILL: 4,
  TRAP: 5,
  ABRT: 6,
  BUS: ON_LINUX ? 7 : 10,
  FPE: 8,
  KILL: 9,
  USR1: ON_LINUX ? 10 : 30,
  SEGV: 11,
  USR2: ON_LINUX ? 12 : 31,
  PIPE: 13,
  ALRM: 14,
  TERM: 15,
  STKFLT: ON_LINUX ? 16 : -1,
  CHLD: ON_LINUX ? 17 : 20,
  CONT: ON_LINUX ? 18 : 19,
  STOP: ON_LINUX ? 19 : 17,
  TSTP: ON_LINUX ? 20 : 18,
  TTIN: 21,
  TTOU: 22,
  URG: ON_LINUX ? 23 : 16,
  XCPU: 24,
  XFSZ: 25,
  VTALRM: 26,
  PROF: 27,
  WINCH: 28,
  IO: ON_LINUX ? 29 : 23,
  PWR: ON_LINUX ? 30 : -1,
  SYS: ON_LINUX ? 31 : 12,
  INFO: ON_LINUX ? -1 : 29,
  IOT: 6,
} as const;

type ShortName = keyof typeof SIGNALS;

function shortName(signal: number): ShortName | undefined {
  return (Object.keys(SIGNALS) as ShortName[]).find((name) => SIGNALS[name] === signal);
}

/** Such as "SIGINT"; "Unknown" for a signal without a name. */
export function signalName(signal: number): string {
  const name = shortName(signal);
  return name ? `SIG${name}` : "Unknown";
}

/** Reads a positive number, or a name in any case with or without `SIG`. */
export function parseSignal(text: string): number | undefined {
  const name = text.toUpperCase().replace(/^SIG/, "");
  const signal = Object.hasOwn(SIGNALS, name) ? SIGNALS[name as ShortName] : /^\s*\+?\d+\s*$/.test(text) ? +text : 0;
  return signal > 0 && signal < 2 ** 31 ? signal : undefined;
}

export function describeSignal(signal: number): Message {
  const descriptions: Partial<Record<ShortName, Message>> = {
    HUP: msg("Terminal hung up"),
    INT: msg("Quit request from job control (^C)"),
    QUIT: msg("Quit request from job control with core dump (^\\)"),
    ILL: msg("Illegal instruction"),
    TRAP: msg("Trace or breakpoint trap"),
    ABRT: msg("Abort"),
    BUS: msg("Misaligned address error"),
    FPE: msg("Floating point exception"),
    KILL: msg("Forced quit"),
    USR1: msg("User defined signal 1"),
    SEGV: msg("Address boundary error"),
    USR2: msg("User defined signal 2"),
    PIPE: msg("Broken pipe"),
    ALRM: msg("Timer expired"),
    TERM: msg("Polite quit request"),
    STKFLT: msg("Stack fault"),
    CHLD: msg("Child process status changed"),
    CONT: msg("Continue previously stopped process"),
    STOP: msg("Forced stop"),
    TSTP: msg("Stop request from job control (^Z)"),
    TTIN: msg("Stop from terminal input"),
    TTOU: msg("Stop from terminal output"),
    URG: msg("Urgent socket condition"),
    XCPU: msg("CPU time limit exceeded"),
    XFSZ: msg("File size limit exceeded"),
    VTALRM: msg("Virtual timer expired"),
    PROF: msg("Profiling timer expired"),
    WINCH: msg("Window size change"),
    IO: msg("I/O on asynchronous file descriptor is possible"),
    PWR: msg("Power failure"),
    SYS: msg("Bad system call"),
    INFO: msg("Information request"),
  };
  const name = shortName(signal);
  return (name && descriptions[name]) ?? msg("Unknown");
}
