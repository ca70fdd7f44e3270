// Runs the patterns that V8 cannot, by PCRE2's rules. Its stacks are arrays, so a long subject cannot overflow them.
import { msg } from "../i18n/message.ts";
import { after, before } from "../text/characters.ts";
import { Op, type Program, type Step } from "./program.ts";
import { giveUp, MAX_KEPT, Stack } from "./stack.ts";
import { RegexError } from "./tree.ts";

/** How often a search may backtrack: from one start, and in all. */
const MAX_BACKTRACKS = 10_000_000;
const MAX_TOTAL_BACKTRACKS = 200_000_000;

const UNSET = -1;

interface Call {
  readonly group: number;
  readonly position: number;
  readonly returnTo: number;
  readonly registers: readonly number[];
}

let graphemes: Intl.Segmenter | undefined;

export class Machine {
  private readonly registers: number[];
  /** The register that holds the innermost entry of `calls`. */
  private readonly callRegister: number;
  private readonly calls: Call[] = [];
  /** Pairs of a register and its earlier value. */
  private readonly trail = new Stack();
  /** Fours of a step, a position, the trail's length, and a bound for the step. */
  private readonly choices = new Stack();
  private skipTo = 0;
  private backtracks = 0;

  constructor(private readonly program: Program) {
    this.callRegister = program.registerCount;
    this.registers = new Array<number>(program.registerCount + 1).fill(UNSET);
  }

  /**
   * The start and end of each group of the first match, valid until the next search.
   * @param movesOn Pass over an empty match at `from`.
   */
  search(text: string, from: number, movesOn = false): readonly number[] | undefined {
    const { first } = this.program;
    const firstSet = first.op === Op.Take && first.min > 0 ? first.set : undefined;
    const last = first.anchor?.source === "^" ? from : text.length;
    this.skipTo = this.backtracks = 0;
    let isFound = false;
    for (let start = from; !isFound && start <= last; start = Math.max(after(text, start), this.skipTo)) {
      isFound = firstSet?.lengthAt(text, start) !== 0 && this.attempt(text, start, from, movesOn);
    }
    this.choices.shrink();
    this.trail.shrink();
    return isFound ? this.registers : undefined;
  }

  private set(register: number, value: number): void {
    this.trail.push(register);
    this.trail.push(this.registers[register]);
    this.registers[register] = value;
  }

  private offer(step: number, position: number, bound = 0): void {
    const { choices } = this;
    choices.push(step);
    choices.push(position);
    choices.push(this.trail.length);
    choices.push(bound);
  }

  private attempt(text: string, start: number, from: number, movesOn: boolean): boolean {
    const { registers, choices, trail, program: { steps, first, skipsFailedRun } } = this;
    const runToSkip = skipsFailedRun ? first : undefined;
    choices.length = trail.length = 0;
    if (this.calls.length > 0) this.calls.length = 0;
    for (let register = 1; register < registers.length; register++) registers[register] = UNSET;
    registers[0] = start;
    let at = start;
    let next = 0;
    let bound = 0;
    const mostBacktracks = Math.min(this.backtracks + MAX_BACKTRACKS, MAX_TOTAL_BACKTRACKS);
    while (true) {
      const step = steps[next++];
      const { register } = step;
      let holds = true;
      switch (step.op) {
        case Op.Take: {
          let count = 0;
          let shortest = at;
          for (let length; count < step.max && (length = step.set!.lengthAt(text, at));) {
            at += length;
            if (++count === step.min) shortest = at;
          }
          if (step === runToSkip && this.skipTo <= start) this.skipTo = after(text, at);
          holds = count >= step.min;
          if (holds && at > shortest) this.offer(next, at, shortest);
          next++;
          break;
        }
        case Op.GiveBack:
          at = before(text, at);
          if (at > bound) this.offer(next - 1, at, bound);
          break;
        case Op.Anchor:
          step.anchor!.lastIndex = at;
          holds = step.anchor!.test(text);
          break;
        case Op.Fork:
          this.offer(step.target, at);
          break;
        case Op.Jump:
          next = step.target;
          break;
        case Op.Fail:
          holds = false;
          break;
        case Op.SavePosition:
          this.set(register, at);
          break;
        case Op.RestorePosition:
          at = registers[register];
          break;
        case Op.AtSavedPosition:
          holds = at === registers[register];
          break;
        case Op.StepBack: {
          let count = 0;
          for (; count < step.max && at > 0; count++) at = before(text, at);
          holds = count >= step.min;
          if (count > step.min) this.offer(next, at, count - step.min);
          next++;
          break;
        }
        case Op.StepForward:
          at = after(text, at);
          if (bound > 1) this.offer(next - 1, at, bound - 1);
          break;
        case Op.Mark:
          this.set(register, choices.length);
          break;
        case Op.Cut:
          choices.length = registers[register];
          break;
        case Op.Close: {
          const group = step.groups[0];
          if (this.innermostCall()?.group === group) next = this.leaveCall();
          else {
            this.set(group * 2, registers[register]);
            this.set(group * 2 + 1, at);
          }
          break;
        }
        case Op.StartLoop:
          this.set(register, 0);
          break;
        case Op.GreedyLoop:
        case Op.LazyLoop:
          if (registers[register] < step.min) break;
          if (registers[register] >= step.max) next = step.target;
          else if (step.op === Op.GreedyLoop) this.offer(step.target, at);
          else {
            this.offer(next, at);
            next = step.target;
          }
          break;
        case Op.EnterRound:
          this.set(register, registers[register] + 1);
          this.set(register + 1, at);
          break;
        case Op.EndRound:
          // A round that matched nothing counts, and ends a loop that has no other end.
          if (at > registers[register + 1] || step.max < Infinity || registers[register] < step.min) next = step.target;
          break;
        case Op.Backreference:
          at = this.afterCopy(step, text, at);
          holds = at !== UNSET;
          break;
        case Op.Call:
          next = this.enterCall(step.groups[0], at, next);
          break;
        case Op.UnlessSet:
          if (this.firstSet(step) === undefined) next = step.target;
          break;
        case Op.UnlessInCall: {
          const call = this.innermostCall();
          if (!call || step.groups.length > 0 && !step.groups.includes(call.group)) next = step.target;
          break;
        }
        case Op.SearchStart:
          holds = at === from;
          break;
        case Op.Grapheme:
          holds = at < text.length;
          if (holds) {
            at += (graphemes ??= new Intl.Segmenter()).segment(text.slice(at, at + 256)).containing(0)!.segment.length;
          }
          break;
        case Op.Skip:
          this.skipTo = at;
          return false;
        case Op.Prune:
          return false;
        case Op.Accept:
          if (this.innermostCall()) next = this.leaveCall();
          else if (movesOn && at === from) holds = false;
          else {
            registers[1] = at;
            return true;
          }
      }
      if (holds) continue;
      if (choices.length === 0) return false;
      if (++this.backtracks > mostBacktracks) giveUp();
      bound = choices.pop();
      for (const length = choices.pop(); trail.length > length;) {
        const value = trail.pop();
        registers[trail.pop()] = value;
      }
      at = choices.pop();
      next = choices.pop();
    }
  }

  private firstSet(step: Step): number | undefined {
    return step.groups.find((group) => this.registers[group * 2 + 1] !== UNSET);
  }

  /** The position after the text of the group that a back reference names, if that text comes next. */
  private afterCopy(step: Step, text: string, at: number): number {
    const group = this.firstSet(step);
    if (group === undefined) return UNSET;
    const wanted = text.slice(this.registers[group * 2], this.registers[group * 2 + 1]);
    if (step.folding === "none") return text.startsWith(wanted, at) ? at + wanted.length : UNSET;
    const found = text.slice(at, at + wanted.length);
    const letters = step.folding === "ascii" ? /[A-Z]+/g : /.+/gs;
    const fold = (each: string) => each.replace(letters, (run) => run.toLowerCase());
    return fold(found) === fold(wanted) ? at + found.length : UNSET;
  }

  private innermostCall(): Call | undefined {
    const index = this.registers[this.callRegister];
    return index === UNSET ? undefined : this.calls[index];
  }

  private enterCall(group: number, position: number, returnTo: number): number {
    let outer = this.innermostCall();
    for (; outer?.position === position; outer = this.calls[outer.registers[this.callRegister]]) {
      if (outer.group === group) throw new RegexError(msg("nested recursion at the same subject position"));
    }
    if (this.calls.length * (this.registers.length + 16) > MAX_KEPT) giveUp();
    this.set(this.callRegister, this.calls.push({ group, position, returnTo, registers: [...this.registers] }) - 1);
    return this.program.entries[group];
  }

  /** Groups and loops are as they were before the call; only `\K` outlives it. */
  private leaveCall(): number {
    const { registers, returnTo } = this.innermostCall()!;
    for (let register = 1; register < registers.length; register++) {
      if (this.registers[register] !== registers[register]) this.set(register, registers[register]);
    }
    return returnTo;
  }
}
