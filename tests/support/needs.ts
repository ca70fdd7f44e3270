// Some tests need a further program or file. Without it they skip and say so, unless SHOAL_REQUIRE_ALL is set, as in CI.

/** The path of a program on PATH. */
export function which(name: string): string | undefined {
  return (Deno.env.get("PATH") ?? "").split(":").map((folder) => `${folder}/${name}`).find(isPresent);
}

function isPresent(path: string): boolean {
  try {
    return Boolean(Deno.statSync(path));
  } catch {
    return false;
  }
}

/** A test that needs these programs on PATH, or these absolute paths. */
export function testNeeding(needs: string[], name: string, body: (t: Deno.TestContext) => void | Promise<void>): void {
  const missing = needs.filter((need) => need.startsWith("/") ? !isPresent(need) : !which(need)).join(", ");
  if (!missing) return Deno.test(name, body);
  Deno.test(`${name} (needs ${missing})`, { ignore: !Deno.env.get("SHOAL_REQUIRE_ALL") }, () => {
    throw new Error(`not installed: ${missing}`);
  });
}
