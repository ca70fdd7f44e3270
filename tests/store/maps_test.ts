import assert from "node:assert/strict";
import fc from "npm:fast-check@4.3.0";
import { fishCanHold } from "../../src/store/fish-variables.ts";
import { Variable } from "../../src/store/variable.ts";
import { parseVariables } from "../../src/store/variables-format.ts";
import { Home, list, VARIABLES } from "./places.ts";

const RUNS = { seed: 1, numRuns: 300 };
const STORED = { values: ["red", "x"], exported: false, path: false, map: [["apple", "red"], ["1", "x"]] };
const read = (entry) => parseVariables(JSON.stringify({ variables: { m: entry } })).variables.get("m");

Deno.test("a map is stored as a list of its values, with the pairs beside it", async () => {
  using home = new Home();
  const store = await home.variables();
  const stored = () => JSON.parse(Deno.readTextFileSync(home.path(VARIABLES))).variables.m;
  await store.set("m", new Variable(new Map(STORED.map)));
  assert.deepEqual(stored(), STORED);
  assert.deepEqual([...(await home.variables()).variables.get("m").map], STORED.map);
  await store.set("m", list("red", "x"));
  assert.deepEqual(stored(), { values: ["red", "x"], exported: false, path: false });
});

Deno.test("a map that an older version has set anew is the list that it set", () => {
  for (const change of [{ values: ["a", "b"] }, { values: ["red"] }, { exported: true }, { map: [1, null] }]) {
    const variable = read({ ...STORED, ...change });
    assert.deepEqual([variable.map, variable.values], [undefined, change.values ?? STORED.values]);
  }
});

Deno.test("fish cannot hold a map", () => assert.equal(fishCanHold(read(STORED)), false));

const items = fc.array(fc.string({ maxLength: 2 }), { maxLength: 30 });

Deno.test("a list and its copies change as separate arrays would", () => {
  const steps = {
    append: (variable, model, values) => (variable.append(values), [...model, ...values]),
    prepend: (variable, model, values) => (variable.prepend(values), [...values, ...model]),
    read: (variable, model) => (assert.deepEqual(variable.values, model), model),
    set(variable, model, _, [index = 0]) {
      variable.setItem(index, "new");
      return Array.from(
        { length: Math.max(model.length, index + 1) },
        (_, at) => at === index ? "new" : model[at] ?? "",
      );
    },
    erase(variable, model, _, indices) {
      variable.eraseItems(indices.filter((index) => index < model.length).sort((a, b) => a - b));
      return model.filter((_, index) => !indices.includes(index));
    },
  };
  const step = fc.tuple(fc.constantFrom("copy", ...Object.keys(steps)), fc.nat(), items, fc.uniqueArray(fc.nat(20)));
  fc.assert(
    fc.property(items, fc.array(step, { maxLength: 60, size: "max" }), (start, script) => {
      const variables = [new Variable([...start])], models = [start];
      for (const [kind, choice, values, indices] of script) {
        const at = choice % variables.length;
        if (kind === "copy") [variables[variables.length], models[models.length]] = [variables[at].copy(), models[at]];
        else models[at] = steps[kind](variables[at], models[at], values, indices);
        const seen = variables.map((variable) => Array.from({ length: variable.length }, (_, at) => variable.at(at)));
        assert.deepEqual(seen, models);
      }
    }),
    RUNS,
  );
});

Deno.test("a map and its copy change apart", () => {
  const original = new Variable(new Map([["a", "1"], ["b", "2"]]));
  assert.deepEqual(original.values, ["1", "2"]);
  const copy = original.copy();
  copy.setKey("a", undefined);
  original.setKey("c", "3");
  assert.deepEqual([original.values, copy.values], [["1", "2", "3"], ["2"]]);
});
