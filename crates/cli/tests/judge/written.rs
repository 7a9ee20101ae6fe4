//! The suite as `gen` writes it must be as strong as the judge, which has random cases too.

use std::fs;
use std::io::{BufRead, BufReader};

use crate::packages::build;
use crate::support::Shell;

const POINTS: [u32; 6] = [10, 10, 15, 15, 20, 30];

const RUST_MAIN: &str = r#"fn main() {
    let text = std::io::read_to_string(std::io::stdin()).unwrap();
    let all: Vec<i64> = text.split_ascii_whitespace().map(|it| it.parse().unwrap()).collect();
    println!("{}", delivery(all[0] as usize, all[1] as usize, all[2], &all[3..]));
}"#;

pub struct WrittenSuite<'a> {
    shell: &'a Shell,
    /// Each test's N and K and its path without an extension, smallest first.
    tests: Vec<(u32, u32, String)>,
}

impl<'a> WrittenSuite<'a> {
    pub fn new(shell: &'a Shell) -> Self {
        shell
            .ok("ringroute gen --out suite && ringroute export --format cms --subtask 3 --out cms");
        let test = |path: &str| {
            let mut line = String::new();
            BufReader::new(fs::File::open(shell.path(path)).unwrap()).read_line(&mut line).unwrap();
            let mut numbers = line.split_whitespace().map(|word| word.parse().unwrap());
            (numbers.next().unwrap(), numbers.next().unwrap(), path.replace(".in", ""))
        };
        let mut tests: Vec<_> = shell.ok("ls suite/*/*.in").lines().map(test).collect();
        tests.sort();
        Self { shell, tests }
    }

    /// The points of each subtask for `source`, with so many `seconds` of processor time a test.
    pub fn points(&self, source: &str, seconds: u32) -> [u32; 6] {
        let (shell, folder) = (self.shell, source.replace(['/', '.'], "-"));
        let command = if source.ends_with(".rs") {
            shell.write("whole.rs", shell.read(source) + RUST_MAIN).ok("rustc -O whole.rs");
            "./whole".into()
        } else {
            build(shell, source, &folder)
        };
        // The JVM reserves far more addresses than it uses, and has a limit of its own.
        let memory = if source.ends_with(".java") { "unlimited" } else { "1536000" };
        let limits = format!("ulimit -t {seconds}; ulimit -s unlimited; ulimit -v {memory}");
        let mut points = POINTS;
        for &(n, k, ref path) in &self.tests {
            let small = n <= 1000;
            let fits = [
                small && k == 1,
                small && k == n,
                n <= 10 && k <= n,
                small && k <= n,
                n <= 1_000_000 && k <= 3000,
                k <= n,
            ];
            if (0..6).any(|at| fits[at] && points[at] > 0) {
                let ran = shell.run(&format!("({limits}; {command}) < {path}.in"));
                if ran.status != 0 || ran.out != shell.read(&format!("{path}.ans")) {
                    (0..6).filter(|&at| fits[at]).for_each(|at| points[at] = 0);
                }
            }
        }
        points
    }
}
