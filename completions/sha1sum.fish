complete sha1sum --wraps sha256sum
