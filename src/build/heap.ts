// Tunes glibc's heap. Loading and compiling code take and free megabytes, and fresh pages are slow to come one by one,
// above all in a virtual machine.

const MEGABYTE = 1 << 20, HUGE_PAGE = 2 * MEGABYTE, PAGE = 4096;
/** How much of the heap is made ready, in huge pages. */
const READY_PAGES = 7;
const M_TRIM_THRESHOLD = -1, M_TOP_PAD = -2, M_MMAP_THRESHOLD = -3, MADV_HUGEPAGE = 14;
const SIGNATURE = { parameters: ["isize", "isize", "isize"], result: "isize" } as const;
const ADDRESS = { type: "pointer" } as const;

/** Has freed memory kept for use again, and what the heap gives next come from huge pages. */
export function tuneHeap(): void {
  const { symbols } = Deno.dlopen("libc.so.6", { mallopt: ADDRESS, malloc: ADDRESS, free: ADDRESS, madvise: ADDRESS });
  const call = (name: keyof typeof symbols, first: number, second = 0, third = 0): number => {
    const target = new Deno.UnsafeFnPointer(symbols[name] as Deno.PointerObject<typeof SIGNATURE>, SIGNATURE);
    return Number(target.call(BigInt(first), BigInt(second), BigInt(third)));
  };
  call("mallopt", M_TRIM_THRESHOLD, 24 * MEGABYTE);
  call("mallopt", M_TOP_PAD, MEGABYTE);
  call("mallopt", M_MMAP_THRESHOLD, 16 * MEGABYTE);
  // One block grows the heap, and another fills it up to where a huge page starts. Neither is ever touched.
  const start = call("malloc", READY_PAGES * HUGE_PAGE);
  call("free", start);
  const boundary = Math.ceil((start + PAGE) / HUGE_PAGE) * HUGE_PAGE;
  call("madvise", boundary, HUGE_PAGE, MADV_HUGEPAGE);
  // A short run ends a little way into the second, and should not pay for all of it.
  call("madvise", boundary + 2 * HUGE_PAGE, (READY_PAGES - 3) * HUGE_PAGE, MADV_HUGEPAGE);
  call("malloc", boundary - start);
}
