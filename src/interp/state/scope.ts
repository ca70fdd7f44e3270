import { type Contents, Variable } from "../../store/variable.ts";

export class Local extends Variable {
  /** @param earlier The one that the same scope got before it. */
  constructor(readonly name: string, public earlier: Local | undefined, contents: Contents) {
    super(contents);
  }
}

/** A scope with no more variables than this is quicker to search than a table is to make. */
const FEW = 8;

/** The local variables of one block. The outermost scope of a function call has no parent. */
export class Scope {
  /** Some variable here may be exported, so a called function must look. */
  mayExport = false;
  private latest: Local | undefined = undefined;
  private count = 0;
  /** Takes the place of the list that ends at `latest`, once there are many. */
  private table: Map<string, Local> | undefined = undefined;
  private onLeave: (() => void)[] | undefined = undefined;

  constructor(readonly parent: Scope | undefined, readonly isFunction: boolean = false) {}

  /** The variable of this very scope. */
  own(name: string): Local | undefined {
    for (let local = this.latest; local !== undefined; local = local.earlier) if (local.name === name) return local;
    return this.table?.get(name);
  }

  find(name: string): Local | undefined {
    let found = this.own(name);
    for (let scope = this.parent; found === undefined && scope !== undefined; scope = scope.parent) {
      found = scope.own(name);
    }
    return found;
  }

  /** The scope that holds the visible local of this name. */
  holderOf(name: string): Scope | undefined {
    return this.own(name) ? this : this.parent?.holderOf(name);
  }

  /** The scope of the running function, or the outermost one outside functions. */
  get outermost(): Scope {
    return this.parent?.outermost ?? this;
  }

  /** Adds a variable that this scope does not have. */
  define(name: string, contents: Contents, exported = false, isPath = false): Local {
    if (exported) this.mayExport = true;
    if (++this.count > FEW && !this.table) this.useTable();
    const local = new Local(name, this.latest, contents);
    local.exported = exported;
    local.isPath = isPath;
    if (this.table) this.table.set(name, local);
    else this.latest = local;
    return local;
  }

  private defineCopy(local: Local): void {
    this.define(local.name, [], local.exported).become(local);
  }

  private useTable(): Map<string, Local> {
    const locals = this.locals();
    for (const local of locals) local.earlier = undefined;
    this.latest = undefined;
    return this.table = new Map(locals.map((local) => [local.name, local]));
  }

  delete(name: string): boolean {
    return this.own(name) !== undefined && (this.table ?? this.useTable()).delete(name);
  }

  /** The variables of this very scope, oldest first. */
  locals(): Local[] {
    if (this.table) return [...this.table.values()];
    const locals: Local[] = [];
    for (let local = this.latest; local !== undefined; local = local.earlier) locals.push(local);
    return locals.reverse();
  }

  /** Every visible local. */
  visible(): Map<string, Variable> {
    const all = this.parent?.visible() ?? new Map<string, Variable>();
    for (const local of this.locals()) all.set(local.name, local);
    return all;
  }

  /** False if no local from here outwards is exported, or hides one of these names. */
  affectsEnvironment(exported: ReadonlyMap<string, unknown>): boolean {
    for (let local = this.latest; local !== undefined; local = local.earlier) {
      if (local.exported || exported.has(local.name)) return true;
    }
    if (this.table && this.locals().some((local) => local.exported || exported.has(local.name))) return true;
    return this.parent?.affectsEnvironment(exported) ?? false;
  }

  /** The scope of a function called from here, which starts with a copy of the innermost exported local of each name. */
  forCall(): Scope {
    const scope = new Scope(undefined, true);
    this.copyExports(scope);
    return scope;
  }

  private copyExports(into: Scope): void {
    if (this.mayExport) {
      for (const local of this.locals()) if (local.exported && !into.own(local.name)) into.defineCopy(local);
    }
    this.parent?.copyExports(into);
  }

  /** A chain of scopes with a copy of each variable, for a subshell. */
  copy(): Scope {
    const copy = new Scope(this.parent?.copy(), this.isFunction);
    for (const local of this.locals()) copy.defineCopy(local);
    return copy;
  }

  whenLeft(action: () => void): void {
    (this.onLeave ??= []).push(action);
  }

  leave(): void {
    if (this.onLeave !== undefined) this.runLeavingActions(this.onLeave);
  }

  private runLeavingActions(actions: (() => void)[]): void {
    for (const action of actions.splice(0)) action();
  }
}
