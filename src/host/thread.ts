/**
 * Runs a function on a thread of its own, with a copy of `input`. The function travels as text, so it must use nothing
 * from outside itself; in return no file has to be found, however the program was shipped.
 */
export function startThread<Input>(main: (input: Input) => void, input: Input): Worker {
  const source = `onmessage = (event) => (${main})(event.data);`;
  const worker = new Worker(`data:text/javascript,${encodeURIComponent(source)}`, { type: "module" });
  worker.postMessage(input);
  return worker;
}
