//! Each binding under its real toolchain, by the command that the docs give.
//!
//! Each check runs twice: on the libraries that were built with these tests, and in the slower
//! tier on those that `bindings/run` builds for a user.
#![cfg(target_os = "linux")]

#[path = "../../../crates/ringroute/tests/oracle/mod.rs"]
mod oracle;
mod toolchain;

use std::io::{Seek, Write};
use std::path::Path;
use std::process::Command;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

const BAD: [(&str, &str); 7] = [
    ("-1 1 8", "N is -1"),
    ("1 0 8 1", "capacity"),
    ("1 -2 8 1", "capacity"),
    ("1 1 -8 1", "length"),
    ("2 1 8 5 1", "index 1 is 1, less than the 5"),
    ("1 1 8 8", "index 0 is 8"),
    ("1 1 8 -1", "index 0 is -1"),
];

/// Where `bindings/run` gets its libraries.
#[derive(Clone, Copy)]
enum Build {
    /// They lie beside this program, as its dev-dependencies.
    Test,
    /// It builds them.
    Release,
}

/// Makes a test of each check for each build.
macro_rules! test_both_builds {
    ($($check:ident),* $(,)?) => {
        mod test_build {
            $(#[test]
            fn $check() {
                super::$check(super::Build::Test);
            })*
        }

        mod release_build {
            $(#[test]
            #[ignore = "builds the library again, for release"]
            fn $check() {
                super::$check(super::Build::Release);
            })*
        }
    };
}

test_both_builds!(
    c_and_cpp_link_with_our_header_or_a_bare_declaration,
    pascal_passes_any_array_without_a_copy,
    java_throws_the_message_of_the_library,
    python_passes_its_own_tests,
    a_file_called_boxes_beside_the_grader_is_not_used,
);

/// What the shell prints for `line`, in the `bindings` folder, with `$1` a scratch folder.
fn shell(build: Build, line: &str, scratch: &Path, input: &str) -> String {
    let mut file = tempfile::tempfile().unwrap();
    file.write_all(input.as_bytes()).and_then(|()| file.rewind()).unwrap();
    let mut command = Command::new("sh");
    command.args(["-c", line, "sh"]).arg(scratch).stdin(file);
    match build {
        Build::Test => {
            command.env("RINGROUTE_LIBRARIES", std::env::current_exe().unwrap().parent().unwrap())
        }
        // Cargo puts the test build's libraries on the loader's path.
        Build::Release => command.env_remove("RINGROUTE_LIBRARIES").env_remove("LD_LIBRARY_PATH"),
    };
    let output = command.current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/..")).output().unwrap();
    let printed = String::from_utf8(output.stdout).unwrap();
    assert!(
        output.status.success(),
        "{line}: {printed}{}",
        String::from_utf8_lossy(&output.stderr)
    );
    printed
}

/// What `commands` print, with `source` saved as `$1/name`.
fn with_grader(build: Build, name: &str, source: &str, commands: &str) -> String {
    let scratch = tempfile::tempdir().unwrap();
    std::fs::write(scratch.path().join(name), source).unwrap();
    shell(build, commands, scratch.path(), "")
}

/// The sample, ten million teams with the largest total, random tasks, and then the bad ones.
fn check(build: Build, language: &str, refusal: impl Fn(&str, &str) -> bool) {
    let mut input =
        format!("3 2 8\n1 2 5\n10000000 1 1000000000\n{}\n", "500000000 ".repeat(10_000_000));
    let mut answers = vec![10, 10u128.pow(16)];
    let mut rng = ChaCha8Rng::seed_from_u64(2015);
    let mut below = |bound: u32| rng.next_u32() % bound;
    for length in [1, 2, 9, 100, 1_000_000_000, i32::MAX as u32].repeat(50) {
        let mut positions: Vec<u32> = (0..below(200)).map(|_| below(length)).collect();
        positions.sort_unstable();
        let capacity = 1 + below(positions.len() as u32 + 2);
        input += &format!("{} {capacity} {length}\n", positions.len());
        input.extend(positions.iter().map(|position| format!("{position} ")));
        answers.push(oracle::textbook(capacity as usize, length.into(), &positions));
    }
    input.extend(BAD.map(|(task, _)| format!("\n{task}")));

    let printed = shell(build, &format!("ulimit -s 8192; ./run {language}"), "".as_ref(), &input);
    let lines: Vec<&str> = printed.lines().collect();
    let (good, bad) = lines.split_at(lines.len() - BAD.len());
    assert_eq!(good, answers.iter().map(u128::to_string).collect::<Vec<_>>());
    assert!(bad.iter().zip(BAD).all(|(line, (_, words))| refusal(line, words)), "{bad:?}");
}

fn c_and_cpp_link_with_our_header_or_a_bare_declaration(build: Build) {
    if !toolchain::found("the C and C++ binding", &["gcc", "g++"]) {
        return;
    }
    let source = r#"#include <stdio.h>
        long long delivery(int N, int K, int L, int p[]);
        static const int fixed[] = {1, 2, 5};
        int main(void) { printf("%lld %lld;", delivery(3, 2, 8, (int *)fixed), delivery(3, 2, 8, 0)); }"#;
    for (language, compiler) in [("c", "gcc"), ("cpp", "g++")] {
        check(build, language, |line, _| line == "-1");
        let commands = format!(
            "./run {language} $1/g.c && cd .. &&
             export LD_LIBRARY_PATH=${{RINGROUTE_LIBRARIES:-${{CARGO_TARGET_DIR:-target}}/release}} &&
             {compiler} $1/g.c -L $LD_LIBRARY_PATH -lboxes -o $1/g && $1/g"
        );
        assert_eq!(with_grader(build, "g.c", source, &commands), "10 -1;10 -1;");
    }
}

fn pascal_passes_any_array_without_a_copy(build: Build) {
    if !toolchain::found("the Pascal binding", &["fpc"]) {
        return;
    }
    check(build, "pascal", |line, _| line == "-1");
    let source = "uses boxes; var p: array[1..10000000] of longint;
        begin p[10000000] := 3; Write(delivery(10000000, 2, 8, p), ' ', delivery(2, 1, 8, [1, 2, 5]),
        ' ', delivery(4, 2, 8, [1, 2, 5]), ' ', GetFPCHeapStatus.MaxHeapUsed < 1000000) end.";
    assert_eq!(with_grader(build, "g.pas", source, "./run pascal $1/g.pas"), "6 6 -1 TRUE");
}

fn java_throws_the_message_of_the_library(build: Build) {
    if !toolchain::found("the Java binding", &["javac", "java"]) {
        return;
    }
    check(build, "java", |line, words| line.starts_with("refused: ") && line.contains(words));
    let source = "public class G { public static void main(String[] a) {
        for (int[] p : new int[][] {null, {1}}) try { new boxes().delivery(2, 1, 8, p); }
        catch (IllegalArgumentException e) { System.out.println(e.getMessage()); } } }";
    assert_eq!(
        with_grader(build, "G.java", source, "./run java $1/G.java"),
        "the array of positions is null\nN is 2; expected 0 to 1, the array's length\n"
    );
}

fn python_passes_its_own_tests(build: Build) {
    let python = |code| {
        Command::new("python3").args(["-c", code]).output().is_ok_and(|o| o.status.success())
    };
    if !toolchain::require("the Python binding", "Python 3.11 or later", python("import tomllib")) {
        return;
    }
    toolchain::require("Python's array input", "numpy and pandas", python("import numpy, pandas"));
    let report = shell(build, "./run python python/tests/test_ringroute.py 2>&1", "".as_ref(), "");
    assert!(report.contains("\nOK"), "{report}");
    let report = shell(
        build,
        "cd .. && bindings/run python -m doctest -v docs/languages.md",
        "".as_ref(),
        "",
    );
    assert!(report.contains("ringroute.plan(") && report.contains("Test passed."), "{report}");
}

fn a_file_called_boxes_beside_the_grader_is_not_used(build: Build) {
    let cases = [
        ("pascal", "fpc", "grader.pas", "boxes.pas", "unit boxes; interface function delivery(N, K, L: longint; var p: array of longint): int64;
            implementation function delivery(N, K, L: longint; var p: array of longint): int64; begin delivery := 0 end; end."),
        ("c", "gcc", "grader.c", "boxes.h", "#define delivery(N, K, L, p) 0LL"),
        ("java", "javac", "grader.java", "boxes.java", "public class boxes { public long delivery(int N, int K, int L, int[] p) { return 0; } }"),
    ];
    for (language, tool, grader, name, empty) in cases {
        let commands = format!(
            "cp {language}/{grader} $1 && run=$PWD/run && cd $1 && echo 3 2 8 1 2 5 | $run {language} {grader}"
        );
        if toolchain::found("a grader in the contest's folder", &[tool]) {
            assert_eq!(with_grader(build, name, empty, &commands), "10\n", "{language}");
        }
    }
}
