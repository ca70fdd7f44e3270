// The characters of roff: escapes, and the words of a macro call.

// deno-fmt-ignore
const NAMED: ReadonlyMap<string, string> = new Map(Object.entries({
  aq: "'", Aq: "'", cq: "'", oq: "'", aa: "'", ga: "`",
  dq: '"', lq: '"', rq: '"', Lq: '"', Rq: '"', 'L"': '"', 'R"': '"', "C`": '"', "C'": '"',
  hy: "-", mi: "-", en: "-", em: "—", "--": "—",
  ti: "~", ha: "^", rs: "\\", sl: "/", ba: "|", or: "|", bv: "|", Ba: "|", at: "@", sh: "#", Do: "$", ul: "_",
  la: "<", ra: ">", Lt: "<", Gt: ">", "<=": "≤", ">=": "≥", "->": "→", "<-": "←", "+-": "±", pl: "+", eq: "=", mu: "×",
  lB: "[", rB: "]", lC: "{", rC: "}", co: "©", rg: "®", de: "°", bu: "•", Am: "&", "C+": "C++",
}));

const NAME = String.raw`\[[^\]]{0,80}\]|\(..|.`;
const ESCAPE = new RegExp(
  String.raw`\\(?:["#].*|[fFmMnkgYV][-+]?(?:${NAME})|s[-+]?(?:[1-3]\d|\d|${NAME})|[hvwlLDXZbox]'[^']{0,200}'` +
    String.raw`|\*(${NAME})|(\[[^\]]{0,80}\]|\(..)|(.)|$)`,
  "g",
);

// Only the change to italics tells where `-L` ends and `directory` begins.
const ATTACHED_PLACEHOLDER = /(-[A-Za-z])(?:\\f[PR])?\\fI(?=(?:\\,)?\w)/g;

function namedCharacter(reference: string): string {
  const name = reference.replace(/^\[(.*)\]$|^\(/, "$1");
  const code = parseInt(/^u([\dA-F]{4,5})$/.exec(name)?.[1] ?? "", 16);
  return code >= 0x20 ? String.fromCodePoint(code) : NAMED.get(name) ?? "";
}

function plainCharacter(letter: string): string {
  if (letter === "e") return "\\";
  if (" ~0t".includes(letter)) return " ";
  return "&|^%:,/)cdu{}!pz".includes(letter) ? "" : letter;
}

/** The text that a reader sees, without comments or changes of font. */
export function plainText(source: string): string {
  return source.replace(ATTACHED_PLACEHOLDER, "$1 ").replace(
    ESCAPE,
    (_escape, string?: string, glyph?: string, letter?: string) => {
      const name = string ?? glyph;
      return name ? namedCharacter(name) : letter ? plainCharacter(letter) : "";
    },
  );
}

/** The arguments of a macro, as plain text. */
export function macroArguments(source: string): string[] {
  const words: string[] = [];
  for (
    const [, comment, quoted, bare] of source.matchAll(/(\\".*)|"((?:\\\*\(..|[^"]|"")*)"?|((?:\\[^"]|[^\s\\])+)/g)
  ) {
    if (comment) break;
    words.push(plainText(quoted?.replaceAll('""', '"') ?? bare));
  }
  return words;
}
