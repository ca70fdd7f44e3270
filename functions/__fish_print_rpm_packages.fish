function __fish_print_rpm_packages --description 'Print the installed RPM packages'
    command --query rpm
    and command rpm --query --all --queryformat '%{NAME}\tPackage\n' 2>/dev/null
end
