format: jb-book
root: book/index
parts:
  - caption: Nitrogen
    chapters:
      - file: book/nitrogen/gas
      - file: book/nitrogen/tunnel
      - file: book/nitrogen/accuracy
