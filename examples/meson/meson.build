# meson takes the first number of --version for the program's version. yaccord-gen gives bison's
# when it is called bison, so put a link of that name first on the PATH:
#
#   mkdir bin && ln -s "$(command -v yaccord-gen)" bin/bison
#   PATH="$PWD/bin:$PATH" meson setup build && meson compile -C build
project('words', 'c')

bison = find_program('bison', version: '>=3.6')
parser = custom_target(
  input: 'words.y',
  output: 'words.c',
  command: [bison, '-o', '@OUTPUT@', '@INPUT@'],
)
executable('words', parser)
