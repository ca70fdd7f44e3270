__shoal_complete kubectl '
    -n --namespace=(__shoal_kubectl_names namespaces)  Work in this namespace
    --context=(__shoal_kubectl config get-contexts --output=name)  Use this context
    --kubeconfig=FILE   Use this configuration
    --cluster=          Use this cluster
    --user=             Use these credentials
    --as=               Act as this user
    --request-timeout=  Give up after this long
    get                 List resources
    describe            Describe resources in full
    create              Make a resource
    apply               Make resources match a file
    diff                Show what apply would change
    edit                Edit a resource
    patch               Change some fields of a resource
    replace             Replace a resource
    delete              Delete resources
    label               Change labels
    annotate            Change annotations
    explain             Describe the fields of a type
    wait                Wait for a condition
    run                 Start a pod
    expose              Put a service before a resource
    set                 Change one feature of a resource
    scale               Change the number of replicas
    autoscale           Let load decide that number
    rollout             Manage the release of a workload
    logs                Show the output of a container
    exec                Run a command in a container
    attach              Join the terminal of a container
    port-forward        Reach a pod through a local port
    cp                  Copy files in or out
    debug               Start a container for debugging
    events              List events
    top                 Show what pods or nodes use
    cordon              Keep new pods off a node
    uncordon            Let them on again
    drain               Move the pods off a node
    taint               Change the taints of a node
    auth                Ask about permissions
    config              Change the configuration
    cluster-info        Show the addresses of the cluster
    api-resources       List the types of resource
    kustomize           Build manifests from a directory
    proxy               Reach the API through a local port
    version             Show the versions
'
set -l typed 'get|describe|edit|patch|delete|label|annotate|wait|scale|expose|autoscale|rollout \w+'
__shoal_complete kubectl "$typed|explain" '^(__shoal_kubectl_types)'
__shoal_complete kubectl "(?:$typed) [^/ ]+" ':(__shoal_kubectl_names (string match -rg "^(?:rollout \S+|\S+) (\S+)" -- "$__shoal_operands"))'
__shoal_complete kubectl 'logs|exec|attach|port-forward|debug|top pods?' '^(__shoal_kubectl_names pods)'
__shoal_complete kubectl 'cordon|uncordon|drain|top nodes?' '^(__shoal_kubectl_names nodes)'
__shoal_complete kubectl 'get|describe|delete|events|top pods?' '-A --all-namespaces  Look in every namespace'
__shoal_complete kubectl 'get|describe|delete|logs|label|apply|wait' '-l --selector=  Keep those with these labels'
__shoal_complete kubectl 'get|create|apply|run|patch|expose' '-o --output=json,yaml,wide,name,jsonpath=,custom-columns=  Choose the layout'
__shoal_complete kubectl 'get|describe|create|apply|diff|replace|delete' '
    -f --filename=FILE  Take the resources in this file
    -k --kustomize=DIR  Take those built from this directory
    -R --recursive      Go into directories
'
__shoal_complete kubectl 'create|apply|delete|run|patch|replace|expose|scale|drain' '--dry-run[=none,client,server]  Only say what would happen'
__shoal_complete kubectl get '
    -w --watch         Keep printing changes
    --show-labels      Show the labels
    --sort-by=         Order by this field
    --field-selector=  Keep those with these fields
    --no-headers       Show no headings
'
__shoal_complete kubectl delete '
    --all            Delete all of the type
    --force          Do not wait for a clean stop
    --grace-period=  Allow this many seconds to stop
'
__shoal_complete kubectl 'logs|exec|attach|cp' '-c --container=(__shoal_kubectl get pod $__shoal_operands[2] "--output=jsonpath={..containers[*].name}" | string split " ")  Use this container'
__shoal_complete kubectl logs '
    -f --follow       Keep printing
    -p --previous     Show the run before this one
    --tail=           Start this many lines from the end
    --since=          Start this long ago
    --timestamps      Show the time of each line
    --all-containers  Show every container
'
__shoal_complete kubectl 'exec|attach|run|debug' '
    -i --stdin  Keep standard input open
    -t --tty    Give it a terminal
'
__shoal_complete kubectl 'run|debug' '--image=  Use this image'
__shoal_complete kubectl scale '--replicas=  Run this many'
__shoal_complete kubectl drain '
    --ignore-daemonsets     Leave the pods of daemon sets
    --delete-emptydir-data  Accept the loss of local data
'
__shoal_complete kubectl create ^configmap,cronjob,deployment,ingress,job,namespace,role,rolebinding,secret,service,serviceaccount
__shoal_complete kubectl rollout ^status,history,undo,restart,pause,resume
__shoal_complete kubectl set ^env,image,resources,selector,serviceaccount
__shoal_complete kubectl top ^pod,node
__shoal_complete kubectl auth ^can-i,whoami
__shoal_complete kubectl config ^view,current-context,get-contexts,use-context,set-context,rename-context,delete-context,get-clusters
__shoal_complete kubectl 'config (use|set|rename|delete)-context' '^(__shoal_kubectl config get-contexts --output=name)'

function __shoal_kubectl
    command --query kubectl
    or return
    set -l options --request-timeout=2s --namespace=(__shoal_option_value -n --namespace)[-1] \
        --context=(__shoal_option_value --context)[-1] --kubeconfig=(__shoal_option_value --kubeconfig)[-1]
    command kubectl $options $argv 2>/dev/null
end

function __shoal_kubectl_names --argument-names type
    __shoal_kubectl get $type --output=name | string replace --regex '^[^/]*/' ''
end

function __shoal_kubectl_types
    if string match --quiet --regex '^(?<type>[\w.]+)/' -- "$(commandline --current-token)"
        __shoal_kubectl_names $type | string replace --regex '^' $type/
        return
    end
    printf '%s\n' pods deployments services nodes namespaces configmaps secrets ingresses jobs cronjobs statefulsets \
        daemonsets replicasets persistentvolumes persistentvolumeclaims serviceaccounts events
    __shoal_kubectl api-resources --cached --output=name | string replace --regex '\..*' ''
end
