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
import text10 from "../../../completions/bg.fish" with { type: "text" };
import text11 from "../../../completions/bind.fish" with { type: "text" };
import text12 from "../../../completions/brew.fish" with { type: "text" };
import text13 from "../../../completions/builtin.fish" with { type: "text" };
import text14 from "../../../completions/bzip2.fish" with { type: "text" };
import text15 from "../../../completions/cargo.fish" with { type: "text" };
import text16 from "../../../completions/cat.fish" with { type: "text" };
import text17 from "../../../completions/cc.fish" with { type: "text" };
import text18 from "../../../completions/cd.fish" with { type: "text" };
import text19 from "../../../completions/cdh.fish" with { type: "text" };
import text20 from "../../../completions/chage.fish" with { type: "text" };
import text21 from "../../../completions/chfn.fish" with { type: "text" };
import text22 from "../../../completions/chgrp.fish" with { type: "text" };
import text23 from "../../../completions/chmod.fish" with { type: "text" };
import text24 from "../../../completions/chown.fish" with { type: "text" };
import text25 from "../../../completions/chsh.fish" with { type: "text" };
import text26 from "../../../completions/cmake.fish" with { type: "text" };
import text27 from "../../../completions/comm.fish" with { type: "text" };
import text28 from "../../../completions/command.fish" with { type: "text" };
import text29 from "../../../completions/commandline.fish" with { type: "text" };
import text30 from "../../../completions/complete.fish" with { type: "text" };
import text31 from "../../../completions/cp.fish" with { type: "text" };
import text32 from "../../../completions/curl.fish" with { type: "text" };
import text33 from "../../../completions/cut.fish" with { type: "text" };
import text34 from "../../../completions/date.fish" with { type: "text" };
import text35 from "../../../completions/dd.fish" with { type: "text" };
import text36 from "../../../completions/deno.fish" with { type: "text" };
import text37 from "../../../completions/df.fish" with { type: "text" };
import text38 from "../../../completions/diff.fish" with { type: "text" };
import text39 from "../../../completions/dirh.fish" with { type: "text" };
import text40 from "../../../completions/dirs.fish" with { type: "text" };
import text41 from "../../../completions/disown.fish" with { type: "text" };
import text42 from "../../../completions/dnf.fish" with { type: "text" };
import text43 from "../../../completions/doas.fish" with { type: "text" };
import text44 from "../../../completions/docker.fish" with { type: "text" };
import text45 from "../../../completions/dpkg.fish" with { type: "text" };
import text46 from "../../../completions/du.fish" with { type: "text" };
import text47 from "../../../completions/egrep.fish" with { type: "text" };
import text48 from "../../../completions/env.fish" with { type: "text" };
import text49 from "../../../completions/eval.fish" with { type: "text" };
import text50 from "../../../completions/export.fish" with { type: "text" };
import text51 from "../../../completions/fg.fish" with { type: "text" };
import text52 from "../../../completions/fgrep.fish" with { type: "text" };
import text53 from "../../../completions/file.fish" with { type: "text" };
import text54 from "../../../completions/find.fish" with { type: "text" };
import text55 from "../../../completions/fish.fish" with { type: "text" };
import text56 from "../../../completions/fish_add_path.fish" with { type: "text" };
import text57 from "../../../completions/fish_clipboard_copy.fish" with { type: "text" };
import text58 from "../../../completions/fish_clipboard_paste.fish" with { type: "text" };
import text59 from "../../../completions/fish_config.fish" with { type: "text" };
import text60 from "../../../completions/fish_darcs_prompt.fish" with { type: "text" };
import text61 from "../../../completions/fish_delta.fish" with { type: "text" };
import text62 from "../../../completions/fish_git_prompt.fish" with { type: "text" };
import text63 from "../../../completions/fish_hg_prompt.fish" with { type: "text" };
import text64 from "../../../completions/fish_indent.fish" with { type: "text" };
import text65 from "../../../completions/fish_is_root_user.fish" with { type: "text" };
import text66 from "../../../completions/fish_opt.fish" with { type: "text" };
import text67 from "../../../completions/fish_status_to_signal.fish" with { type: "text" };
import text68 from "../../../completions/fish_svn_prompt.fish" with { type: "text" };
import text69 from "../../../completions/fish_vcs_prompt.fish" with { type: "text" };
import text70 from "../../../completions/fish_vi_key_bindings.fish" with { type: "text" };
import text71 from "../../../completions/flatpak.fish" with { type: "text" };
import text72 from "../../../completions/for.fish" with { type: "text" };
import text73 from "../../../completions/free.fish" with { type: "text" };
import text74 from "../../../completions/funced.fish" with { type: "text" };
import text75 from "../../../completions/funcsave.fish" with { type: "text" };
import text76 from "../../../completions/function.fish" with { type: "text" };
import text77 from "../../../completions/functions.fish" with { type: "text" };
import text78 from "../../../completions/g++.fish" with { type: "text" };
import text79 from "../../../completions/gcc.fish" with { type: "text" };
import text80 from "../../../completions/gdb.fish" with { type: "text" };
import text81 from "../../../completions/git.fish" with { type: "text" };
import text82 from "../../../completions/go.fish" with { type: "text" };
import text83 from "../../../completions/grep.fish" with { type: "text" };
import text84 from "../../../completions/groupdel.fish" with { type: "text" };
import text85 from "../../../completions/groupmod.fish" with { type: "text" };
import text86 from "../../../completions/groups.fish" with { type: "text" };
import text87 from "../../../completions/gunzip.fish" with { type: "text" };
import text88 from "../../../completions/gzip.fish" with { type: "text" };
import text89 from "../../../completions/head.fish" with { type: "text" };
import text90 from "../../../completions/help.fish" with { type: "text" };
import text91 from "../../../completions/history.fish" with { type: "text" };
import text92 from "../../../completions/id.fish" with { type: "text" };
import text93 from "../../../completions/install.fish" with { type: "text" };
import text94 from "../../../completions/ip.fish" with { type: "text" };
import text95 from "../../../completions/isatty.fish" with { type: "text" };
import text96 from "../../../completions/jobs.fish" with { type: "text" };
import text97 from "../../../completions/join.fish" with { type: "text" };
import text98 from "../../../completions/journalctl.fish" with { type: "text" };
import text99 from "../../../completions/jq.fish" with { type: "text" };
import text100 from "../../../completions/kill.fish" with { type: "text" };
import text101 from "../../../completions/killall.fish" with { type: "text" };
import text102 from "../../../completions/kubectl.fish" with { type: "text" };
import text103 from "../../../completions/less.fish" with { type: "text" };
import text104 from "../../../completions/ln.fish" with { type: "text" };
import text105 from "../../../completions/ls.fish" with { type: "text" };
import text106 from "../../../completions/lsblk.fish" with { type: "text" };
import text107 from "../../../completions/make.fish" with { type: "text" };
import text108 from "../../../completions/man.fish" with { type: "text" };
import text109 from "../../../completions/math.fish" with { type: "text" };
import text110 from "../../../completions/md5sum.fish" with { type: "text" };
import text111 from "../../../completions/mkdir.fish" with { type: "text" };
import text112 from "../../../completions/mktemp.fish" with { type: "text" };
import text113 from "../../../completions/mount.fish" with { type: "text" };
import text114 from "../../../completions/mv.fish" with { type: "text" };
import text115 from "../../../completions/newgrp.fish" with { type: "text" };
import text116 from "../../../completions/nextd.fish" with { type: "text" };
import text117 from "../../../completions/nice.fish" with { type: "text" };
import text118 from "../../../completions/nix.fish" with { type: "text" };
import text119 from "../../../completions/node.fish" with { type: "text" };
import text120 from "../../../completions/nohup.fish" with { type: "text" };
import text121 from "../../../completions/npm.fish" with { type: "text" };
import text122 from "../../../completions/npx.fish" with { type: "text" };
import text123 from "../../../completions/nvim.fish" with { type: "text" };
import text124 from "../../../completions/od.fish" with { type: "text" };
import text125 from "../../../completions/open.fish" with { type: "text" };
import text126 from "../../../completions/pacman.fish" with { type: "text" };
import text127 from "../../../completions/passwd.fish" with { type: "text" };
import text128 from "../../../completions/paste.fish" with { type: "text" };
import text129 from "../../../completions/patch.fish" with { type: "text" };
import text130 from "../../../completions/pgrep.fish" with { type: "text" };
import text131 from "../../../completions/ping.fish" with { type: "text" };
import text132 from "../../../completions/pip.fish" with { type: "text" };
import text133 from "../../../completions/pip3.fish" with { type: "text" };
import text134 from "../../../completions/pkill.fish" with { type: "text" };
import text135 from "../../../completions/pnpm.fish" with { type: "text" };
import text136 from "../../../completions/popd.fish" with { type: "text" };
import text137 from "../../../completions/prevd.fish" with { type: "text" };
import text138 from "../../../completions/prompt_hostname.fish" with { type: "text" };
import text139 from "../../../completions/prompt_login.fish" with { type: "text" };
import text140 from "../../../completions/prompt_pwd.fish" with { type: "text" };
import text141 from "../../../completions/ps.fish" with { type: "text" };
import text142 from "../../../completions/psub.fish" with { type: "text" };
import text143 from "../../../completions/pushd.fish" with { type: "text" };
import text144 from "../../../completions/pyenv.fish" with { type: "text" };
import text145 from "../../../completions/python.fish" with { type: "text" };
import text146 from "../../../completions/python3.fish" with { type: "text" };
import text147 from "../../../completions/random.fish" with { type: "text" };
import text148 from "../../../completions/read.fish" with { type: "text" };
import text149 from "../../../completions/readlink.fish" with { type: "text" };
import text150 from "../../../completions/realpath.fish" with { type: "text" };
import text151 from "../../../completions/rg.fish" with { type: "text" };
import text152 from "../../../completions/rm.fish" with { type: "text" };
import text153 from "../../../completions/rmdir.fish" with { type: "text" };
import text154 from "../../../completions/rsync.fish" with { type: "text" };
import text155 from "../../../completions/rustup.fish" with { type: "text" };
import text156 from "../../../completions/scp.fish" with { type: "text" };
import text157 from "../../../completions/sed.fish" with { type: "text" };
import text158 from "../../../completions/seq.fish" with { type: "text" };
import text159 from "../../../completions/set.fish" with { type: "text" };
import text160 from "../../../completions/set_color.fish" with { type: "text" };
import text161 from "../../../completions/setenv.fish" with { type: "text" };
import text162 from "../../../completions/sftp.fish" with { type: "text" };
import text163 from "../../../completions/sha1sum.fish" with { type: "text" };
import text164 from "../../../completions/sha256sum.fish" with { type: "text" };
import text165 from "../../../completions/sha512sum.fish" with { type: "text" };
import text166 from "../../../completions/shoal.fish" with { type: "text" };
import text167 from "../../../completions/shuf.fish" with { type: "text" };
import text168 from "../../../completions/sort.fish" with { type: "text" };
import text169 from "../../../completions/source.fish" with { type: "text" };
import text170 from "../../../completions/split.fish" with { type: "text" };
import text171 from "../../../completions/ss.fish" with { type: "text" };
import text172 from "../../../completions/ssh.fish" with { type: "text" };
import text173 from "../../../completions/ssh-add.fish" with { type: "text" };
import text174 from "../../../completions/ssh-copy-id.fish" with { type: "text" };
import text175 from "../../../completions/ssh-keygen.fish" with { type: "text" };
import text176 from "../../../completions/stat.fish" with { type: "text" };
import text177 from "../../../completions/status.fish" with { type: "text" };
import text178 from "../../../completions/stdbuf.fish" with { type: "text" };
import text179 from "../../../completions/strace.fish" with { type: "text" };
import text180 from "../../../completions/su.fish" with { type: "text" };
import text181 from "../../../completions/sudo.fish" with { type: "text" };
import text182 from "../../../completions/suspend.fish" with { type: "text" };
import text183 from "../../../completions/sysctl.fish" with { type: "text" };
import text184 from "../../../completions/systemctl.fish" with { type: "text" };
import text185 from "../../../completions/tail.fish" with { type: "text" };
import text186 from "../../../completions/tar.fish" with { type: "text" };
import text187 from "../../../completions/tee.fish" with { type: "text" };
import text188 from "../../../completions/terraform.fish" with { type: "text" };
import text189 from "../../../completions/test.fish" with { type: "text" };
import text190 from "../../../completions/timeout.fish" with { type: "text" };
import text191 from "../../../completions/tmux.fish" with { type: "text" };
import text192 from "../../../completions/top.fish" with { type: "text" };
import text193 from "../../../completions/touch.fish" with { type: "text" };
import text194 from "../../../completions/tr.fish" with { type: "text" };
import text195 from "../../../completions/trap.fish" with { type: "text" };
import text196 from "../../../completions/truncate.fish" with { type: "text" };
import text197 from "../../../completions/type.fish" with { type: "text" };
import text198 from "../../../completions/umask.fish" with { type: "text" };
import text199 from "../../../completions/umount.fish" with { type: "text" };
import text200 from "../../../completions/uname.fish" with { type: "text" };
import text201 from "../../../completions/uniq.fish" with { type: "text" };
import text202 from "../../../completions/unzip.fish" with { type: "text" };
import text203 from "../../../completions/update-alternatives.fish" with { type: "text" };
import text204 from "../../../completions/userdel.fish" with { type: "text" };
import text205 from "../../../completions/usermod.fish" with { type: "text" };
import text206 from "../../../completions/vared.fish" with { type: "text" };
import text207 from "../../../completions/vim.fish" with { type: "text" };
import text208 from "../../../completions/wait.fish" with { type: "text" };
import text209 from "../../../completions/watch.fish" with { type: "text" };
import text210 from "../../../completions/wc.fish" with { type: "text" };
import text211 from "../../../completions/wget.fish" with { type: "text" };
import text212 from "../../../completions/which.fish" with { type: "text" };
import text213 from "../../../completions/xargs.fish" with { type: "text" };
import text214 from "../../../completions/xz.fish" with { type: "text" };
import text215 from "../../../completions/yarn.fish" with { type: "text" };
import text216 from "../../../completions/zip.fish" with { type: "text" };
import text217 from "../../../completions/zipinfo.fish" with { type: "text" };
import text218 from "../../../completions/zstd.fish" with { type: "text" };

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
  ["bg", text10],
  ["bind", text11],
  ["brew", text12],
  ["builtin", text13],
  ["bzip2", text14],
  ["cargo", text15],
  ["cat", text16],
  ["cc", text17],
  ["cd", text18],
  ["cdh", text19],
  ["chage", text20],
  ["chfn", text21],
  ["chgrp", text22],
  ["chmod", text23],
  ["chown", text24],
  ["chsh", text25],
  ["cmake", text26],
  ["comm", text27],
  ["command", text28],
  ["commandline", text29],
  ["complete", text30],
  ["cp", text31],
  ["curl", text32],
  ["cut", text33],
  ["date", text34],
  ["dd", text35],
  ["deno", text36],
  ["df", text37],
  ["diff", text38],
  ["dirh", text39],
  ["dirs", text40],
  ["disown", text41],
  ["dnf", text42],
  ["doas", text43],
  ["docker", text44],
  ["dpkg", text45],
  ["du", text46],
  ["egrep", text47],
  ["env", text48],
  ["eval", text49],
  ["export", text50],
  ["fg", text51],
  ["fgrep", text52],
  ["file", text53],
  ["find", text54],
  ["fish", text55],
  ["fish_add_path", text56],
  ["fish_clipboard_copy", text57],
  ["fish_clipboard_paste", text58],
  ["fish_config", text59],
  ["fish_darcs_prompt", text60],
  ["fish_delta", text61],
  ["fish_git_prompt", text62],
  ["fish_hg_prompt", text63],
  ["fish_indent", text64],
  ["fish_is_root_user", text65],
  ["fish_opt", text66],
  ["fish_status_to_signal", text67],
  ["fish_svn_prompt", text68],
  ["fish_vcs_prompt", text69],
  ["fish_vi_key_bindings", text70],
  ["flatpak", text71],
  ["for", text72],
  ["free", text73],
  ["funced", text74],
  ["funcsave", text75],
  ["function", text76],
  ["functions", text77],
  ["g++", text78],
  ["gcc", text79],
  ["gdb", text80],
  ["git", text81],
  ["go", text82],
  ["grep", text83],
  ["groupdel", text84],
  ["groupmod", text85],
  ["groups", text86],
  ["gunzip", text87],
  ["gzip", text88],
  ["head", text89],
  ["help", text90],
  ["history", text91],
  ["id", text92],
  ["install", text93],
  ["ip", text94],
  ["isatty", text95],
  ["jobs", text96],
  ["join", text97],
  ["journalctl", text98],
  ["jq", text99],
  ["kill", text100],
  ["killall", text101],
  ["kubectl", text102],
  ["less", text103],
  ["ln", text104],
  ["ls", text105],
  ["lsblk", text106],
  ["make", text107],
  ["man", text108],
  ["math", text109],
  ["md5sum", text110],
  ["mkdir", text111],
  ["mktemp", text112],
  ["mount", text113],
  ["mv", text114],
  ["newgrp", text115],
  ["nextd", text116],
  ["nice", text117],
  ["nix", text118],
  ["node", text119],
  ["nohup", text120],
  ["npm", text121],
  ["npx", text122],
  ["nvim", text123],
  ["od", text124],
  ["open", text125],
  ["pacman", text126],
  ["passwd", text127],
  ["paste", text128],
  ["patch", text129],
  ["pgrep", text130],
  ["ping", text131],
  ["pip", text132],
  ["pip3", text133],
  ["pkill", text134],
  ["pnpm", text135],
  ["popd", text136],
  ["prevd", text137],
  ["prompt_hostname", text138],
  ["prompt_login", text139],
  ["prompt_pwd", text140],
  ["ps", text141],
  ["psub", text142],
  ["pushd", text143],
  ["pyenv", text144],
  ["python", text145],
  ["python3", text146],
  ["random", text147],
  ["read", text148],
  ["readlink", text149],
  ["realpath", text150],
  ["rg", text151],
  ["rm", text152],
  ["rmdir", text153],
  ["rsync", text154],
  ["rustup", text155],
  ["scp", text156],
  ["sed", text157],
  ["seq", text158],
  ["set", text159],
  ["set_color", text160],
  ["setenv", text161],
  ["sftp", text162],
  ["sha1sum", text163],
  ["sha256sum", text164],
  ["sha512sum", text165],
  ["shoal", text166],
  ["shuf", text167],
  ["sort", text168],
  ["source", text169],
  ["split", text170],
  ["ss", text171],
  ["ssh", text172],
  ["ssh-add", text173],
  ["ssh-copy-id", text174],
  ["ssh-keygen", text175],
  ["stat", text176],
  ["status", text177],
  ["stdbuf", text178],
  ["strace", text179],
  ["su", text180],
  ["sudo", text181],
  ["suspend", text182],
  ["sysctl", text183],
  ["systemctl", text184],
  ["tail", text185],
  ["tar", text186],
  ["tee", text187],
  ["terraform", text188],
  ["test", text189],
  ["timeout", text190],
  ["tmux", text191],
  ["top", text192],
  ["touch", text193],
  ["tr", text194],
  ["trap", text195],
  ["truncate", text196],
  ["type", text197],
  ["umask", text198],
  ["umount", text199],
  ["uname", text200],
  ["uniq", text201],
  ["unzip", text202],
  ["update-alternatives", text203],
  ["userdel", text204],
  ["usermod", text205],
  ["vared", text206],
  ["vim", text207],
  ["wait", text208],
  ["watch", text209],
  ["wc", text210],
  ["wget", text211],
  ["which", text212],
  ["xargs", text213],
  ["xz", text214],
  ["yarn", text215],
  ["zip", text216],
  ["zipinfo", text217],
  ["zstd", text218],
]);
