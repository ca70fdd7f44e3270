import headless from "npm:@xterm/headless@6.0.0";

/** The emulator keeps timers of its own. */
export const UNSANITIZED = { sanitizeOps: false, sanitizeResources: false };

/** A terminal without a window. */
export class Emulator {
  readonly xterm: headless.Terminal;

  constructor(columns: number, rows: number) {
    this.xterm = new headless.Terminal({ cols: columns, rows, allowProposedApi: true });
  }

  write(output: string | Uint8Array): Promise<void> {
    return new Promise((resolve) => this.xterm.write(output, resolve));
  }

  /** The visible rows without trailing space, with `‸` at the cursor if asked. */
  text(withCursor = false): string {
    const { active } = this.xterm.buffer;
    const rows = Array.from({ length: this.xterm.rows }, (_, row) => {
      const line = active.getLine(active.baseY + row)!;
      if (!withCursor || row !== active.cursorY) return line.translateToString().trimEnd();
      return `${line.translateToString(false, 0, active.cursorX)}‸${line.translateToString(false, active.cursorX)}`
        .trimEnd();
    });
    return rows.join("\n").trimEnd();
  }

  cell(row: number, column: number): headless.IBufferCell {
    const { active } = this.xterm.buffer;
    return active.getLine(active.baseY + row)!.getCell(column)!;
  }
}
