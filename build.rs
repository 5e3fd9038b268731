//! Lists the catalogues of `locales/`, so that a new language is one new file.

use std::{env, fs, path::Path};

fn main() {
    println!("cargo::rerun-if-changed=locales");
    let names = fs::read_dir("locales")
        .expect("locales/ is readable")
        .filter_map(|entry| entry.ok()?.file_name().into_string().ok());
    let mut tags: Vec<_> = names.filter_map(|name| name.strip_suffix(".ftl").map(String::from)).collect();
    tags.sort_by_key(|tag| (tag != "en", tag.clone()));
    let entry =
        |tag| format!("({tag:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/locales/{tag}.ftl\"))),");
    let list = format!("&[{}]", tags.iter().map(entry).collect::<String>());
    fs::write(Path::new(&env::var("OUT_DIR").expect("cargo sets OUT_DIR")).join("catalogues.rs"), list)
        .expect("OUT_DIR is writable");
}
