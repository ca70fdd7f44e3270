import type { Folder } from "../host/host.ts";
import type { Message } from "../i18n/message.ts";

/** What the stores need of their surroundings. */
export interface StorePlaces {
  readonly files: Folder;
  /** `$XDG_CONFIG_HOME` or its default, above the folders `fish` and `shoal`. */
  readonly configHome: string;
  /** `$XDG_DATA_HOME` or its default. */
  readonly dataHome: string;
  readonly warn: (message: Message) => void;
}

export function variablesPath({ configHome }: Pick<StorePlaces, "configHome">): string {
  return `${configHome}/shoal/variables.v1.json`;
}

export function historyPath({ dataHome }: Pick<StorePlaces, "dataHome">, name: string): string {
  return `${dataHome}/shoal/${name}_history.v1.jsonl`;
}
