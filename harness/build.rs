//! Tells the harness its own target, which the cc crate needs, and packs the corpus and its
//! recordings for `yaccord conform`.

use std::io::Write;
use std::path::{Path, PathBuf};

fn main() -> std::io::Result<()> {
    let variable = |name| std::env::var(name).expect("cargo sets it");
    println!("cargo::rustc-env=TARGET={}", variable("TARGET"));
    println!("cargo::rerun-if-changed=build.rs");

    let mut packed = Vec::new();
    // In a checkout these are links to the folders at its top. A package has copies.
    for folder in ["corpus", "reference"] {
        println!("cargo::rerun-if-changed={folder}");
        pack(folder.as_ref(), &mut packed)?;
    }
    std::fs::write(PathBuf::from(variable("OUT_DIR")).join("corpus.pack"), packed)
}

/// src/suite/built_in.rs reads what this writes.
fn pack(path: &Path, packed: &mut Vec<u8>) -> std::io::Result<()> {
    if !path.is_dir() {
        let bytes = std::fs::read(path)?;
        writeln!(packed, "{}\n{}", path.display(), bytes.len())?;
        return packed.write_all(&bytes);
    }
    let mut entries =
        path.read_dir()?.map(|it| Ok(it?.path())).collect::<std::io::Result<Vec<_>>>()?;
    entries.sort();
    entries.iter().try_for_each(|entry| pack(entry, packed))
}
