import type { Builtin } from "../../interp/builtin/call.ts";
import { withSubcommands } from "../filter.ts";
import { lower, repeat, sub, trim, upper } from "./edit.ts";
import { escape, unescape } from "./escape.ts";
import { collect, join, join0 } from "./join.ts";
import { match } from "./match.ts";
import { replace } from "./replace.ts";
import { split, split0 } from "./split.ts";
import { length, pad, shorten } from "./width.ts";

export const builtin: Builtin = withSubcommands("Match, cut and change text", {
  collect,
  escape,
  join,
  join0,
  length,
  lower,
  match,
  pad,
  repeat,
  replace,
  shorten,
  split,
  split0,
  sub,
  trim,
  unescape,
  upper,
});
