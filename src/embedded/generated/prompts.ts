// Written by `deno task embed`. Do not edit.
import text0 from "../../../assets/prompts/arrow.fish" with { type: "text" };
import text1 from "../../../assets/prompts/astronaut.fish" with { type: "text" };
import text2 from "../../../assets/prompts/blocks.fish" with { type: "text" };
import text3 from "../../../assets/prompts/disco.fish" with { type: "text" };
import text4 from "../../../assets/prompts/horizon.fish" with { type: "text" };
import text5 from "../../../assets/prompts/informative.fish" with { type: "text" };
import text6 from "../../../assets/prompts/informative_vcs.fish" with { type: "text" };
import text7 from "../../../assets/prompts/minimalist.fish" with { type: "text" };
import text8 from "../../../assets/prompts/pythonista.fish" with { type: "text" };
import text9 from "../../../assets/prompts/scales.fish" with { type: "text" };
import text10 from "../../../assets/prompts/simple.fish" with { type: "text" };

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
