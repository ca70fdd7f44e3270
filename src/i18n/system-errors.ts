// The system's commonest error texts, which reach the shell in English.
import { type Message, msg } from "./message.ts";

export function systemMessage(text: string): Message {
  return [
    msg("Bad file descriptor"),
    msg("Broken pipe"),
    msg("Device or resource busy"),
    msg("Exec format error"),
    msg("File exists"),
    msg("File name too long"),
    msg("Input/output error"),
    msg("Invalid argument"),
    msg("Is a directory"),
    msg("No space left on device"),
    msg("No such file or directory"),
    msg("No such process"),
    msg("Not a directory"),
    msg("Operation not permitted"),
    msg("Permission denied"),
    msg("Read-only file system"),
    msg("Too many levels of symbolic links"),
    msg("Too many open files"),
  ].find(({ format }) => format === text) ?? msg("%s", text);
}
