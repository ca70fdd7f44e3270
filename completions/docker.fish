__shoal_complete docker '' '
    -H --host=                                   Talk to this daemon
    -c --context=(__shoal_docker_list contexts)  Use this context
    --config=DIR                                 Keep the settings here
    -D --debug                                   Print more
    -l --log-level=debug,info,warn,error,fatal   Choose how much to print
    -v --version                                 Show the version
    ps                                           List containers
    images                                       List images
    rmi                                          Delete images
    search                                       Search the registry
    login                                        Sign in to a registry
    logout                                       Sign out of a registry
    info                                         Describe the daemon
    version                                      Show the versions
    events                                       Watch what the daemon does
    container                                    Manage containers
    image                                        Manage images
    volume                                       Manage volumes
    network                                      Manage networks
    context                                      Manage the daemons that you talk to
    system                                       Manage the daemon
    compose                                      Run the services of a project
    buildx                                       Build with BuildKit
'
__shoal_complete docker '(?:container)?$' '
    run      Start a new container
    create   Make a container without starting it
    exec     Run a command in a container
    start    Start containers
    stop     Stop containers
    restart  Restart containers
    kill     Signal containers
    pause    Freeze containers
    unpause  Thaw containers
    rm       Delete containers
    rename   Rename a container
    attach   Join the terminal of a container
    logs     Show the output of a container
    top      List the processes of a container
    stats    Watch what containers use
    port     List the published ports
    cp       Copy files in or out
    diff     List the changed files
    commit   Make an image from a container
    export   Write the files of a container as tar
    wait     Wait for containers to stop
'
__shoal_complete docker '(?:image)?$' '
    build    Build an image
    pull     Download an image
    push     Upload an image
    tag      Give an image another name
    history  List the layers of an image
    save     Write images as tar
    load     Read images from tar
'
__shoal_complete docker '(?:container|image|volume|network|context)?$' 'inspect  Describe in full'
__shoal_complete docker 'container|image|volume|network|context' 'ls  List them'
__shoal_complete docker 'image|volume|network|context' 'rm  Delete some'
__shoal_complete docker 'volume|network|context' 'create  Make one'
__shoal_complete docker 'container|image|volume|network|system' 'prune  Delete what is unused'
__shoal_complete docker network ^connect,disconnect
__shoal_complete docker context ^use,show,update
__shoal_complete docker system ^df,info,events
__shoal_complete docker buildx ^build,bake,create,ls,use,inspect,prune,rm

__shoal_complete docker '(container )?(run|create|exec)$' '
    -i --interactive                 Keep standard input open
    -t --tty                         Give it a terminal
    -e --env=(set --export --names)  Set a variable
    --env-file=FILE                  Read variables from a file
    -u --user=                       Run as this user
    -w --workdir=                    Run in this directory
    --privileged                     Lift the confinement
'
__shoal_complete docker '(container )?(run|exec)$' '-d --detach  Run in the background'
__shoal_complete docker '(container )?(run|create)$' '
    --name=                                   Give it this name
    --rm                                      Delete it when it stops
    -p --publish=                             Publish a port, as HOST:CONTAINER
    -P --publish-all                          Publish every exposed port
    -v --volume=FILE                          Mount a directory or volume
    --mount=                                  Mount something, described in full
    --tmpfs=                                  Mount a temporary file system
    --read-only                               Allow no writing to the image
    --network=(__shoal_docker_list networks)  Join this network
    -h --hostname=                            Give it this host name
    --add-host=                               Add a line to its hosts file
    --entrypoint=                             Start with this program
    --init                                    Run an init process
    --restart=no,on-failure,always,unless-stopped  Choose when it restarts
    --pull=always,missing,never               Choose when the image is fetched
    --platform=linux/amd64,linux/arm64        Use this platform
    -m --memory=                              Limit its memory
    --cpus=                                   Limit its processors
    --gpus=all                                Give it these GPUs
    --device=FILE                             Give it this device
    --cap-add=                                Grant a capability
    --cap-drop=ALL                            Take a capability away
    -l --label=                               Attach a label
    ^(__shoal_docker_list images)
'
__shoal_complete docker '(container )?(exec|attach|top|port)' '^(__shoal_docker_list running)'
__shoal_complete docker '(container )?(stop|kill|pause|unpause|stats|wait)' ':(__shoal_docker_list running)'
__shoal_complete docker '(container )?(start|restart|rm|rename|logs|diff|commit|export|inspect)' ':(__shoal_docker_list containers)'
__shoal_complete docker 'rmi|inspect|image (rm|inspect)|(image )?(pull|push|tag|history|save)' ':(__shoal_docker_list images)'
__shoal_complete docker 'volume (rm|inspect)' ':(__shoal_docker_list volumes)'
__shoal_complete docker 'network (rm|inspect|connect|disconnect)' '^(__shoal_docker_list networks)'
__shoal_complete docker 'network (connect|disconnect) \S+' '^(__shoal_docker_list containers)'
__shoal_complete docker 'context (use|rm|inspect|update)' ':(__shoal_docker_list contexts)'
__shoal_complete docker '(container )?kill' '-s --signal=SIGNAL  Send this signal'
__shoal_complete docker '(container )?rm|rmi|\w+ (rm|prune)' '-f --force  Do not hold back or ask'
__shoal_complete docker '(image|system|volume) prune' '-a --all  Delete more than the nameless'
__shoal_complete docker '(container )?logs|compose logs' '
    -f --follow      Keep printing
    -n --tail=       Start this many lines from the end
    --since=         Start at this time
    -t --timestamps  Show the time of each line
'
__shoal_complete docker 'ps|images|(container|image) ls' '-a --all  Include stopped or intermediate ones'
__shoal_complete docker 'ps|images|(container|image|volume|network) ls' '
    -q --quiet           Print only the IDs
    -f --filter=         Keep those that match
    --format=table,json  Choose the layout
    :
'
__shoal_complete docker '(image |buildx )?build' '
    -t --tag=(__shoal_docker_list images)  Give it this name
    -f --file=FILE                         Use this Dockerfile
    --build-arg=                           Set a build argument
    --target=                              Stop at this stage
    --no-cache                             Redo every step
    --pull                                 Fetch newer base images
    --platform=linux/amd64,linux/arm64     Build for this platform
    -q --quiet                             Print only the ID
    :DIR
'
__shoal_complete docker '(image )?save|(container )?export' '-o --output=FILE  Write to this file'
__shoal_complete docker '(image )?load' '-i --input=FILE  Read this file'

__shoal_complete docker 'compose$' '
    -f --file=FILE      Use this project file
    -p --project-name=  Give the project this name
    --profile=          Turn on this profile
    --env-file=FILE     Read variables from a file
    up                  Make and start the services
    down                Stop and delete them
    ps                  List their containers
    logs                Show their output
    build               Build their images
    pull                Download their images
    start               Start them
    stop                Stop them
    restart             Restart them
    exec                Run a command in a service
    run                 Run a command in a new container
    config              Print the resolved project
'
__shoal_complete docker 'compose up' '
    -d --detach       Run in the background
    --build           Build the images first
    --force-recreate  Replace the containers regardless
    --wait            Wait until they are healthy
'
__shoal_complete docker 'compose (up|down)' '--remove-orphans  Delete containers of services that are gone'
__shoal_complete docker 'compose down' '-v --volumes  Delete the volumes too'
__shoal_complete docker 'compose \w+' ':(__shoal_docker_list services)'

function __shoal_docker_list --argument-names kind
    # What comes before the subcommand chooses the daemon.
    set -l places $__shoal_operand_places (math (count $__shoal_words) + 1)
    set -l docker docker $__shoal_words[2..$places[1]]
    set -q __shoal_operands[1]
    and set --erase docker[-1]
    command --query docker
    or return
    switch $kind
        case running
            command $docker ps --format '{{.Names}}\t{{.Image}}'
        case containers
            command $docker ps --all --format '{{.Names}}\t{{.Status}}'
        case images
            command $docker images --format '{{.Repository}}:{{.Tag}}\t{{.Size}}' | string match --invert '*<none>*'
        case volumes networks contexts
            command $docker (string trim --right --chars=s $kind) ls --format '{{.Name}}'
        case services
            command $docker $__shoal_words[$places[1]..(math $places[2] - 1)] config --services
    end 2>/dev/null
end
