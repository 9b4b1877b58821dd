//! No module uses one that stands below it in lib.rs, so there is no cycle, and reading cannot reach the guesses.

use std::{fs, path::Path};

fn source_of(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| source_of(&entry.unwrap().path())).collect(),
        Err(_) => fs::read_to_string(path.with_extension("rs")).unwrap(),
    }
}

/// The first name of each path that begins with `crate::`, also in a group of them.
fn used_modules(source: &str) -> Vec<&str> {
    let mut used = Vec::new();
    for rest in source.split("crate::").skip(1) {
        let mut depth = 0;
        let mut begins_a_path = true;
        for token in rest.split_inclusive(['{', '}', ',', ':', ';']) {
            let (name, mark) = token.split_at(token.len() - 1);
            used.extend(begins_a_path.then_some(name.trim()));
            depth += i32::from(mark == "{") - i32::from(mark == "}");
            begins_a_path = depth == 1 && matches!(mark, "{" | ",");
            if depth <= 0 {
                break;
            }
        }
    }
    used
}

#[test]
fn a_module_uses_only_those_above_it() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let root = source_of(&folder.join("lib"));
    let modules: Vec<&str> = root.lines().filter_map(|line| line.split("mod ").nth(1)?.strip_suffix(';')).collect();
    assert!(used_modules(&source_of(&folder.join("sniff"))).contains(&"read"));
    for (index, module) in modules.iter().enumerate() {
        let source = source_of(&folder.join(module));
        let from_below = used_modules(&source).into_iter().find(|used| modules[index + 1..].contains(used));
        assert_eq!(from_below, None, "in {module}");
    }
}
