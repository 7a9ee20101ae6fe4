//! Runs every `console` block of the docs, and compares their pictures with fresh ones.
#![cfg(target_os = "linux")]

mod support;
#[path = "../../../bindings/tests/tests/toolchain/mod.rs"]
mod toolchain;

use std::fs;
use std::path::{Path, PathBuf};

use support::{Shell, root};

/// The commands of a page, each with the output that is shown for it.
fn commands(page: &str) -> impl Iterator<Item = (&str, &str)> {
    let blocks = page.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap());
    let commands = blocks.flat_map(|block| block.split("\n$ ").skip(1));
    commands.map(|text| text.split_once('\n').unwrap_or((text, "")))
}

/// The words of each line, without what depends on the machine: the time and memory that the judge
/// measures, its progress, and the number of small cases that it had time for.
fn steady(text: &str) -> Vec<String> {
    let line = |line: &str| {
        let mut words: Vec<&str> = line.split_whitespace().collect();
        for at in 1..words.len() {
            if ["s", "MB"].contains(&words[at]) {
                words[at - 1] = "_";
            } else if ["\"seconds\":", "\"megabytes\":"].contains(&words[at - 1])
                || line.contains(" small cases ") && words[at].starts_with(char::is_numeric)
            {
                words[at] = "_";
            }
        }
        words.join(" ")
    };
    text.lines().filter(|line| !line.starts_with("progress: ")).map(line).collect()
}

/// The exit status that goes with the output that is shown.
fn status(command: &str, shown: &str) -> i32 {
    let says = |start: &str| shown.lines().any(|line| line.starts_with(start));
    // A pipeline has the status of its last command.
    let last = command.rsplit('|').next().unwrap();
    let failed = last.contains(" judge ") && shown.contains("wrong answer");
    if says("error: ") { 2 } else { (failed || says("invalid: ")).into() }
}

fn has_toolchain(command: &str) -> bool {
    let needs = [("cpp", "g++"), ("run c ", "gcc"), ("run pascal", "fpc"), ("run java", "javac")];
    needs.iter().all(|(word, tool)| !command.contains(word) || toolchain::found(command, &[tool]))
}

/// The pages of the docs, and the other files beside them.
fn pages_and_pictures() -> (Vec<PathBuf>, Vec<PathBuf>) {
    let docs = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    docs.chain(["README.md", "CONTRIBUTING.md"].map(|name| root().join(name)))
        .partition(|path| path.extension().unwrap() == "md")
}

fn builds_a_binding(command: &str) -> bool {
    command.contains("bindings/run")
}

/// Runs those commands of `page` that are `wanted`.
fn check_commands(shell: &Shell, page: &Path, wanted: fn(&str) -> bool) {
    let text = fs::read_to_string(page).unwrap();
    for (command, shown) in commands(&text).filter(|it| wanted(it.0) && has_toolchain(it.0)) {
        let line = command
            .replace("cargo run --release --", "ringroute")
            .replace("bindings/run", &format!("'{}/bindings/run'", root().display()));
        let ran = shell.run(&format!("({line}) 2>&1"));
        assert_eq!(steady(&ran.out), steady(shown), "{}: {command}", page.display());
        assert_eq!(ran.status, status(command, shown), "{}: {command}", page.display());
    }
}

#[test]
#[ignore = "builds the library again, for release"]
fn the_docs_show_what_the_bindings_print() {
    let shell = Shell::new();
    for page in pages_and_pictures().0 {
        check_commands(&shell, &page, builds_a_binding);
    }
}

#[test]
fn the_docs_show_what_the_commands_print_and_draw() {
    let (pages, pictures) = pages_and_pictures();
    let shell = Shell::new();
    for page in pages {
        check_commands(&shell, &page, |command| !builds_a_binding(command));
        let text = fs::read_to_string(&page).unwrap();
        for link in text.split("](").skip(1).map(|rest| rest.split([')', '#']).next().unwrap()) {
            // GitHub resolves the second to the repository's own releases.
            let is_outside = link.starts_with("https:") || link.ends_with("../../releases/latest");
            assert!(is_outside || page.with_file_name(link).exists(), "{link}");
        }
    }
    let drawn: Vec<_> = pictures.iter().filter(|path| path.extension().unwrap() == "svg").collect();
    assert!(!drawn.is_empty());
    for picture in drawn {
        let name = picture.file_name().unwrap().to_str().unwrap();
        assert!(shell.read(name) == fs::read_to_string(picture).unwrap(), "draw {name} again");
    }
}
