complete sha512sum --wraps sha256sum
