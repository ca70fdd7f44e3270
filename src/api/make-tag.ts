import { checked, isRecord, merged, type Rules } from "./options.ts";
import type { Running } from "./results.ts";
import type { Tag, Value } from "./tag.ts";
import { fillTemplate, type Script } from "./template.ts";
import type { Options } from "./types.ts";

/** A `$` that takes the options of `rules`. `launch` gets the script as a function, which throws for a bad value. */
export function makeTag(
  rules: Rules,
  launch: (script: () => Script, options: Options) => Running,
  defaults: Options = {},
): Tag {
  return ((first: TemplateStringsArray | Options, ...values: Value[]) =>
    isRecord(first) && !("raw" in first)
      ? makeTag(rules, launch, merged(defaults, checked(first, rules)))
      : launch(() => fillTemplate(first as TemplateStringsArray, values), defaults)) as Tag;
}
