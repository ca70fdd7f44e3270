// Written by `deno task embed`. Do not edit.
import text0 from "../../../completions/7z.fish" with { type: "text" };
import text1 from "../../../completions/abbr.fish" with { type: "text" };
import text2 from "../../../completions/alias.fish" with { type: "text" };
import text3 from "../../../completions/apk.fish" with { type: "text" };
import text4 from "../../../completions/apt.fish" with { type: "text" };
import text5 from "../../../completions/apt-cache.fish" with { type: "text" };
import text6 from "../../../completions/apt-get.fish" with { type: "text" };
import text7 from "../../../completions/awk.fish" with { type: "text" };
import text8 from "../../../completions/base64.fish" with { type: "text" };
import text9 from "../../../completions/basename.fish" with { type: "text" };
import text10 from "../../../completions/begin.fish" with { type: "text" };
import text11 from "../../../completions/bg.fish" with { type: "text" };
import text12 from "../../../completions/bind.fish" with { type: "text" };
import text13 from "../../../completions/brew.fish" with { type: "text" };
import text14 from "../../../completions/builtin.fish" with { type: "text" };
import text15 from "../../../completions/bzip2.fish" with { type: "text" };
import text16 from "../../../completions/cargo.fish" with { type: "text" };
import text17 from "../../../completions/cat.fish" with { type: "text" };
import text18 from "../../../completions/cc.fish" with { type: "text" };
import text19 from "../../../completions/cd.fish" with { type: "text" };
import text20 from "../../../completions/cdh.fish" with { type: "text" };
import text21 from "../../../completions/chage.fish" with { type: "text" };
import text22 from "../../../completions/chfn.fish" with { type: "text" };
import text23 from "../../../completions/chgrp.fish" with { type: "text" };
import text24 from "../../../completions/chmod.fish" with { type: "text" };
import text25 from "../../../completions/chown.fish" with { type: "text" };
import text26 from "../../../completions/chsh.fish" with { type: "text" };
import text27 from "../../../completions/cmake.fish" with { type: "text" };
import text28 from "../../../completions/comm.fish" with { type: "text" };
import text29 from "../../../completions/command.fish" with { type: "text" };
import text30 from "../../../completions/commandline.fish" with { type: "text" };
import text31 from "../../../completions/complete.fish" with { type: "text" };
import text32 from "../../../completions/confine.fish" with { type: "text" };
import text33 from "../../../completions/cp.fish" with { type: "text" };
import text34 from "../../../completions/curl.fish" with { type: "text" };
import text35 from "../../../completions/cut.fish" with { type: "text" };
import text36 from "../../../completions/date.fish" with { type: "text" };
import text37 from "../../../completions/dd.fish" with { type: "text" };
import text38 from "../../../completions/deno.fish" with { type: "text" };
import text39 from "../../../completions/df.fish" with { type: "text" };
import text40 from "../../../completions/diff.fish" with { type: "text" };
import text41 from "../../../completions/dirh.fish" with { type: "text" };
import text42 from "../../../completions/dirs.fish" with { type: "text" };
import text43 from "../../../completions/disown.fish" with { type: "text" };
import text44 from "../../../completions/dnf.fish" with { type: "text" };
import text45 from "../../../completions/doas.fish" with { type: "text" };
import text46 from "../../../completions/docker.fish" with { type: "text" };
import text47 from "../../../completions/dpkg.fish" with { type: "text" };
import text48 from "../../../completions/du.fish" with { type: "text" };
import text49 from "../../../completions/egrep.fish" with { type: "text" };
import text50 from "../../../completions/env.fish" with { type: "text" };
import text51 from "../../../completions/eval.fish" with { type: "text" };
import text52 from "../../../completions/export.fish" with { type: "text" };
import text53 from "../../../completions/fg.fish" with { type: "text" };
import text54 from "../../../completions/fgrep.fish" with { type: "text" };
import text55 from "../../../completions/file.fish" with { type: "text" };
import text56 from "../../../completions/find.fish" with { type: "text" };
import text57 from "../../../completions/fish.fish" with { type: "text" };
import text58 from "../../../completions/fish_add_path.fish" with { type: "text" };
import text59 from "../../../completions/fish_clipboard_copy.fish" with { type: "text" };
import text60 from "../../../completions/fish_clipboard_paste.fish" with { type: "text" };
import text61 from "../../../completions/fish_config.fish" with { type: "text" };
import text62 from "../../../completions/fish_darcs_prompt.fish" with { type: "text" };
import text63 from "../../../completions/fish_delta.fish" with { type: "text" };
import text64 from "../../../completions/fish_git_prompt.fish" with { type: "text" };
import text65 from "../../../completions/fish_hg_prompt.fish" with { type: "text" };
import text66 from "../../../completions/fish_indent.fish" with { type: "text" };
import text67 from "../../../completions/fish_is_root_user.fish" with { type: "text" };
import text68 from "../../../completions/fish_opt.fish" with { type: "text" };
import text69 from "../../../completions/fish_status_to_signal.fish" with { type: "text" };
import text70 from "../../../completions/fish_svn_prompt.fish" with { type: "text" };
import text71 from "../../../completions/fish_vcs_prompt.fish" with { type: "text" };
import text72 from "../../../completions/fish_vi_key_bindings.fish" with { type: "text" };
import text73 from "../../../completions/flatpak.fish" with { type: "text" };
import text74 from "../../../completions/for.fish" with { type: "text" };
import text75 from "../../../completions/free.fish" with { type: "text" };
import text76 from "../../../completions/funced.fish" with { type: "text" };
import text77 from "../../../completions/funcsave.fish" with { type: "text" };
import text78 from "../../../completions/function.fish" with { type: "text" };
import text79 from "../../../completions/functions.fish" with { type: "text" };
import text80 from "../../../completions/g++.fish" with { type: "text" };
import text81 from "../../../completions/gcc.fish" with { type: "text" };
import text82 from "../../../completions/gdb.fish" with { type: "text" };
import text83 from "../../../completions/git.fish" with { type: "text" };
import text84 from "../../../completions/go.fish" with { type: "text" };
import text85 from "../../../completions/grep.fish" with { type: "text" };
import text86 from "../../../completions/groupdel.fish" with { type: "text" };
import text87 from "../../../completions/groupmod.fish" with { type: "text" };
import text88 from "../../../completions/groups.fish" with { type: "text" };
import text89 from "../../../completions/gunzip.fish" with { type: "text" };
import text90 from "../../../completions/gzip.fish" with { type: "text" };
import text91 from "../../../completions/head.fish" with { type: "text" };
import text92 from "../../../completions/help.fish" with { type: "text" };
import text93 from "../../../completions/history.fish" with { type: "text" };
import text94 from "../../../completions/id.fish" with { type: "text" };
import text95 from "../../../completions/install.fish" with { type: "text" };
import text96 from "../../../completions/ip.fish" with { type: "text" };
import text97 from "../../../completions/isatty.fish" with { type: "text" };
import text98 from "../../../completions/jobs.fish" with { type: "text" };
import text99 from "../../../completions/join.fish" with { type: "text" };
import text100 from "../../../completions/journalctl.fish" with { type: "text" };
import text101 from "../../../completions/jq.fish" with { type: "text" };
import text102 from "../../../completions/kill.fish" with { type: "text" };
import text103 from "../../../completions/killall.fish" with { type: "text" };
import text104 from "../../../completions/kubectl.fish" with { type: "text" };
import text105 from "../../../completions/less.fish" with { type: "text" };
import text106 from "../../../completions/ln.fish" with { type: "text" };
import text107 from "../../../completions/ls.fish" with { type: "text" };
import text108 from "../../../completions/lsblk.fish" with { type: "text" };
import text109 from "../../../completions/make.fish" with { type: "text" };
import text110 from "../../../completions/man.fish" with { type: "text" };
import text111 from "../../../completions/math.fish" with { type: "text" };
import text112 from "../../../completions/md5sum.fish" with { type: "text" };
import text113 from "../../../completions/mkdir.fish" with { type: "text" };
import text114 from "../../../completions/mktemp.fish" with { type: "text" };
import text115 from "../../../completions/mount.fish" with { type: "text" };
import text116 from "../../../completions/mv.fish" with { type: "text" };
import text117 from "../../../completions/newgrp.fish" with { type: "text" };
import text118 from "../../../completions/nextd.fish" with { type: "text" };
import text119 from "../../../completions/nice.fish" with { type: "text" };
import text120 from "../../../completions/nix.fish" with { type: "text" };
import text121 from "../../../completions/node.fish" with { type: "text" };
import text122 from "../../../completions/nohup.fish" with { type: "text" };
import text123 from "../../../completions/npm.fish" with { type: "text" };
import text124 from "../../../completions/npx.fish" with { type: "text" };
import text125 from "../../../completions/nvim.fish" with { type: "text" };
import text126 from "../../../completions/od.fish" with { type: "text" };
import text127 from "../../../completions/open.fish" with { type: "text" };
import text128 from "../../../completions/pacman.fish" with { type: "text" };
import text129 from "../../../completions/passwd.fish" with { type: "text" };
import text130 from "../../../completions/paste.fish" with { type: "text" };
import text131 from "../../../completions/patch.fish" with { type: "text" };
import text132 from "../../../completions/pgrep.fish" with { type: "text" };
import text133 from "../../../completions/ping.fish" with { type: "text" };
import text134 from "../../../completions/pip.fish" with { type: "text" };
import text135 from "../../../completions/pip3.fish" with { type: "text" };
import text136 from "../../../completions/pkill.fish" with { type: "text" };
import text137 from "../../../completions/pnpm.fish" with { type: "text" };
import text138 from "../../../completions/popd.fish" with { type: "text" };
import text139 from "../../../completions/prevd.fish" with { type: "text" };
import text140 from "../../../completions/prompt_hostname.fish" with { type: "text" };
import text141 from "../../../completions/prompt_login.fish" with { type: "text" };
import text142 from "../../../completions/prompt_pwd.fish" with { type: "text" };
import text143 from "../../../completions/ps.fish" with { type: "text" };
import text144 from "../../../completions/psub.fish" with { type: "text" };
import text145 from "../../../completions/pushd.fish" with { type: "text" };
import text146 from "../../../completions/pyenv.fish" with { type: "text" };
import text147 from "../../../completions/python.fish" with { type: "text" };
import text148 from "../../../completions/python3.fish" with { type: "text" };
import text149 from "../../../completions/random.fish" with { type: "text" };
import text150 from "../../../completions/read.fish" with { type: "text" };
import text151 from "../../../completions/readlink.fish" with { type: "text" };
import text152 from "../../../completions/realpath.fish" with { type: "text" };
import text153 from "../../../completions/rg.fish" with { type: "text" };
import text154 from "../../../completions/rm.fish" with { type: "text" };
import text155 from "../../../completions/rmdir.fish" with { type: "text" };
import text156 from "../../../completions/rsync.fish" with { type: "text" };
import text157 from "../../../completions/rustup.fish" with { type: "text" };
import text158 from "../../../completions/scp.fish" with { type: "text" };
import text159 from "../../../completions/sed.fish" with { type: "text" };
import text160 from "../../../completions/seq.fish" with { type: "text" };
import text161 from "../../../completions/set.fish" with { type: "text" };
import text162 from "../../../completions/set_color.fish" with { type: "text" };
import text163 from "../../../completions/setenv.fish" with { type: "text" };
import text164 from "../../../completions/sftp.fish" with { type: "text" };
import text165 from "../../../completions/sha1sum.fish" with { type: "text" };
import text166 from "../../../completions/sha256sum.fish" with { type: "text" };
import text167 from "../../../completions/sha512sum.fish" with { type: "text" };
import text168 from "../../../completions/shoal.fish" with { type: "text" };
import text169 from "../../../completions/shuf.fish" with { type: "text" };
import text170 from "../../../completions/sort.fish" with { type: "text" };
import text171 from "../../../completions/source.fish" with { type: "text" };
import text172 from "../../../completions/split.fish" with { type: "text" };
import text173 from "../../../completions/ss.fish" with { type: "text" };
import text174 from "../../../completions/ssh.fish" with { type: "text" };
import text175 from "../../../completions/ssh-add.fish" with { type: "text" };
import text176 from "../../../completions/ssh-copy-id.fish" with { type: "text" };
import text177 from "../../../completions/ssh-keygen.fish" with { type: "text" };
import text178 from "../../../completions/stat.fish" with { type: "text" };
import text179 from "../../../completions/status.fish" with { type: "text" };
import text180 from "../../../completions/stdbuf.fish" with { type: "text" };
import text181 from "../../../completions/strace.fish" with { type: "text" };
import text182 from "../../../completions/su.fish" with { type: "text" };
import text183 from "../../../completions/sudo.fish" with { type: "text" };
import text184 from "../../../completions/suspend.fish" with { type: "text" };
import text185 from "../../../completions/sysctl.fish" with { type: "text" };
import text186 from "../../../completions/systemctl.fish" with { type: "text" };
import text187 from "../../../completions/tail.fish" with { type: "text" };
import text188 from "../../../completions/tar.fish" with { type: "text" };
import text189 from "../../../completions/tee.fish" with { type: "text" };
import text190 from "../../../completions/terraform.fish" with { type: "text" };
import text191 from "../../../completions/test.fish" with { type: "text" };
import text192 from "../../../completions/timeout.fish" with { type: "text" };
import text193 from "../../../completions/tmux.fish" with { type: "text" };
import text194 from "../../../completions/top.fish" with { type: "text" };
import text195 from "../../../completions/touch.fish" with { type: "text" };
import text196 from "../../../completions/tr.fish" with { type: "text" };
import text197 from "../../../completions/trap.fish" with { type: "text" };
import text198 from "../../../completions/truncate.fish" with { type: "text" };
import text199 from "../../../completions/type.fish" with { type: "text" };
import text200 from "../../../completions/umask.fish" with { type: "text" };
import text201 from "../../../completions/umount.fish" with { type: "text" };
import text202 from "../../../completions/uname.fish" with { type: "text" };
import text203 from "../../../completions/uniq.fish" with { type: "text" };
import text204 from "../../../completions/unzip.fish" with { type: "text" };
import text205 from "../../../completions/update-alternatives.fish" with { type: "text" };
import text206 from "../../../completions/userdel.fish" with { type: "text" };
import text207 from "../../../completions/usermod.fish" with { type: "text" };
import text208 from "../../../completions/vared.fish" with { type: "text" };
import text209 from "../../../completions/vim.fish" with { type: "text" };
import text210 from "../../../completions/wait.fish" with { type: "text" };
import text211 from "../../../completions/watch.fish" with { type: "text" };
import text212 from "../../../completions/wc.fish" with { type: "text" };
import text213 from "../../../completions/wget.fish" with { type: "text" };
import text214 from "../../../completions/which.fish" with { type: "text" };
import text215 from "../../../completions/xargs.fish" with { type: "text" };
import text216 from "../../../completions/xz.fish" with { type: "text" };
import text217 from "../../../completions/yarn.fish" with { type: "text" };
import text218 from "../../../completions/zip.fish" with { type: "text" };
import text219 from "../../../completions/zipinfo.fish" with { type: "text" };
import text220 from "../../../completions/zstd.fish" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["7z", text0],
  ["abbr", text1],
  ["alias", text2],
  ["apk", text3],
  ["apt", text4],
  ["apt-cache", text5],
  ["apt-get", text6],
  ["awk", text7],
  ["base64", text8],
  ["basename", text9],
  ["begin", text10],
  ["bg", text11],
  ["bind", text12],
  ["brew", text13],
  ["builtin", text14],
  ["bzip2", text15],
  ["cargo", text16],
  ["cat", text17],
  ["cc", text18],
  ["cd", text19],
  ["cdh", text20],
  ["chage", text21],
  ["chfn", text22],
  ["chgrp", text23],
  ["chmod", text24],
  ["chown", text25],
  ["chsh", text26],
  ["cmake", text27],
  ["comm", text28],
  ["command", text29],
  ["commandline", text30],
  ["complete", text31],
  ["confine", text32],
  ["cp", text33],
  ["curl", text34],
  ["cut", text35],
  ["date", text36],
  ["dd", text37],
  ["deno", text38],
  ["df", text39],
  ["diff", text40],
  ["dirh", text41],
  ["dirs", text42],
  ["disown", text43],
  ["dnf", text44],
  ["doas", text45],
  ["docker", text46],
  ["dpkg", text47],
  ["du", text48],
  ["egrep", text49],
  ["env", text50],
  ["eval", text51],
  ["export", text52],
  ["fg", text53],
  ["fgrep", text54],
  ["file", text55],
  ["find", text56],
  ["fish", text57],
  ["fish_add_path", text58],
  ["fish_clipboard_copy", text59],
  ["fish_clipboard_paste", text60],
  ["fish_config", text61],
  ["fish_darcs_prompt", text62],
  ["fish_delta", text63],
  ["fish_git_prompt", text64],
  ["fish_hg_prompt", text65],
  ["fish_indent", text66],
  ["fish_is_root_user", text67],
  ["fish_opt", text68],
  ["fish_status_to_signal", text69],
  ["fish_svn_prompt", text70],
  ["fish_vcs_prompt", text71],
  ["fish_vi_key_bindings", text72],
  ["flatpak", text73],
  ["for", text74],
  ["free", text75],
  ["funced", text76],
  ["funcsave", text77],
  ["function", text78],
  ["functions", text79],
  ["g++", text80],
  ["gcc", text81],
  ["gdb", text82],
  ["git", text83],
  ["go", text84],
  ["grep", text85],
  ["groupdel", text86],
  ["groupmod", text87],
  ["groups", text88],
  ["gunzip", text89],
  ["gzip", text90],
  ["head", text91],
  ["help", text92],
  ["history", text93],
  ["id", text94],
  ["install", text95],
  ["ip", text96],
  ["isatty", text97],
  ["jobs", text98],
  ["join", text99],
  ["journalctl", text100],
  ["jq", text101],
  ["kill", text102],
  ["killall", text103],
  ["kubectl", text104],
  ["less", text105],
  ["ln", text106],
  ["ls", text107],
  ["lsblk", text108],
  ["make", text109],
  ["man", text110],
  ["math", text111],
  ["md5sum", text112],
  ["mkdir", text113],
  ["mktemp", text114],
  ["mount", text115],
  ["mv", text116],
  ["newgrp", text117],
  ["nextd", text118],
  ["nice", text119],
  ["nix", text120],
  ["node", text121],
  ["nohup", text122],
  ["npm", text123],
  ["npx", text124],
  ["nvim", text125],
  ["od", text126],
  ["open", text127],
  ["pacman", text128],
  ["passwd", text129],
  ["paste", text130],
  ["patch", text131],
  ["pgrep", text132],
  ["ping", text133],
  ["pip", text134],
  ["pip3", text135],
  ["pkill", text136],
  ["pnpm", text137],
  ["popd", text138],
  ["prevd", text139],
  ["prompt_hostname", text140],
  ["prompt_login", text141],
  ["prompt_pwd", text142],
  ["ps", text143],
  ["psub", text144],
  ["pushd", text145],
  ["pyenv", text146],
  ["python", text147],
  ["python3", text148],
  ["random", text149],
  ["read", text150],
  ["readlink", text151],
  ["realpath", text152],
  ["rg", text153],
  ["rm", text154],
  ["rmdir", text155],
  ["rsync", text156],
  ["rustup", text157],
  ["scp", text158],
  ["sed", text159],
  ["seq", text160],
  ["set", text161],
  ["set_color", text162],
  ["setenv", text163],
  ["sftp", text164],
  ["sha1sum", text165],
  ["sha256sum", text166],
  ["sha512sum", text167],
  ["shoal", text168],
  ["shuf", text169],
  ["sort", text170],
  ["source", text171],
  ["split", text172],
  ["ss", text173],
  ["ssh", text174],
  ["ssh-add", text175],
  ["ssh-copy-id", text176],
  ["ssh-keygen", text177],
  ["stat", text178],
  ["status", text179],
  ["stdbuf", text180],
  ["strace", text181],
  ["su", text182],
  ["sudo", text183],
  ["suspend", text184],
  ["sysctl", text185],
  ["systemctl", text186],
  ["tail", text187],
  ["tar", text188],
  ["tee", text189],
  ["terraform", text190],
  ["test", text191],
  ["timeout", text192],
  ["tmux", text193],
  ["top", text194],
  ["touch", text195],
  ["tr", text196],
  ["trap", text197],
  ["truncate", text198],
  ["type", text199],
  ["umask", text200],
  ["umount", text201],
  ["uname", text202],
  ["uniq", text203],
  ["unzip", text204],
  ["update-alternatives", text205],
  ["userdel", text206],
  ["usermod", text207],
  ["vared", text208],
  ["vim", text209],
  ["wait", text210],
  ["watch", text211],
  ["wc", text212],
  ["wget", text213],
  ["which", text214],
  ["xargs", text215],
  ["xz", text216],
  ["yarn", text217],
  ["zip", text218],
  ["zipinfo", text219],
  ["zstd", text220],
]);
