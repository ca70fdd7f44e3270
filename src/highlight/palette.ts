// From roles to styles, by way of the fish_color_ variables.
import { type ColorSupport, colorSupport, isUnsetStyle, parseStyle, type Style } from "../terminal/style.ts";
import type { Highlight, Role } from "./roles.ts";

const FALLBACKS: Partial<Record<Role, Role>> = {
  builtin: "command",
  function: "command",
  keyword: "command",
  option: "param",
};

/** Reads each variable once, so make a new one for each drawing. */
export class Palette {
  readonly support: ColorSupport;
  private readonly styles = new Map<string, Style>();

  constructor(private readonly variable: (name: string) => readonly string[] | undefined) {
    this.support = colorSupport(variable);
  }

  styleOf({ role, validPath }: Pick<Highlight, "role" | "validPath">): Style {
    const key = validPath ? `${role} path` : role;
    let style = this.styles.get(key);
    if (!style) {
      style = this.read(role) ?? this.read(FALLBACKS[role] ?? "normal") ?? this.read("normal") ?? {};
      if (validPath) {
        const { foreground, ...rest } = this.read("valid_path") ?? {};
        style = { ...style, ...rest, ...(foreground !== undefined && foreground !== "normal" && { foreground }) };
      }
      this.styles.set(key, style);
    }
    return style;
  }

  private read(name: string): Style | undefined {
    const words = this.variable(`fish_color_${name}`);
    return isUnsetStyle(words) ? undefined : parseStyle(words!, this.support);
  }
}
