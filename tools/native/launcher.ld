/* One read-only segment that ends at `appended`, so that settings can be added without a linker. */
ENTRY(_start)
PHDRS {
  image PT_LOAD FILEHDR PHDRS FLAGS(5);
  stack PT_GNU_STACK FLAGS(6);
}
SECTIONS {
  . = 0x400000 + SIZEOF_HEADERS;
  .text : { *(.text*) *(.rodata*) appended = .; } :image
  /DISCARD/ : { *(*) }
}
