/** Words for a person, kept apart from their values until the reader's language is known. */
export interface Message {
  readonly format: string;
  readonly values: readonly MessageValue[];
}

export type MessageValue = string | number | bigint | Message;

/**
 * Marks words for translation; `format` must be one string literal, so that it can be extracted.
 * `%s` and `%d` take the next value, `%2$s` the second, and `%%` is a percent sign.
 */
export function msg(format: string, ...values: MessageValue[]): Message {
  return { format, values };
}

/** The message as text, in English unless `translate` gives another format. */
export function render(message: Message, translate: (format: string) => string = (format) => format): string {
  let next = 0;
  return translate(message.format).replace(/%(?:%|(?:(\d)\$)?[sd])/g, (placeholder, position?: string) => {
    if (placeholder === "%%") return "%";
    const value = message.values[position ? Number(position) - 1 : next++];
    return typeof value === "object" ? render(value, translate) : String(value ?? placeholder);
  });
}
