__shoal_complete terraform '' '
    -chdir[=DIR]  Work in this directory
    init          Prepare the directory
    validate      Check the configuration
    plan          Show what would change
    apply         Make the changes
    destroy       Delete all that it manages
    fmt           Format the configuration
    output        Show output values
    show          Show the state or a plan
    state         Work on the state
    import        Adopt an existing object
    workspace     Manage workspaces
    providers     List the providers that are needed
    console       Try expressions
    graph         Draw the dependencies
    test          Run the tests
    force-unlock  Release a stuck lock
    login         Save a token for a host
    logout        Forget it
    version       Show the version
'
__shoal_complete terraform 'plan|apply|destroy|import|console|test' '
    -var=           Set a variable
    -var-file=FILE  Read variables from a file
'
__shoal_complete terraform 'plan|apply|destroy' '
    -target=(__shoal_terraform_addresses)   Work only on this
    -replace=(__shoal_terraform_addresses)  Make this anew
    -refresh-only                           Only bring the state up to date
    -parallelism=                           Do this many things at once
'
__shoal_complete terraform plan '
    -out=FILE  Save the plan
    -destroy   Plan to delete everything
'
__shoal_complete terraform 'apply|destroy' '-auto-approve  Do not ask'
__shoal_complete terraform init '
    -upgrade              Take newer providers and modules
    -reconfigure          Forget the saved backend
    -migrate-state        Move the state to the new backend
    -backend-config=FILE  Read settings of the backend
'
__shoal_complete terraform fmt '
    -check      Only test the formatting
    -diff       Show the changes
    -recursive  Go into subdirectories
'
__shoal_complete terraform state ^list,show,mv,rm,pull,push,replace-provider
__shoal_complete terraform workspace ^list,show,select,new,delete
__shoal_complete terraform 'state (list|show|mv|rm)|import' ':(__shoal_terraform_addresses)'
__shoal_complete terraform 'workspace (select|delete)' '^(echo default; path basename -- terraform.tfstate.d/*/)'
__shoal_complete terraform output '^(__shoal_terraform_blocks "output \"([^\"]+)\"" \'$1\')'

# The configuration is read as text: the state may be far away, and locked.
function __shoal_terraform_blocks --argument-names heading replacement
    for file in *.tf
        string replace --filter --regex -- "^$heading.*" $replacement <$file
    end
end

function __shoal_terraform_addresses
    __shoal_terraform_blocks 'resource "([^"]+)" "([^"]+)"' '$1.$2'
    __shoal_terraform_blocks 'module "([^"]+)"' 'module.$1'
end
