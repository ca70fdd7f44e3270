// Compiles a pattern to steps for the backtracking machine.
import { type Folding, lengthRange, type Lookaround, type Node, type Pattern, RegexError } from "./tree.ts";
import { msg } from "../i18n/message.ts";

export enum Op {
  /** Takes `min` to `max` characters of a set, as many as it can. The step after it is always `GiveBack`. */
  Take,
  GiveBack,
  Anchor,
  /** Goes on, and on failure comes back to try `target`. */
  Fork,
  Jump,
  Fail,
  SavePosition,
  RestorePosition,
  AtSavedPosition,
  /** Moves left by `max` characters, then by ever fewer down to `min`. The step after it is always `StepForward`. */
  StepBack,
  StepForward,
  /** Notes how many choices are open, so that `Cut` can drop those made since. */
  Mark,
  Cut,
  /** Ends the group `groups[0]`, which began at the position in `register`. */
  Close,
  StartLoop,
  /** Enters the loop's body or leaves to `target`. The round's count is in `register`, and its start in the next. */
  GreedyLoop,
  LazyLoop,
  EnterRound,
  EndRound,
  Backreference,
  Call,
  UnlessSet,
  UnlessInCall,
  SearchStart,
  Grapheme,
  /** Ends this attempt; `Skip` also moves the next one to here. */
  Prune,
  Skip,
  Accept,
}

export class Step {
  target = 0;
  min = 0;
  max = 0;
  groups: readonly number[] = [];
  folding: Folding = "none";
  set: CharacterSet | undefined;
  anchor: RegExp | undefined;

  constructor(readonly op: Op, readonly register: number) {}
}

export class CharacterSet {
  private readonly pattern: RegExp;
  /** For each ASCII code: 0 until it has been asked for, then 1 more than its length. */
  private readonly known = new Uint8Array(128);

  constructor(source: string) {
    this.pattern = new RegExp(source, "vy");
  }

  /** The UTF-16 length of the character at this place if it is a member, or else 0. */
  lengthAt(text: string, at: number): number {
    if (at >= text.length) return 0;
    const code = text.charCodeAt(at);
    if (code < 128 && this.known[code]) return this.known[code] - 1;
    this.pattern.lastIndex = at;
    const length = this.pattern.test(text) ? this.pattern.lastIndex - at : 0;
    if (code < 128) this.known[code] = length + 1;
    return length;
  }
}

export interface Program {
  readonly steps: readonly Step[];
  /** The first step of each group. */
  readonly entries: readonly number[];
  /** Registers 2n and 2n + 1 hold the start and end of group n. */
  readonly registerCount: number;
  /** The step that every attempt begins with, but for opening groups. */
  readonly first: Step;
  /** The pattern begins with an endless repeat, so a start inside a run from which it has failed must fail as well. */
  readonly skipsFailedRun: boolean;
}

export function compileProgram(pattern: Pattern): Program {
  const compiler = new Compiler(pattern);
  compiler.node(pattern.root);
  compiler.emit(Op.Accept);
  const uses = (op: Op) => compiler.steps.some((step) => step.op === op);
  if (uses(Op.Call) && (uses(Op.Skip) || uses(Op.Prune))) {
    throw new RegexError(msg("(*SKIP) and (*PRUNE) are not supported together with subroutine calls"));
  }
  const { steps, entries, registerCount } = compiler;
  const first = steps.find(({ op }) => op !== Op.SavePosition)!;
  const skipsFailedRun = first.op === Op.Take && first.max === Infinity &&
    ![Op.Backreference, Op.Skip, Op.Prune].some(uses);
  return { steps, entries, registerCount, first, skipsFailedRun };
}

class Compiler {
  readonly steps: Step[] = [];
  readonly entries = [0];
  registerCount: number;
  private readonly sets = new Map<string, CharacterSet>();

  constructor(private readonly pattern: Pattern) {
    this.registerCount = pattern.groups.length * 2;
  }

  emit(op: Op, register = 0): Step {
    const step = new Step(op, register);
    this.steps.push(step);
    return step;
  }

  node(node: Node): void {
    switch (node.kind) {
      case "character":
        return this.take(node.source, 1, 1);
      case "anchor":
        this.emit(Op.Anchor).anchor = new RegExp(node.source, "vy");
        return;
      case "sequence":
        return node.parts.forEach((part) => this.node(part));
      case "choice":
        return this.choice(node.parts, (part) => this.node(part));
      case "group": {
        this.entries[node.number] ??= this.steps.length;
        const { register } = this.emit(Op.SavePosition, this.registerCount++);
        this.node(node.body);
        this.emit(Op.Close, register).groups = [node.number];
        return;
      }
      case "atomic":
        return this.atomically(() => this.node(node.body));
      case "repeat":
        if (node.greedy && node.body.kind === "character") return this.take(node.body.source, node.min, node.max);
        return this.loop(node.body, node.min, node.max, node.greedy);
      case "lookaround":
        return this.lookaround(node);
      case "backreference":
        Object.assign(this.emit(Op.Backreference), { groups: node.to, folding: node.folding });
        return;
      case "call":
        this.emit(Op.Call).groups = node.to;
        return;
      case "conditional":
        return this.conditional(node);
      case "keep":
        return void this.emit(Op.SavePosition, 0);
      case "searchStart":
        return void this.emit(Op.SearchStart);
      case "grapheme":
        return void this.emit(Op.Grapheme);
      default: {
        const [onBacktrack, past] = [this.emit(Op.Fork), this.emit(Op.Jump)];
        this.land(onBacktrack);
        this.emit(node.kind === "skip" ? Op.Skip : Op.Prune);
        this.land(past);
      }
    }
  }

  /** Points a step at whatever is emitted next. */
  private land(step: Step): void {
    step.target = this.steps.length;
  }

  private take(source: string, min: number, max: number): void {
    if (!this.sets.has(source)) this.sets.set(source, new CharacterSet(source));
    Object.assign(this.emit(Op.Take), { set: this.sets.get(source), min, max });
    this.emit(Op.GiveBack);
  }

  private choice(branches: readonly Node[], compile: (branch: Node) => void): void {
    const exits = branches.slice(0, -1).map((branch) => {
      const fork = this.emit(Op.Fork);
      compile(branch);
      const exit = this.emit(Op.Jump);
      this.land(fork);
      return exit;
    });
    compile(branches.at(-1)!);
    for (const exit of exits) this.land(exit);
  }

  private atomically(compile: () => void): void {
    const { register } = this.emit(Op.Mark, this.registerCount++);
    compile();
    this.emit(Op.Cut, register);
  }

  private loop(body: Node, min: number, max: number, greedy: boolean): void {
    const { register } = this.emit(Op.StartLoop, this.registerCount);
    this.registerCount += 2;
    const target = this.steps.length;
    const head = Object.assign(this.emit(greedy ? Op.GreedyLoop : Op.LazyLoop, register), { min, max });
    this.emit(Op.EnterRound, register);
    this.node(body);
    Object.assign(this.emit(Op.EndRound, register), { min, max, target });
    this.land(head);
  }

  private lookaround(node: Lookaround): void {
    if (!node.negated) return this.atomically(() => this.look(node));
    const otherwise = this.attempt(() => this.look(node));
    this.emit(Op.Fail);
    this.land(otherwise);
  }

  private look({ behind, body }: Lookaround): void {
    const { register } = this.emit(Op.SavePosition, this.registerCount++);
    if (!behind) {
      this.node(body);
      this.emit(Op.RestorePosition, register);
      return;
    }
    this.choice(body.kind === "choice" ? body.parts : [body], (branch) => {
      const [min, max] = lengthRange(branch, this.pattern.groups);
      Object.assign(this.emit(Op.StepBack), { min, max });
      this.emit(Op.StepForward);
      this.node(branch);
    });
    this.emit(Op.AtSavedPosition, register);
  }

  /** Goes on for good if the compiled steps match, and else to where the returned step is landed. */
  private attempt(compile: () => void): Step {
    const { register } = this.emit(Op.Mark, this.registerCount++);
    const otherwise = this.emit(Op.Fork);
    compile();
    this.emit(Op.Cut, register);
    return otherwise;
  }

  private conditional({ condition, yes, no }: Node & { kind: "conditional" }): void {
    const otherwise = condition.kind === "lookaround"
      ? this.attempt(() => this.lookaround(condition))
      : Object.assign(this.emit(condition.kind === "isSet" ? Op.UnlessSet : Op.UnlessInCall), { groups: condition.to });
    this.node(yes);
    const exit = this.emit(Op.Jump);
    this.land(otherwise);
    this.node(no);
    this.land(exit);
  }
}
