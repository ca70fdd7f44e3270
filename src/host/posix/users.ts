// The user database, through the name service.
import type { User } from "../host.ts";
import { cString, libc, textAt } from "./libc.ts";

function userAt(record: Deno.PointerObject): User {
  const fields = new Deno.UnsafePointerView(record);
  return { name: textAt(fields.getPointer(0)), id: fields.getUint32(16), home: textAt(fields.getPointer(32)) };
}

export function findUser(nameOrId: string | number): User | undefined {
  const storage = new Uint8Array(16384), strings = storage.subarray(64), found = new BigUint64Array(1);
  if (typeof nameOrId === "number") libc.getpwuid_r(nameOrId, storage, strings, strings.length, found);
  else libc.getpwnam_r(cString(nameOrId), storage, strings, strings.length, found);
  return found[0] === 0n ? undefined : userAt(Deno.UnsafePointer.of(storage)!);
}

export function listUsers(): User[] {
  const users: User[] = [];
  libc.setpwent();
  for (let record; (record = libc.getpwent());) users.push(userAt(record));
  libc.endpwent();
  return users;
}
