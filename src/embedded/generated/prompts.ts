// Written by `deno task embed`. Do not edit.
import text0 from "../../../prompts/arrow.fish" with { type: "text" };
import text1 from "../../../prompts/astronaut.fish" with { type: "text" };
import text2 from "../../../prompts/blocks.fish" with { type: "text" };
import text3 from "../../../prompts/disco.fish" with { type: "text" };
import text4 from "../../../prompts/horizon.fish" with { type: "text" };
import text5 from "../../../prompts/informative.fish" with { type: "text" };
import text6 from "../../../prompts/informative_vcs.fish" with { type: "text" };
import text7 from "../../../prompts/minimalist.fish" with { type: "text" };
import text8 from "../../../prompts/pythonista.fish" with { type: "text" };
import text9 from "../../../prompts/scales.fish" with { type: "text" };
import text10 from "../../../prompts/simple.fish" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["arrow", text0],
  ["astronaut", text1],
  ["blocks", text2],
  ["disco", text3],
  ["horizon", text4],
  ["informative", text5],
  ["informative_vcs", text6],
  ["minimalist", text7],
  ["pythonista", text8],
  ["scales", text9],
  ["simple", text10],
]);
