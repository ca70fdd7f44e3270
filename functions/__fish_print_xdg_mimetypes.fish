function __fish_print_xdg_mimetypes --description 'Print the media types that some application opens'
    for index in (path filter --perm=read -- (__fish_print_xdg_applications_directories)/mimeinfo.cache)
        string match --regex --groups-only '^([^=\[]+)=' <$index
    end | path sort --unique
end
