// Formats a local time as C's strftime does in the C locale, with the GNU flags and widths.

const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAY_MS = 86_400_000;

const SHORTHANDS: Readonly<Record<string, string>> = {
  c: "%a %b %e %T %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

/** Counted from 0. */
function dayOfYear(date: Date): number {
  return (Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) - Date.UTC(date.getFullYear(), 0, 1)) / DAY_MS;
}

const daysSinceMonday = (date: Date) => (date.getDay() + 6) % 7;
const hourOfTwelve = (date: Date) => date.getHours() % 12 || 12;
/** An ISO week belongs to the year of its Thursday. */
const thursdayOf = (date: Date) =>
  new Date(date.getFullYear(), date.getMonth(), date.getDate() + 3 - daysSinceMonday(date));

/** Each with its usual width and padding. */
const NUMBERS: Readonly<Record<string, [(date: Date) => number, number, string?]>> = {
  C: [(date) => Math.floor(date.getFullYear() / 100), 2],
  d: [(date) => date.getDate(), 2],
  e: [(date) => date.getDate(), 2, " "],
  g: [(date) => thursdayOf(date).getFullYear() % 100, 2],
  G: [(date) => thursdayOf(date).getFullYear(), 1],
  H: [(date) => date.getHours(), 2],
  I: [hourOfTwelve, 2],
  j: [(date) => dayOfYear(date) + 1, 3],
  k: [(date) => date.getHours(), 2, " "],
  l: [hourOfTwelve, 2, " "],
  m: [(date) => date.getMonth() + 1, 2],
  M: [(date) => date.getMinutes(), 2],
  s: [(date) => Math.floor(date.getTime() / 1000), 1],
  S: [(date) => date.getSeconds(), 2],
  u: [(date) => daysSinceMonday(date) + 1, 1],
  U: [(date) => Math.floor((dayOfYear(date) + 7 - date.getDay()) / 7), 2],
  V: [(date) => Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1, 2],
  w: [(date) => date.getDay(), 1],
  W: [(date) => Math.floor((dayOfYear(date) + 7 - daysSinceMonday(date)) / 7), 2],
  y: [(date) => date.getFullYear() % 100, 2],
  Y: [(date) => date.getFullYear(), 1],
};

let zoneFormats: Intl.DateTimeFormat[] | undefined;

/** Each English locale knows the abbreviations of its own part of the world only. */
function zoneName(date: Date): string {
  zoneFormats ??= ["en-US", "en-GB", "en-AU", "en-IN"].map((tag) =>
    new Intl.DateTimeFormat(tag, { timeZoneName: "short" })
  );
  const names = zoneFormats.map((format) =>
    format.formatToParts(date).find(({ type }) => type === "timeZoneName")!.value
  );
  return names.find((name) => /^[A-Z]+$/.test(name)) ?? zoneOffset(date).replace(/00$/, "");
}

function zoneOffset(date: Date): string {
  const minutes = Math.abs(date.getTimezoneOffset());
  const digits = String(Math.floor(minutes / 60) * 100 + minutes % 60).padStart(4, "0");
  return (date.getTimezoneOffset() > 0 ? "-" : "+") + digits;
}

const WORDS: Readonly<Record<string, (date: Date) => string>> = {
  a: (date) => DAYS[date.getDay()].slice(0, 3),
  A: (date) => DAYS[date.getDay()],
  b: (date) => MONTHS[date.getMonth()].slice(0, 3),
  B: (date) => MONTHS[date.getMonth()],
  n: () => "\n",
  p: (date) => date.getHours() < 12 ? "AM" : "PM",
  P: (date) => date.getHours() < 12 ? "am" : "pm",
  t: () => "\t",
  z: zoneOffset,
  Z: zoneName,
  "%": () => "%",
};

/** A conversion that is not known stays as it was written. */
export function strftime(format: string, seconds: number): string {
  const date = new Date(Math.abs(seconds) < 8e12 ? seconds * 1000 : 0);
  return format.replace(/%([-_0^#]*)(\d{0,3})[EO]?(.)/gs, (whole, flags: string, width: string, letter: string) => {
    const padding = /[-_0](?!.*[-_0])/.exec(flags)?.[0];
    if (letter in NUMBERS) {
      const [value, usualWidth, usualFill = "0"] = NUMBERS[letter];
      const fill = !padding ? usualFill : padding === "0" ? "0" : " ";
      return String(value(date)).padStart(Math.max(Number(width), padding === "-" ? 0 : usualWidth), fill);
    }
    const text = letter in SHORTHANDS ? strftime(SHORTHANDS[letter], seconds) : WORDS[letter]?.(date);
    if (text === undefined) return whole;
    const isLowered = flags.includes("#") && "pZ".includes(letter);
    const cased = isLowered ? text.toLowerCase() : /[#^]/.test(flags) ? text.toUpperCase() : text;
    return cased.padStart(Number(width), padding === "0" ? "0" : " ");
  });
}
