function __shoal_git_list --description 'Print git things of one kind' --argument-names kind
    switch $kind
        case remotes
            __shoal_git remote --verbose | string replace --filter --regex ' \(fetch\)$' ''
        case remote-branches
            __shoal_is_at '\S+ .+'
            and __shoal_git for-each-ref --format='%(refname:lstrip=3)%09Remote branch' refs/remotes/$__shoal_operands[2] |
                string match --invert HEAD\t'*'
        case stashes
            __shoal_git stash list --format='%gd%x09%gs'
        case worktrees
            __shoal_git worktree list --porcelain | string replace --filter --regex '^worktree ' ''
        case submodules
            __shoal_git config --file=.gitmodules --get-regexp '\.path$' | string replace --regex '^\S+ ' ''
        case authors
            __shoal_git log --max-count=500 --no-show-signature --format='%an%x09%ae' | path sort --unique
        case settings
            __shoal_git config --list --name-only | string replace --regex '$' '\tSet'
            __shoal_git help --config-for-completion
        case aliases
            __shoal_git config --get-regexp '^alias\.' | string replace --filter --regex '^alias\.(\S+) ' '$1\tAlias: '
        case commands
            __shoal_git --list-cmds=main,others,nohelpers
        case formats
            printf '%s\n' oneline short medium full fuller reference email raw format: tformat:
    end
    return 0
end
