//! Imports run one way, in the order of the table in docs/architecture.md.

use std::path::{Path, PathBuf};

fn files(path: &Path) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

#[test]
fn a_module_imports_only_from_those_above_it() {
    let table =
        include_str!("../docs/architecture.md").split("\n\n").find(|block| block.starts_with("| `src/` |")).unwrap();
    let layers: Vec<_> = table.lines().skip(2).filter_map(|row| row.split('`').nth(1)).collect();
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    for file in files(&source).iter().filter(|file| !file.ends_with("lib.rs") && !file.ends_with("tests.rs")) {
        let module =
            file.strip_prefix(&source).unwrap().iter().next().unwrap().to_str().unwrap().trim_end_matches(".rs");
        let rank =
            layers.iter().position(|layer| *layer == module).unwrap_or_else(|| panic!("{module} is not in the table"));
        let text = std::fs::read_to_string(file).unwrap();
        for below in &layers[rank + 1..] {
            assert!(!text.contains(&format!("crate::{below}::")), "{} imports {below}", file.display());
        }
    }
}
