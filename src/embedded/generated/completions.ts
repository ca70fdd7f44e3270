// Written by `deno task embed`. Do not edit.
import text0 from "../../../completions/abbr.fish" with { type: "text" };
import text1 from "../../../completions/alias.fish" with { type: "text" };
import text2 from "../../../completions/apt.fish" with { type: "text" };
import text3 from "../../../completions/apt-cache.fish" with { type: "text" };
import text4 from "../../../completions/apt-get.fish" with { type: "text" };
import text5 from "../../../completions/awk.fish" with { type: "text" };
import text6 from "../../../completions/base64.fish" with { type: "text" };
import text7 from "../../../completions/basename.fish" with { type: "text" };
import text8 from "../../../completions/bg.fish" with { type: "text" };
import text9 from "../../../completions/bind.fish" with { type: "text" };
import text10 from "../../../completions/builtin.fish" with { type: "text" };
import text11 from "../../../completions/bzip2.fish" with { type: "text" };
import text12 from "../../../completions/cargo.fish" with { type: "text" };
import text13 from "../../../completions/cat.fish" with { type: "text" };
import text14 from "../../../completions/cc.fish" with { type: "text" };
import text15 from "../../../completions/cd.fish" with { type: "text" };
import text16 from "../../../completions/cdh.fish" with { type: "text" };
import text17 from "../../../completions/chgrp.fish" with { type: "text" };
import text18 from "../../../completions/chmod.fish" with { type: "text" };
import text19 from "../../../completions/chown.fish" with { type: "text" };
import text20 from "../../../completions/cmake.fish" with { type: "text" };
import text21 from "../../../completions/comm.fish" with { type: "text" };
import text22 from "../../../completions/command.fish" with { type: "text" };
import text23 from "../../../completions/commandline.fish" with { type: "text" };
import text24 from "../../../completions/complete.fish" with { type: "text" };
import text25 from "../../../completions/cp.fish" with { type: "text" };
import text26 from "../../../completions/curl.fish" with { type: "text" };
import text27 from "../../../completions/cut.fish" with { type: "text" };
import text28 from "../../../completions/date.fish" with { type: "text" };
import text29 from "../../../completions/dd.fish" with { type: "text" };
import text30 from "../../../completions/deno.fish" with { type: "text" };
import text31 from "../../../completions/df.fish" with { type: "text" };
import text32 from "../../../completions/diff.fish" with { type: "text" };
import text33 from "../../../completions/dirh.fish" with { type: "text" };
import text34 from "../../../completions/dirs.fish" with { type: "text" };
import text35 from "../../../completions/disown.fish" with { type: "text" };
import text36 from "../../../completions/doas.fish" with { type: "text" };
import text37 from "../../../completions/docker.fish" with { type: "text" };
import text38 from "../../../completions/dpkg.fish" with { type: "text" };
import text39 from "../../../completions/du.fish" with { type: "text" };
import text40 from "../../../completions/egrep.fish" with { type: "text" };
import text41 from "../../../completions/env.fish" with { type: "text" };
import text42 from "../../../completions/eval.fish" with { type: "text" };
import text43 from "../../../completions/export.fish" with { type: "text" };
import text44 from "../../../completions/fg.fish" with { type: "text" };
import text45 from "../../../completions/fgrep.fish" with { type: "text" };
import text46 from "../../../completions/file.fish" with { type: "text" };
import text47 from "../../../completions/find.fish" with { type: "text" };
import text48 from "../../../completions/fish.fish" with { type: "text" };
import text49 from "../../../completions/fish_add_path.fish" with { type: "text" };
import text50 from "../../../completions/fish_clipboard_copy.fish" with { type: "text" };
import text51 from "../../../completions/fish_clipboard_paste.fish" with { type: "text" };
import text52 from "../../../completions/fish_config.fish" with { type: "text" };
import text53 from "../../../completions/fish_darcs_prompt.fish" with { type: "text" };
import text54 from "../../../completions/fish_delta.fish" with { type: "text" };
import text55 from "../../../completions/fish_git_prompt.fish" with { type: "text" };
import text56 from "../../../completions/fish_hg_prompt.fish" with { type: "text" };
import text57 from "../../../completions/fish_indent.fish" with { type: "text" };
import text58 from "../../../completions/fish_is_root_user.fish" with { type: "text" };
import text59 from "../../../completions/fish_opt.fish" with { type: "text" };
import text60 from "../../../completions/fish_status_to_signal.fish" with { type: "text" };
import text61 from "../../../completions/fish_svn_prompt.fish" with { type: "text" };
import text62 from "../../../completions/fish_vcs_prompt.fish" with { type: "text" };
import text63 from "../../../completions/fish_vi_key_bindings.fish" with { type: "text" };
import text64 from "../../../completions/for.fish" with { type: "text" };
import text65 from "../../../completions/free.fish" with { type: "text" };
import text66 from "../../../completions/funced.fish" with { type: "text" };
import text67 from "../../../completions/funcsave.fish" with { type: "text" };
import text68 from "../../../completions/function.fish" with { type: "text" };
import text69 from "../../../completions/functions.fish" with { type: "text" };
import text70 from "../../../completions/g++.fish" with { type: "text" };
import text71 from "../../../completions/gcc.fish" with { type: "text" };
import text72 from "../../../completions/gdb.fish" with { type: "text" };
import text73 from "../../../completions/git.fish" with { type: "text" };
import text74 from "../../../completions/go.fish" with { type: "text" };
import text75 from "../../../completions/grep.fish" with { type: "text" };
import text76 from "../../../completions/gunzip.fish" with { type: "text" };
import text77 from "../../../completions/gzip.fish" with { type: "text" };
import text78 from "../../../completions/head.fish" with { type: "text" };
import text79 from "../../../completions/help.fish" with { type: "text" };
import text80 from "../../../completions/history.fish" with { type: "text" };
import text81 from "../../../completions/id.fish" with { type: "text" };
import text82 from "../../../completions/install.fish" with { type: "text" };
import text83 from "../../../completions/ip.fish" with { type: "text" };
import text84 from "../../../completions/isatty.fish" with { type: "text" };
import text85 from "../../../completions/jobs.fish" with { type: "text" };
import text86 from "../../../completions/join.fish" with { type: "text" };
import text87 from "../../../completions/journalctl.fish" with { type: "text" };
import text88 from "../../../completions/jq.fish" with { type: "text" };
import text89 from "../../../completions/kill.fish" with { type: "text" };
import text90 from "../../../completions/killall.fish" with { type: "text" };
import text91 from "../../../completions/kubectl.fish" with { type: "text" };
import text92 from "../../../completions/less.fish" with { type: "text" };
import text93 from "../../../completions/ln.fish" with { type: "text" };
import text94 from "../../../completions/ls.fish" with { type: "text" };
import text95 from "../../../completions/lsblk.fish" with { type: "text" };
import text96 from "../../../completions/make.fish" with { type: "text" };
import text97 from "../../../completions/man.fish" with { type: "text" };
import text98 from "../../../completions/math.fish" with { type: "text" };
import text99 from "../../../completions/md5sum.fish" with { type: "text" };
import text100 from "../../../completions/mkdir.fish" with { type: "text" };
import text101 from "../../../completions/mktemp.fish" with { type: "text" };
import text102 from "../../../completions/mount.fish" with { type: "text" };
import text103 from "../../../completions/mv.fish" with { type: "text" };
import text104 from "../../../completions/nextd.fish" with { type: "text" };
import text105 from "../../../completions/nice.fish" with { type: "text" };
import text106 from "../../../completions/node.fish" with { type: "text" };
import text107 from "../../../completions/nohup.fish" with { type: "text" };
import text108 from "../../../completions/npm.fish" with { type: "text" };
import text109 from "../../../completions/npx.fish" with { type: "text" };
import text110 from "../../../completions/nvim.fish" with { type: "text" };
import text111 from "../../../completions/od.fish" with { type: "text" };
import text112 from "../../../completions/open.fish" with { type: "text" };
import text113 from "../../../completions/paste.fish" with { type: "text" };
import text114 from "../../../completions/patch.fish" with { type: "text" };
import text115 from "../../../completions/pgrep.fish" with { type: "text" };
import text116 from "../../../completions/ping.fish" with { type: "text" };
import text117 from "../../../completions/pip.fish" with { type: "text" };
import text118 from "../../../completions/pip3.fish" with { type: "text" };
import text119 from "../../../completions/pkill.fish" with { type: "text" };
import text120 from "../../../completions/pnpm.fish" with { type: "text" };
import text121 from "../../../completions/popd.fish" with { type: "text" };
import text122 from "../../../completions/prevd.fish" with { type: "text" };
import text123 from "../../../completions/prompt_hostname.fish" with { type: "text" };
import text124 from "../../../completions/prompt_login.fish" with { type: "text" };
import text125 from "../../../completions/prompt_pwd.fish" with { type: "text" };
import text126 from "../../../completions/ps.fish" with { type: "text" };
import text127 from "../../../completions/psub.fish" with { type: "text" };
import text128 from "../../../completions/pushd.fish" with { type: "text" };
import text129 from "../../../completions/python.fish" with { type: "text" };
import text130 from "../../../completions/python3.fish" with { type: "text" };
import text131 from "../../../completions/random.fish" with { type: "text" };
import text132 from "../../../completions/read.fish" with { type: "text" };
import text133 from "../../../completions/readlink.fish" with { type: "text" };
import text134 from "../../../completions/realpath.fish" with { type: "text" };
import text135 from "../../../completions/rg.fish" with { type: "text" };
import text136 from "../../../completions/rm.fish" with { type: "text" };
import text137 from "../../../completions/rmdir.fish" with { type: "text" };
import text138 from "../../../completions/rsync.fish" with { type: "text" };
import text139 from "../../../completions/rustup.fish" with { type: "text" };
import text140 from "../../../completions/scp.fish" with { type: "text" };
import text141 from "../../../completions/sed.fish" with { type: "text" };
import text142 from "../../../completions/seq.fish" with { type: "text" };
import text143 from "../../../completions/set.fish" with { type: "text" };
import text144 from "../../../completions/set_color.fish" with { type: "text" };
import text145 from "../../../completions/setenv.fish" with { type: "text" };
import text146 from "../../../completions/sftp.fish" with { type: "text" };
import text147 from "../../../completions/sha1sum.fish" with { type: "text" };
import text148 from "../../../completions/sha256sum.fish" with { type: "text" };
import text149 from "../../../completions/sha512sum.fish" with { type: "text" };
import text150 from "../../../completions/shoal.fish" with { type: "text" };
import text151 from "../../../completions/shuf.fish" with { type: "text" };
import text152 from "../../../completions/sort.fish" with { type: "text" };
import text153 from "../../../completions/source.fish" with { type: "text" };
import text154 from "../../../completions/split.fish" with { type: "text" };
import text155 from "../../../completions/ss.fish" with { type: "text" };
import text156 from "../../../completions/ssh.fish" with { type: "text" };
import text157 from "../../../completions/ssh-add.fish" with { type: "text" };
import text158 from "../../../completions/ssh-keygen.fish" with { type: "text" };
import text159 from "../../../completions/stat.fish" with { type: "text" };
import text160 from "../../../completions/status.fish" with { type: "text" };
import text161 from "../../../completions/stdbuf.fish" with { type: "text" };
import text162 from "../../../completions/strace.fish" with { type: "text" };
import text163 from "../../../completions/su.fish" with { type: "text" };
import text164 from "../../../completions/sudo.fish" with { type: "text" };
import text165 from "../../../completions/suspend.fish" with { type: "text" };
import text166 from "../../../completions/systemctl.fish" with { type: "text" };
import text167 from "../../../completions/tail.fish" with { type: "text" };
import text168 from "../../../completions/tar.fish" with { type: "text" };
import text169 from "../../../completions/tee.fish" with { type: "text" };
import text170 from "../../../completions/test.fish" with { type: "text" };
import text171 from "../../../completions/timeout.fish" with { type: "text" };
import text172 from "../../../completions/tmux.fish" with { type: "text" };
import text173 from "../../../completions/top.fish" with { type: "text" };
import text174 from "../../../completions/touch.fish" with { type: "text" };
import text175 from "../../../completions/tr.fish" with { type: "text" };
import text176 from "../../../completions/trap.fish" with { type: "text" };
import text177 from "../../../completions/truncate.fish" with { type: "text" };
import text178 from "../../../completions/type.fish" with { type: "text" };
import text179 from "../../../completions/umask.fish" with { type: "text" };
import text180 from "../../../completions/umount.fish" with { type: "text" };
import text181 from "../../../completions/uname.fish" with { type: "text" };
import text182 from "../../../completions/uniq.fish" with { type: "text" };
import text183 from "../../../completions/unzip.fish" with { type: "text" };
import text184 from "../../../completions/vared.fish" with { type: "text" };
import text185 from "../../../completions/vim.fish" with { type: "text" };
import text186 from "../../../completions/wait.fish" with { type: "text" };
import text187 from "../../../completions/watch.fish" with { type: "text" };
import text188 from "../../../completions/wc.fish" with { type: "text" };
import text189 from "../../../completions/wget.fish" with { type: "text" };
import text190 from "../../../completions/which.fish" with { type: "text" };
import text191 from "../../../completions/xargs.fish" with { type: "text" };
import text192 from "../../../completions/xz.fish" with { type: "text" };
import text193 from "../../../completions/yarn.fish" with { type: "text" };
import text194 from "../../../completions/zip.fish" with { type: "text" };
import text195 from "../../../completions/zstd.fish" with { type: "text" };

export const TEXTS: ReadonlyMap<string, string> = new Map([
  ["abbr", text0],
  ["alias", text1],
  ["apt", text2],
  ["apt-cache", text3],
  ["apt-get", text4],
  ["awk", text5],
  ["base64", text6],
  ["basename", text7],
  ["bg", text8],
  ["bind", text9],
  ["builtin", text10],
  ["bzip2", text11],
  ["cargo", text12],
  ["cat", text13],
  ["cc", text14],
  ["cd", text15],
  ["cdh", text16],
  ["chgrp", text17],
  ["chmod", text18],
  ["chown", text19],
  ["cmake", text20],
  ["comm", text21],
  ["command", text22],
  ["commandline", text23],
  ["complete", text24],
  ["cp", text25],
  ["curl", text26],
  ["cut", text27],
  ["date", text28],
  ["dd", text29],
  ["deno", text30],
  ["df", text31],
  ["diff", text32],
  ["dirh", text33],
  ["dirs", text34],
  ["disown", text35],
  ["doas", text36],
  ["docker", text37],
  ["dpkg", text38],
  ["du", text39],
  ["egrep", text40],
  ["env", text41],
  ["eval", text42],
  ["export", text43],
  ["fg", text44],
  ["fgrep", text45],
  ["file", text46],
  ["find", text47],
  ["fish", text48],
  ["fish_add_path", text49],
  ["fish_clipboard_copy", text50],
  ["fish_clipboard_paste", text51],
  ["fish_config", text52],
  ["fish_darcs_prompt", text53],
  ["fish_delta", text54],
  ["fish_git_prompt", text55],
  ["fish_hg_prompt", text56],
  ["fish_indent", text57],
  ["fish_is_root_user", text58],
  ["fish_opt", text59],
  ["fish_status_to_signal", text60],
  ["fish_svn_prompt", text61],
  ["fish_vcs_prompt", text62],
  ["fish_vi_key_bindings", text63],
  ["for", text64],
  ["free", text65],
  ["funced", text66],
  ["funcsave", text67],
  ["function", text68],
  ["functions", text69],
  ["g++", text70],
  ["gcc", text71],
  ["gdb", text72],
  ["git", text73],
  ["go", text74],
  ["grep", text75],
  ["gunzip", text76],
  ["gzip", text77],
  ["head", text78],
  ["help", text79],
  ["history", text80],
  ["id", text81],
  ["install", text82],
  ["ip", text83],
  ["isatty", text84],
  ["jobs", text85],
  ["join", text86],
  ["journalctl", text87],
  ["jq", text88],
  ["kill", text89],
  ["killall", text90],
  ["kubectl", text91],
  ["less", text92],
  ["ln", text93],
  ["ls", text94],
  ["lsblk", text95],
  ["make", text96],
  ["man", text97],
  ["math", text98],
  ["md5sum", text99],
  ["mkdir", text100],
  ["mktemp", text101],
  ["mount", text102],
  ["mv", text103],
  ["nextd", text104],
  ["nice", text105],
  ["node", text106],
  ["nohup", text107],
  ["npm", text108],
  ["npx", text109],
  ["nvim", text110],
  ["od", text111],
  ["open", text112],
  ["paste", text113],
  ["patch", text114],
  ["pgrep", text115],
  ["ping", text116],
  ["pip", text117],
  ["pip3", text118],
  ["pkill", text119],
  ["pnpm", text120],
  ["popd", text121],
  ["prevd", text122],
  ["prompt_hostname", text123],
  ["prompt_login", text124],
  ["prompt_pwd", text125],
  ["ps", text126],
  ["psub", text127],
  ["pushd", text128],
  ["python", text129],
  ["python3", text130],
  ["random", text131],
  ["read", text132],
  ["readlink", text133],
  ["realpath", text134],
  ["rg", text135],
  ["rm", text136],
  ["rmdir", text137],
  ["rsync", text138],
  ["rustup", text139],
  ["scp", text140],
  ["sed", text141],
  ["seq", text142],
  ["set", text143],
  ["set_color", text144],
  ["setenv", text145],
  ["sftp", text146],
  ["sha1sum", text147],
  ["sha256sum", text148],
  ["sha512sum", text149],
  ["shoal", text150],
  ["shuf", text151],
  ["sort", text152],
  ["source", text153],
  ["split", text154],
  ["ss", text155],
  ["ssh", text156],
  ["ssh-add", text157],
  ["ssh-keygen", text158],
  ["stat", text159],
  ["status", text160],
  ["stdbuf", text161],
  ["strace", text162],
  ["su", text163],
  ["sudo", text164],
  ["suspend", text165],
  ["systemctl", text166],
  ["tail", text167],
  ["tar", text168],
  ["tee", text169],
  ["test", text170],
  ["timeout", text171],
  ["tmux", text172],
  ["top", text173],
  ["touch", text174],
  ["tr", text175],
  ["trap", text176],
  ["truncate", text177],
  ["type", text178],
  ["umask", text179],
  ["umount", text180],
  ["uname", text181],
  ["uniq", text182],
  ["unzip", text183],
  ["vared", text184],
  ["vim", text185],
  ["wait", text186],
  ["watch", text187],
  ["wc", text188],
  ["wget", text189],
  ["which", text190],
  ["xargs", text191],
  ["xz", text192],
  ["yarn", text193],
  ["zip", text194],
  ["zstd", text195],
]);
