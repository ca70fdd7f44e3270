import type { FileInfo } from "../../host/host.ts";
import { type Message, msg } from "../../i18n/message.ts";
import type { Call } from "../../interp/builtin/call.ts";
import { readFloat } from "../../text/floats.ts";
import { parseInt64, parseShortInteger } from "../../text/integers.ts";

/** One run of a condition. */
export class Evaluation {
  complaints: Message[] | undefined = undefined;

  constructor(readonly call: Call) {}

  /** Integers too long for a double stay exact. Undefined, with a complaint, for what is no number. */
  number(text: string): number | bigint | undefined {
    const value = parseShortInteger(text) ?? parseInt64(text) ?? readNumber(text);
    if (typeof value !== "object") return value;
    (this.complaints ??= []).push(value);
  }
}

function readNumber(text: string): number | Message {
  if (text.trim() === "") return msg("Invalid number: %s", text);
  const whole = /^\s*[+-]?\d+/.exec(text)?.[0];
  if (whole !== undefined && parseInt64(whole) === undefined) return msg("Result too large: %s", text);
  const float = readFloat(text);
  if (!float || float.overflowed || text.slice(float.length).trim() !== "") {
    if (whole === undefined) return msg("Argument is not a number: '%s'", text);
    return msg("Integer %d in '%s' followed by non-digit", BigInt(whole), text);
  }
  if (Number.isNaN(float.value)) return msg("Not a number");
  return Number.isFinite(float.value) ? float.value : msg("Number is infinite");
}

type UnaryTest = (operand: string, evaluation: Evaluation) => boolean;
type BinaryTest = (left: string, right: string, evaluation: Evaluation) => boolean;

const file = (holds: (info: FileInfo, call: Call) => boolean): UnaryTest => (path, { call }) => {
  const info = call.files.stat(path);
  return info !== undefined && holds(info, call);
};
const hasKind = (kind: FileInfo["kind"]) => file((info) => info.kind === kind);
const hasBit = (bit: number) => file((info) => (info.permissions & bit) !== 0);
const allows = (access: "read" | "write" | "execute"): UnaryTest => (path, { call }) =>
  call.files.canAccess(path, access);
const isLink: UnaryTest = (path, { call }) => call.files.lstat(path)?.kind === "link";

export const UNARY_TESTS: ReadonlyMap<string, UnaryTest> = new Map<string, UnaryTest>([
  ["-n", (text) => text !== ""],
  ["-z", (text) => text === ""],
  ["-e", file(() => true)],
  ["-b", hasKind("block")],
  ["-c", hasKind("character")],
  ["-d", hasKind("folder")],
  ["-f", hasKind("file")],
  ["-p", hasKind("pipe")],
  ["-S", hasKind("socket")],
  ["-h", isLink],
  ["-L", isLink],
  ["-u", hasBit(0o4000)],
  ["-g", hasBit(0o2000)],
  ["-k", hasBit(0o1000)],
  ["-s", file((info) => info.size > 0)],
  ["-O", file((info, { host }) => info.user === host.process.effectiveUser())],
  ["-G", file((info, { host }) => info.group === host.process.effectiveGroup())],
  ["-r", allows("read")],
  ["-w", allows("write")],
  ["-x", allows("execute")],
  ["-t", (text, evaluation) => evaluation.call.task.streams[Number(evaluation.number(text))]?.isTerminal ?? false],
]);

/** `holds` is given the sign of the difference. */
const numeric = (holds: (order: number) => boolean): BinaryTest => (leftText, rightText, evaluation) => {
  const left = evaluation.number(leftText);
  if (left === undefined) return false;
  const right = evaluation.number(rightText);
  return right !== undefined && holds(left < right ? -1 : left > right ? 1 : 0);
};

const isNewer: BinaryTest = (left, right, { call: { files } }) => {
  const [first, second] = [files.stat(left), files.stat(right)];
  return first !== undefined && (second === undefined || first.modified > second.modified);
};

export const BINARY_TESTS: ReadonlyMap<string, BinaryTest> = new Map<string, BinaryTest>([
  ["=", (left, right) => left === right],
  ["!=", (left, right) => left !== right],
  ["-eq", numeric((order) => order === 0)],
  ["-ne", numeric((order) => order !== 0)],
  ["-gt", numeric((order) => order > 0)],
  ["-ge", numeric((order) => order >= 0)],
  ["-lt", numeric((order) => order < 0)],
  ["-le", numeric((order) => order <= 0)],
  ["-nt", isNewer],
  ["-ot", (left, right, evaluation) => isNewer(right, left, evaluation)],
  ["-ef", (left, right, { call: { files } }) => {
    const [first, second] = [files.stat(left), files.stat(right)];
    return first !== undefined && first.device === second?.device && first.inode === second.inode;
  }],
]);
