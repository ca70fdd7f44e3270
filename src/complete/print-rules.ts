import { escape } from "../syntax/escape.ts";
import { type Rule, type Rules, STYLE_FLAGS, type Target } from "./rules.ts";

/** The commands that would define the completions of these targets, or of all if none is named. */
export function listRules(store: Rules, wraps: ReadonlyMap<string, string[]>, targets: readonly Target[]): string {
  return (targets.length > 0 ? targets.map(({ name }) => name) : [undefined]).flatMap((wanted) => {
    const isWanted = (name: string) => wanted === undefined || name === wanted;
    const rules = [...store.all].filter(({ name }) => isWanted(name))
      .flatMap((set) => set.rules.map((rule) => describeRule(set, rule)).reverse());
    const borrowings = [...wraps].filter(([name]) => isWanted(name))
      .flatMap(([name, wrapped]) => wrapped.map((other) => `complete ${escape(name)} --wraps ${escape(other)}`));
    return [...rules, ...borrowings].map((line) => `${line}\n`);
  }).join("");
}

function describeRule({ isPath, name }: Target, rule: Rule): string {
  const words = ["complete"];
  if (rule.keepsOrder) words.push("-k");
  if (rule.noFiles) words.push(rule.requiresParameter ? "--exclusive" : "--no-files");
  else if (rule.forcesFiles) words.push("--force-files");
  else if (rule.requiresParameter) words.push("--require-parameter");
  if (isPath) words.push("-p");
  words.push(escape(name));
  if (rule.option) words.push(STYLE_FLAGS[rule.option.style], escape(rule.option.name));
  if (rule.description) words.push("-d", escape(rule.description));
  if (rule.candidates) words.push("-a", escape(rule.candidates));
  if (rule.place) words.push("-n", escape(`__shoal_is_at ${escape(rule.place.pattern)}`));
  for (const condition of rule.conditions) words.push("-n", escape(condition));
  return words.join(" ");
}
