function __shoal_complete_ssh_options --description 'Define the completions that ssh, scp and sftp share' --argument-names command
    __shoal_complete $command '
        -i=FILE                                 Log in with this key
        -F=FILE                                 Read this configuration file
        -J=(__fish_complete_user_at_hosts)      Go by way of this host
        -o=(__shoal_ssh_settings)               Set an option
        -c=(command ssh -Q cipher 2>/dev/null)  Use this cipher
        -C                                      Compress
        -4                                      Use only IPv4
        -6                                      Use only IPv6
        -A                                      Forward the agent
        -q                                      Print less
        -v                                      Explain each step
    '
end

function __shoal_ssh_settings
    if set -l name (commandline --current-token | string match --regex --groups-only -- '^(?:-o)?(\w+)=')
        __shoal_manual_terms ssh_config DESCRIPTION $name | string replace --regex '^' $name=
        __shoal_common_ssh_settings | string match --regex '.*=.+'
    else
        __shoal_manual_terms ssh_config DESCRIPTION | string match --invert --regex '^(Host|Match)\t' | string replace \t =\t
        __shoal_common_ssh_settings | string replace --regex '=.*' =
    end
end

# These are known even where the manual is not installed.
function __shoal_common_ssh_settings
    printf '%s\n' {BatchMode,Compression,ExitOnForwardFailure,ForwardAgent,ForwardX11,IdentitiesOnly}={yes,no} \
        {PasswordAuthentication,PubkeyAuthentication,VisualHostKey}={yes,no} \
        StrictHostKeyChecking={yes,no,ask,accept-new} ControlMaster={yes,no,auto} RequestTTY={yes,no,force,auto} \
        LogLevel={QUIET,ERROR,INFO,VERBOSE,DEBUG} PreferredAuthentications={publickey,password,keyboard-interactive} \
        {ConnectTimeout,ControlPath,ControlPersist,HostName,IdentityFile,Port,ProxyCommand,ProxyJump}= \
        {SendEnv,ServerAliveCountMax,ServerAliveInterval,SetEnv,User,UserKnownHostsFile}=
end
