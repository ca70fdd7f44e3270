// What is known about particular programs. Names that several programs share are left out.

function table<T>(rows: readonly (readonly [value: T, names: string])[]): ReadonlyMap<string, T> {
  return new Map(rows.flatMap(([value, names]) => names.split(" ").map((name) => [name, value] as const)));
}

/** The arguments that make a tool print its completions as fish code. Only these tools' output is ever run. */
export const GENERATORS = table([
  ["completions fish", "deno rustup starship poetry mdbook sqlx diesel elan juliaup ast-grep biome volta"],
  ["completion fish", "mise pdm"],
  ["--completions fish", "just watchexec"],
  ["generate-shell-completion fish", "uv ruff ty"],
  ["--generate-shell-completion fish", "uvx"],
  ["--generate complete-fish", "rg"],
  ["--gen-completions fish", "fd"],
  ["--completion fish", "bat"],
  ["--generate-completion fish", "delta"],
  ["gen-completions --shell fish", "atuin"],
  ["completions --shell fish", "fnm"],
  ["completion --shell fish", "pixi"],
  ["util completion fish", "jj"],
  ["setup --generate-completion fish", "zellij"],
  ["shell-completion --shell fish", "wezterm"],
]);

/** A further program that the generated code calls. Without it, the code only complains. */
export const GENERATOR_NEEDS: ReadonlyMap<string, string> = new Map([["mise", "usage"]]);

/** How a tool can be asked, at each Tab, what may come next. The answer is data. */
export type Protocol = "cobra" | "click" | "argcomplete";

/** These answer from the network or a daemon, as for `kubectl logs`, so they run unconfined. */
export const COBRA_TOOLS: ReadonlySet<string> = new Set(
  ("argo argocd buf buildah caddy chezmoi cilium colima cosign crane cue dlv docker doctl eksctl etcdctl flux flyctl " +
    "gh git-lfs glab golangci-lint goreleaser grype hcloud helm helmfile hugo incus istioctl k3d k9s kind kubeadm " +
    "kubectl kustomize limactl linkerd minikube nerdctl oc oras podman pulumi rclone restic skaffold skopeo stern " +
    "syft talosctl trivy velero").split(" "),
);

/** Their launchers lack the marker by which argcomplete is recognised. */
export const ARGCOMPLETE_TOOLS: ReadonlySet<string> = new Set([
  "pipx",
  "az",
  "nox",
  "cz",
  "ansible",
  "ansible-playbook",
]);

/** For programs whose `--help` is partial or opens a manual. `…` stands for the subcommands. */
const HELP_REQUESTS = table([
  ["… -h", "git"],
  ["--help all", "curl ps"],
  ["help …", "go"],
  ["… help", "ip tc bridge"],
  ["-fsyntax-only --help=common --help=warnings --help=optimizers --help=c --help=c++", "gcc cc g++ c++"],
  ["-h long", "ffmpeg ffprobe"],
  // It would otherwise need a temporary file.
  ["--help --capture=no", "pytest"],
  ["… -help", "terraform tofu"],
]);

export function helpArguments([program, ...subcommands]: readonly string[]): string[] {
  return (HELP_REQUESTS.get(program) ?? "… --help").split(" ").flatMap((word) => word === "…" ? subcommands : word);
}
