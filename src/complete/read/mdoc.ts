// The macros of BSD's mdoc that stand inside a line of text.

const ENCLOSURES: ReadonlyMap<string, string> = new Map(
  Object.entries({ Op: "[]", Bq: "[]", Pq: "()", Brq: "{}", Aq: "<>", Dq: '""', Qq: '""', Sq: "''", Ql: "''" }),
);
const OPENERS: ReadonlyMap<string, string> = new Map(Object.entries({ Oo: "[", Bo: "[", Po: "(", Do: '"', So: "'" }));
const CLOSERS: ReadonlyMap<string, string> = new Map(Object.entries({ Oc: "]", Bc: "]", Pc: ")", Dc: '"', Sc: "'" }));
const SYSTEMS: ReadonlyMap<string, string> = new Map(
  Object.entries({ Ux: "UNIX", Bx: "BSD", Fx: "FreeBSD", Nx: "NetBSD", Ox: "OpenBSD" }),
);
/** These only choose a font for the words after them. */
const STYLES = new Set("Ad An Ar Cm Dv Em Er Ev Fa Fn Ic Li Lk Ms Mt No Pa St Sx Sy Ta Tn Va Xo Xc".split(" "));
const OTHERS = new Set(["Fl", "Nm", "Ns", "Pf", "Xr"]);

export function isInlineMacro(name: string): boolean {
  return [STYLES, OTHERS, ENCLOSURES, OPENERS, CLOSERS, SYSTEMS].some((macros) => macros.has(name));
}

const isPunctuation = (word: string): boolean => /^[.,:;)\]?!]$/.test(word);
const isPlain = (word: string | undefined): boolean =>
  word !== undefined && word !== "|" && !isInlineMacro(word) && !isPunctuation(word);

/** The text of a line of macros and their words. `.Nm` stands for `command`. */
export function mdocText(words: readonly string[], command: string): string {
  let text = "";
  let closers = "";
  let joined = true;
  let inFlags = false;
  const add = (piece: string, joinsNext = false): void => {
    text += (joined ? "" : " ") + piece;
    joined = joinsNext;
  };
  const end = words.findLastIndex((word) => !isPunctuation(word)) + 1;
  for (let at = 0; at < end; at++) {
    const word = words[at];
    if (isInlineMacro(word)) inFlags = word === "Fl";
    const enclosure = ENCLOSURES.get(word);
    if (enclosure) {
      add(enclosure[0], true);
      closers = enclosure[1] + closers;
    } else if (OPENERS.has(word)) add(OPENERS.get(word)!, true);
    else if (CLOSERS.has(word) || isPunctuation(word)) text += CLOSERS.get(word) ?? word;
    else if (word === "Ns") joined = true;
    else if (word === "Pf") add(words[++at] ?? "", true);
    else if (word === "Xr") add(`${words[++at] ?? ""}(${words[++at] ?? ""})`);
    else if (word === "Fl" || word === "Nm") {
      if (!isPlain(words[at + 1])) add(word === "Fl" ? "-" : command, word === "Fl" && words[at + 1] === "Fl");
    } else if (!STYLES.has(word)) add(SYSTEMS.get(word) ?? (inFlags && word !== "|" ? `-${word}` : word));
  }
  return text + closers + words.slice(end).join("");
}
