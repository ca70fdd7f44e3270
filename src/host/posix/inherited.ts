// The descriptors that survive execve. The runtime opens its own close-on-exec, so these came from the parent.
import type { Descriptor, Descriptors } from "../host.ts";
import { PosixDescriptor } from "./descriptor.ts";
import { readEntries } from "./linux/entries.ts";
import { AT_FDCWD, briefCString, F_GETFD, libc, O_CLOEXEC, O_DIRECTORY } from "./libc.ts";

let inheritable: readonly number[] | undefined;
const descriptors = new Map<number, Descriptor>();

export function inheritableNumbers(): readonly number[] {
  return inheritable ??= openNumbers().filter(isInheritable);
}

function isInheritable(fd: number): boolean {
  return libc.fcntl(fd, F_GETFD, 0) === 0;
}

function openNumbers(): number[] {
  const folder = libc.openat(AT_FDCWD, briefCString("/proc/self/fd"), O_DIRECTORY | O_CLOEXEC, 0);
  if (folder < 0) return Array.from({ length: 256 }, (_, fd) => fd);
  const numbers = readEntries(folder).map((entry) => Number(entry.name));
  libc.close(folder);
  return numbers;
}

function descriptorFor(fd: number): Descriptor {
  if (!descriptors.has(fd)) descriptors.set(fd, new PosixDescriptor(fd, undefined, true));
  return descriptors.get(fd)!;
}

export const INHERITED: Descriptors = {
  get: (fd) => (inheritable?.includes(fd) ?? isInheritable(fd)) ? descriptorFor(fd) : undefined,
  [Symbol.iterator]: () => new Map(inheritableNumbers().map((fd) => [fd, descriptorFor(fd)])).entries(),
};
