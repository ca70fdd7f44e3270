// Work that must be done before this thread first lets the event loop run, or starts a program.

const actions: (() => void)[] = [];

export function beforeFirstWait(action: () => void): void {
  actions.push(action);
}

export function prepareToWait(): void {
  while (actions.length > 0) actions.shift()!();
}
