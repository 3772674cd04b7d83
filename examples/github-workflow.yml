# Guards the grammars in grammars/, and comments on each pull request that edits one.
#
#   yaccord init grammars                      once; commit what it writes
#   git submodule add ADDRESS tools/yaccord    with the address of Yaccord's repository
#
# The submodule pins the version. If that repository is on GitHub, `uses: OWNER/NAME@COMMIT` does
# the same without a submodule.
name: grammars

on: [push, pull_request]

permissions:
  contents: read
  pull-requests: write

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          submodules: true
      - uses: ./tools/yaccord
        with:
          path: grammars
