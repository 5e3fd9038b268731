//! Imports run one way: between modules in the order of the table in docs/architecture.md, and within some folders.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

fn files(path: &Path) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

fn sources(folder: &Path) -> impl Iterator<Item = (PathBuf, TokenStream)> {
    let is_test = |file: &PathBuf| file.iter().any(|part| part == "tests" || part == "tests.rs");
    let rust = files(folder)
        .into_iter()
        .filter(move |file| file.extension().is_some_and(|kind| kind == "rs") && !is_test(file));
    rust.map(|file| (file.clone(), std::fs::read_to_string(file).unwrap().parse().unwrap()))
}

/// The names that follow `root::`, alone or in a group, anywhere in some code: in imports, paths and macros.
fn named_under(root: &str, code: TokenStream) -> BTreeSet<String> {
    let tokens: Vec<_> = code.into_iter().collect();
    let mut names = BTreeSet::new();
    for (index, token) in tokens.iter().enumerate() {
        match (token, tokens.get(index + 1..index + 4)) {
            (TokenTree::Group(group), _) => names.extend(named_under(root, group.stream())),
            (TokenTree::Ident(name), Some([colon, _, next])) if name == root && colon.to_string() == ":" => {
                match next {
                    TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                        let inner: Vec<_> = group.stream().into_iter().collect();
                        let paths = inner.split(|token| token.to_string() == ",");
                        names.extend(paths.filter_map(|path| path.first().map(TokenTree::to_string)));
                    }
                    next => drop(names.insert(next.to_string())),
                }
            }
            _ => {}
        }
    }
    names
}

#[test]
fn every_way_of_importing_is_seen() {
    let code = r#"use crate::a; use crate::{b::X, c, d::{e, f}}; use crate::g::*; pub(crate) fn h() { m!(crate::i::j("crate::k")) }"#;
    assert_eq!(Vec::from_iter(named_under("crate", code.parse().unwrap())), ["a", "b", "c", "d", "g", "i"]);
}

#[test]
fn a_module_imports_only_from_those_above_it() {
    let table =
        include_str!("../docs/architecture.md").split("\n\n").find(|block| block.starts_with("| `src/` |")).unwrap();
    let layers: Vec<_> = table.lines().skip(2).filter_map(|row| row.split('`').nth(1)).collect();
    for (file, code) in sources(Path::new("src")).filter(|(file, _)| !file.ends_with("lib.rs")) {
        let module = file.iter().nth(1).unwrap().to_str().unwrap().trim_end_matches(".rs");
        let rank =
            layers.iter().position(|layer| *layer == module).unwrap_or_else(|| panic!("{module} is not in the table"));
        let mut imported = named_under("crate", code.clone());
        // From the top file of a module, `super` is the crate too.
        if file.with_extension("").ends_with(format!("src/{module}")) || file.ends_with(format!("src/{module}/mod.rs"))
        {
            imported.extend(named_under("super", code));
        }
        for below in &layers[rank + 1..] {
            assert!(!imported.contains(*below), "{} imports {below}", file.display());
        }
    }
}

#[test]
fn the_files_of_the_runtime_and_of_the_page_import_in_no_cycle() {
    for folder in ["src/runtime", "src/web"] {
        let stem = |file: PathBuf| file.file_stem().unwrap().to_str().unwrap().to_owned();
        let mut imports: BTreeMap<_, _> =
            sources(Path::new(folder)).map(|(file, code)| (stem(file), named_under("super", code))).collect();
        assert!(imports.len() > 10);
        while let Some((leaf, _)) =
            imports.iter().find(|(_, names)| names.iter().all(|name| !imports.contains_key(name)))
        {
            imports.remove(&leaf.clone());
        }
        assert!(imports.is_empty(), "{folder} has a cycle among {:?}", imports.keys());
    }
}
