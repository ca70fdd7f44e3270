import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { HistoryTrash } from "../../src/store/history-trash.ts";

Deno.test("however commands are deleted, put back and added, the rest stay in their order", () => {
  const step = fc.tuple(fc.constantFrom("add", "add", "take", "putBack"), fc.constantFrom(..."abcd"));
  fc.assert(
    fc.property(fc.array(step, { size: "medium" }), (steps) => {
      const all: { command: string; lines: string[]; isDeleted: boolean }[] = [];
      let file: string[] = [], trash = new HistoryTrash();
      steps.forEach(([action, command], id) => {
        if (action === "add") {
          const lines = [JSON.stringify({ command, id: `${id}` }), JSON.stringify({ result_of: `${id}` })];
          all.push({ command, lines, isDeleted: false });
          file.push(...lines);
        } else {
          [file, trash] = trash[action](file, command);
          for (const entry of all) if (entry.command === command) entry.isDeleted = action === "take";
        }
        assert.deepEqual(file, all.flatMap(({ lines, isDeleted }) => isDeleted ? [] : lines));
      });
    }),
    { seed: 1 },
  );
});
