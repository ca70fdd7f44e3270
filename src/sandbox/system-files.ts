// What any program may read: the system's code and public data. Nothing here is a user's own, or secret.
import { type Folder, orUndefined } from "../host/host.ts";

const within = (folder: string, names: string): string[] => names.split(" ").map((name) => `${folder}/${name}`);

export const SOURCE_DEVICES = within("/dev", "null zero full random urandom");
export const SINK_DEVICES = within("/dev", "null zero full");

const CODE = [
  ...["", "/usr", "/usr/local"].flatMap((prefix) => within(prefix, "bin sbin lib lib32 lib64 libexec share include")),
  ...["/usr/games", "/nix/store", "/gnu/store"],
];
const SETTINGS = new RegExp(
  "^(ld\\.so\\..*|passwd|group|nsswitch\\.conf|localtime|timezone|locale\\.(alias|conf)|.*-release|debian_version|" +
    "hosts|host\\.conf|resolv\\.conf|gai\\.conf|services|protocols|ca-certificates|crypto-policies|gnutls|" +
    "terminfo|inputrc|mime\\.types|magic|fonts|gitconfig|gitattributes|python[\\d.]*|perl|java-.*)$",
);
const CERTIFICATES = within(
  "/etc",
  "ssl/certs ssl/cert.pem ssl/openssl.cnf pki/ca-trust pki/tls/certs pki/tls/openssl.cnf",
);
const LOCAL_CERTIFICATES = within("/usr/local/ssl", "certs cert.pem openssl.cnf");
const MACHINE_FACTS = [
  ...within("/proc", "cpuinfo meminfo stat loadavg uptime version version_signature filesystems cgroups"),
  ...within(
    "/proc/sys",
    "vm/overcommit_memory vm/max_map_count vm/mmap_min_addr crypto/fips_enabled net/core/somaxconn",
  ),
  ...within("/proc/sys/kernel", "ngroups_max cap_last_cap osrelease pid_max threads-max random/uuid"),
  ...within("/sys", "devices/system/cpu devices/system/node kernel/mm/hugepages kernel/mm/transparent_hugepage"),
];

export function systemFiles(folder: Folder): string[] {
  const settings = (orUndefined(() => folder.list("/etc")) ?? []).filter(({ name }) => SETTINGS.test(name));
  return [
    ...CODE,
    ...CERTIFICATES,
    ...LOCAL_CERTIFICATES,
    ...MACHINE_FACTS,
    ...settings.map(({ name }) => `/etc/${name}`),
  ];
}

/** The limits of a control group, by which runtimes size their heaps and thread pools. */
const CONTROL_GROUP_LIMIT = /^\/sys\/fs\/cgroup\/(.*\/)?((cpu|cpuset|memory|pids)\.[a-z_.]+|cgroup\.controllers)$/;

/** Whether any program may read this, though Landlock has no rule for it. */
export function isSystemFact(path: string): boolean {
  return CONTROL_GROUP_LIMIT.test(path);
}

const SHOAL_CACHE = /\/(shoal\/cache|cache\/(v8_code|dep_analysis|node_analysis)_cache_v2(-wal|-shm)?)$/;

/** The C library tries these for nearly every program, and another Shoal its cache. Both do well without them. */
export function isRoutineProbe(target: string): boolean {
  return /^\/(var\/)?run\/(nscd\/socket|systemd\/userdb(\/.*)?)$/.test(target) || SHOAL_CACHE.test(target);
}
