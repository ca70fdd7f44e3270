export interface Variable {
  /** Changed in place by `set --append`, so copy it to keep it. */
  values: string[];
  exported: boolean;
  /** Split on colons when set, and joined by them when quoted or exported. */
  isPath: boolean;
}

/** The local variables of one block. The outermost scope of a function call has no parent. */
export class Scope {
  variables: Map<string, Variable> | undefined = undefined;
  /** Some variable here may be exported, so a called function must look. */
  mayExport = false;
  private onLeave: (() => void)[] | undefined = undefined;

  constructor(readonly parent: Scope | undefined, readonly isFunction = false) {}

  find(name: string): Variable | undefined {
    return this.variables?.get(name) ?? this.parent?.find(name);
  }

  /** The scope that holds the visible local of this name. */
  holderOf(name: string): Scope | undefined {
    return this.variables?.has(name) ? this : this.parent?.holderOf(name);
  }

  /** The scope of the running function, or the outermost one outside functions. */
  get outermost(): Scope {
    return this.parent?.outermost ?? this;
  }

  define(name: string, variable: Variable): void {
    (this.variables ??= new Map()).set(name, variable);
    if (variable.exported) this.mayExport = true;
  }

  /** Every visible local. */
  visible(): Map<string, Variable> {
    const all = this.parent?.visible() ?? new Map<string, Variable>();
    this.variables?.forEach((variable, name) => all.set(name, variable));
    return all;
  }

  /** The scope of a function called from here, which starts with copies of the exported locals. */
  forCall(): Scope {
    const scope = new Scope(undefined, true);
    this.copyExports(this, scope);
    return scope;
  }

  private copyExports(caller: Scope, into: Scope): void {
    this.parent?.copyExports(caller, into);
    if (!this.mayExport) return;
    for (const [name, { values, exported, isPath }] of this.variables!) {
      if (exported && caller.holderOf(name) === this) into.define(name, { values: values.slice(), exported, isPath });
    }
  }

  whenLeft(action: () => void): void {
    (this.onLeave ??= []).push(action);
  }

  leave(): void {
    if (this.onLeave) { for (const action of this.onLeave.splice(0)) action(); }
  }
}
