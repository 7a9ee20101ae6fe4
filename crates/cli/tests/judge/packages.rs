//! `ringroute export`, and the graders of its packages. `tools/check-kattis` has Kattis's own check.

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::process::ExitStatusExt;

use crate::support::Shell;
use crate::{can_build, judge};

/// Builds `source` in `folder` as CMS does, with the graders of the package `cms`. Returns the
/// command that runs it.
pub fn build(shell: &Shell, source: &str, folder: &str) -> String {
    let extension = source.rsplit('.').next().unwrap();
    let (compile, run) = match extension {
        "c" => ("gcc -std=gnu11 -O2 -o run grader.c boxes.c -lm", "./run"),
        "cpp" => {
            ("g++ -std=gnu++17 -O2 -I../examples/solutions -o run grader.cpp boxes.cpp", "./run")
        }
        "pas" => ("fpc -O2 -XSs -orun grader.pas", "./run"),
        "py" => ("python3 -m compileall -b .", "python3 grader.pyc"),
        "rs" => ("rustc -O -o run grader.rs", "./run"),
        _ => ("javac grader.java boxes.java", "java -Xmx512M grader"),
    };
    shell.ok(&format!(
        "mkdir {folder} && cp cms/sol/boxes.h cms/sol/grader.{extension} {folder} &&
         cp {source} {folder}/boxes.{extension} && cd {folder} && {compile}"
    ));
    format!("cd {folder} && {run}")
}

/// The points and the tests of each subtask, as `task.yaml` gives them.
fn groups(shell: &Shell) -> Vec<(u32, Vec<usize>)> {
    let task = shell.read("cms/task.yaml");
    let group = |line: &str| {
        let (points, names) = line.strip_prefix("  - [")?.split_once(", \"^(")?;
        let names = names.strip_suffix(")$\"]")?.split('|').map(|name| name.parse().unwrap());
        Some((points.parse().unwrap(), names.collect()))
    };
    task.lines().filter_map(group).collect()
}

fn passes(shell: &Shell, command: &str, test: usize) -> bool {
    let ran = shell.run(&format!("({command}) < cms/input/input{test}.txt"));
    ran.out == shell.read(&format!("cms/output/output{test}.txt"))
}

#[test]
fn a_cms_package_has_each_test_once_and_for_every_subtask_that_it_fits() {
    let shell = Shell::new();
    shell.ok("ringroute export --format cms --out cms --subtask 4,1,2,3");
    let (groups, count) = (groups(&shell), fs::read_dir(shell.path("cms/input")).unwrap().count());
    assert_eq!(groups.iter().map(|group| group.0).collect::<Vec<_>>(), [10, 10, 15, 15]);
    assert!(shell.read("cms/task.yaml").contains(&format!("n_input: {count}\n")));
    let inputs = (0..count).map(|test| shell.read(&format!("cms/input/input{test}.txt")));
    assert_eq!(inputs.collect::<BTreeSet<_>>().len(), count);
    for test in 0..count {
        let fits = shell.ok(&format!("ringroute validate cms/input/input{test}.txt"));
        for (number, group) in ["1", "2", "3", "4"].iter().zip(&groups) {
            assert_eq!(fits.contains(number), group.1.contains(&test), "{test}: {fits}");
        }
    }
    if can_build("a.cpp") {
        for name in ["solution", "never_lap", "overflow", "one_way_round"] {
            let (source, claim) = (format!("cms/sol/{name}.cpp"), "// Must get");
            let command = build(&shell, &source, name);
            let passed =
                groups.iter().filter(|it| it.1.iter().all(|&at| passes(&shell, &command, at)));
            let points: u32 = passed.map(|group| group.0).sum();
            assert!(shell.read(&source).starts_with(&format!("{claim} {points} points")), "{name}");
        }
    }
}

#[test]
fn each_cms_grader_builds_with_a_right_solution_and_with_the_starting_file() {
    let shell = Shell::new();
    shell.ok("ringroute export --format cms --out cms --subtask 1,2,3,4");
    let tests = groups(&shell).pop().unwrap().1;
    for extension in ["c", "cpp", "pas", "java", "py", "rs"].into_iter().filter(|it| can_build(it))
    {
        let name = if extension == "py" { "plain" } else { "right" };
        let right = build(&shell, &format!("examples/solutions/{name}.{extension}"), extension);
        assert!(
            tests.iter().rev().step_by(17).all(|&at| passes(&shell, &right, at)),
            "{extension}"
        );
        assert_eq!(shell.ok(&format!("printf '3 2 8\\r\\n1 2 5' | ({right})")), "10\n");
        let start =
            build(&shell, &format!("cms/att/boxes.{extension}"), &format!("start-{extension}"));
        assert_eq!(shell.ok(&format!("({start}) < cms/att/sample.in")), "0\n");
    }
}

#[test]
#[ignore = "builds three Rust sources, for the judge and for CMS"]
fn rust_that_the_judge_takes_builds_in_cms() {
    if !can_build("a.rs") {
        return;
    }
    let shell = Shell::new();
    shell.ok("ringroute export --format cms --out cms --subtask 1");
    // Each is right where K is 1.
    let sources = [
        "fn delivery(_: i32, _: u8, l: i32, p: Vec<i32>) -> usize {
             let trips = Vec::from_iter(p.iter().map(|&at| 2 * std::cmp::min(at, l - at)));
             trips.iter().map(|&trip| usize::try_from(trip).unwrap()).sum()
         }
         fn main() {}",
        "use std::convert::{TryFrom, TryInto};
         use std::iter::*;
         pub fn delivery(_: u64, _: usize, l: u32, p: &mut [u32]) -> i128 {
             let trip = |at: u32| -> i128 { (2 * at.min(l - at)).try_into().unwrap() };
             p.iter().map(|&at| trip(at)).sum()
         }",
        "use core::cmp::min;
         use Trips::*;
         enum Trips { Each = 2 }
         mod ring { pub fn trip(at: i64, l: i64) -> i64 { crate::Each as i64 * crate::min(at, l - at) } }
         fn delivery(_: i64, _: i64, l: i64, p: &Vec<i64>) -> i64 {
             p.iter().map(|&at| crate::ring::trip(at, l)).sum()
         }",
    ];
    for (index, source) in sources.into_iter().enumerate() {
        shell.write("mine.rs", source);
        assert_eq!(judge(&shell, "mine.rs --subtask 1")["score"], 10, "{source}");
        let command = build(&shell, "mine.rs", &format!("rust{index}"));
        assert_eq!(shell.ok(&format!("echo 3 1 8 1 2 5 | ({command})")), "12\n", "{source}");
    }
    for file in ["att/boxes.rs", "statement/statement.pdf"] {
        assert_eq!(shell.ok(&format!("grep -acF '#![...]' cms/{file}")), "1\n", "{file}");
    }
}

#[test]
fn an_export_is_whole_or_leaves_nothing() {
    let shell = Shell::new();
    let export = "ringroute export --subtask 3 --format";
    shell.refuses(&format!("{export} cms --out examples"), &["not empty"]);
    shell.write("mine.pdf", "%PDF-1.4 mine");
    shell
        .refuses(&format!("{export} kattis --out a/b --statement examples/sample.txt"), &["LaTeX"]);
    shell.ok(&format!("{export} kattis --out k --statement mine.pdf"));
    assert_eq!(shell.ok("cat k/problem_statement/problem.en.pdf"), "%PDF-1.4 mine");
    shell.refuses(&format!("{export} cms --out a/b --statement examples/sample.txt"), &["PDF"]);
    shell.refuses(&format!("trap '' XFSZ; ulimit -f 1; {export} cms --out a/b"), &["cannot write"]);

    let mut child = shell.command("exec ringroute export --format cms --out a/b").spawn().unwrap();
    let started = "timeout 60 sh -c 'until [ -e a/b/input ]; do sleep 0.02; done'";
    shell.ok(&format!("{started}; kill -INT {}", child.id()));
    assert_eq!(child.wait().unwrap().signal(), Some(2));
    assert!(!shell.path("a").exists());

    shell.ok(&format!("mkdir a; cd a; {export} cms --out . --statement ../mine.pdf"));
    assert_eq!(shell.read("a/statement/statement.pdf"), "%PDF-1.4 mine");
}

#[test]
fn the_sample_can_be_subtask_zero() {
    let shell = Shell::new();
    shell.ok("ringroute export --format cms --out cms --subtask 1 --sample-subtask");
    let (points, tests) = &groups(&shell)[0];
    assert_eq!(
        (*points, &*shell.read(&format!("cms/input/input{}.txt", tests[0]))),
        (0, "3 2 8\n1 2 5\n")
    );
}

#[test]
#[ignore = "pipes the large tests of subtask 5 through a script"]
fn k_can_be_kept_to_n() {
    let shell = Shell::new();
    shell.write("strict.sh", "read n k l; [ $k -le $n ] && (echo $n $k $l; cat) | ringroute");
    let status = |flags: &str| {
        shell.run(&format!("ringroute judge --subtask 5 {flags} -- sh strict.sh")).status
    };
    assert_eq!([status(""), status("--k-at-most-n")], [1, 0]);
}

#[test]
fn on_kattis_a_wrong_signature_is_told() {
    let shell = Shell::new();
    shell.ok("ringroute export --format kattis --out k --subtask 3");
    shell.write("mine.cpp", "long long delivery(long long, int, int, int[]) { return 10; }");
    if can_build("a.cpp") {
        let ran =
            shell.run("g++ mine.cpp k/include/cpp/grader.cpp && ./a.out < examples/sample.txt");
        assert!(ran.status == 1 && ran.out.contains("exactly this signature"), "{ran:?}");
    }
}
