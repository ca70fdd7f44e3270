complete md5sum --wraps sha256sum
