//! The folders in `examples/`, built as they say. Cargo builds and tests the build script's.

use crate::support::Folder;

tests![make_and_flex needs "make" "flex", automake needs "automake" "make", meson needs "meson", cmake needs "cmake" "make", cxx needs "make" "flex" "g++"];

fn make_and_flex() {
    let folder = Folder::copy_of("examples/make");
    folder.sh(r#"PATH="$(dirname "$GEN"):$PATH" make CC=cc CFLAGS=-Wall"#);
    assert!(folder.text("parser.c").contains("yaccord-gen"));
    assert_eq!(
        folder.sh(r"printf '1 + 2 * -3\n(4 +)\n\n7 / 2\n' | ./calc"),
        "-5\nsyntax error, unexpected ')', expecting number or '-' or '('\n3.5\n"
    );
}

fn cmake() {
    let folder = Folder::copy_of("examples/cmake");
    folder.sh(r#"ln -s "$GEN" bison; CC=cc cmake -B build -DBISON_EXECUTABLE="$PWD/bison""#);
    folder.sh("cmake --build build");
    assert!(folder.text("build/tree.c").contains("yaccord-gen"));
    assert_eq!(
        folder.sh("build/tree '(a(b())c)'; ! build/tree '(a+'"),
        "depth 3\n(a+\n  ^ syntax error, unexpected invalid token, expecting letter or '(' or ')'\n"
    );
}

fn cxx() {
    let folder = Folder::copy_of("examples/cxx");
    folder.sh(r#"PATH="$(dirname "$GEN"):$PATH" make CXX='g++ -Werror'"#);
    assert_eq!(
        folder.sh(r"printf '(1 + 2) * x\na b\n1 + ?\nz\n' | ./expr"),
        "(* (+ 1 2) x)\n2.3: syntax error, unexpected word, expecting + or * or end of line\n\
         3.5: stray ?\nz\n"
    );
}

fn automake() {
    let folder = Folder::copy_of("examples/automake");
    folder.sh(r#"autoreconf -i; ./configure CC=cc CFLAGS=-O0 YACC="$GEN -y"; make"#);
    assert!(folder.text("words.c").contains("yaccord-gen"));
    assert_eq!(folder.sh("echo one two three | ./words"), "3\n");
}

fn meson() {
    let folder = Folder::copy_of("examples/meson");
    folder
        .sh(r#"mkdir bin; ln -s "$GEN" bin/bison; CC=cc PATH="$PWD/bin:$PATH" meson setup build"#);
    folder.sh("meson compile -C build");
    assert!(folder.text("build/words.c").contains("yaccord-gen"));
    assert_eq!(folder.sh("echo one two | build/words"), "2\n");
}
