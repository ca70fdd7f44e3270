// The decimal point and digit grouping of $LC_NUMERIC.
import type { Call } from "../../interp/builtin/call.ts";
import type { NumericStyle } from "./numbers.ts";

const LOCALE_FOLDER = "/usr/lib/locale";

export const PLAIN_NUMBERS: NumericStyle = { point: ".", group: (digits) => digits };

export interface KnownStyle {
  locale: string;
  style: NumericStyle;
}

export function numericStyle(call: Call): NumericStyle {
  const { task } = call;
  const locale = task.text("LC_ALL") || task.text("LC_NUMERIC") || task.text("LANG") || "";
  const known = call.shell.parts.numericStyle ??= { locale: "", style: PLAIN_NUMBERS };
  if (known.locale !== locale) {
    known.locale = locale;
    known.style = styleOf(call, locale);
  }
  return known.style;
}

function styleOf(call: Call, locale: string): NumericStyle {
  const name = /^[a-z]{2,3}_[A-Z]{2}\b/.exec(locale)?.[0];
  if (!name) return PLAIN_NUMBERS;
  // Loading `Intl` is slow, so it waits until the answer is not already known.
  let format: Intl.NumberFormat | undefined;
  let isInstalled: boolean | undefined;
  const formatter = () => {
    isInstalled ??= mayBeInstalled(call, name);
    return isInstalled ? format ??= new Intl.NumberFormat(`${name.replace("_", "-")}-u-nu-latn`) : undefined;
  };
  return {
    point: /^en_(US|GB|CA|AU)/.test(name) ? "." : formatter()?.format(1.5).charAt(1) ?? ".",
    group: (digits) => digits.length > 3 && digits[0] !== "0" && formatter()?.format(BigInt(digits)) || digits,
  };
}

/** The C library falls back to plain numbers for a locale that the system lacks. */
function mayBeInstalled({ files, host }: Call, name: string): boolean {
  return host.process.os !== "linux" ||
    ["locale-archive", `${name}.utf8`, name].some((entry) => files.stat(`${LOCALE_FOLDER}/${entry}`));
}
