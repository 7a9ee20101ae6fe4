//! Why a function called `delivery` is not the task's.

use super::SolutionFile;
use crate::{Entry, Language};

/// What to say about a source that lacks `entry`, or lacks both.
pub fn missing(source: &SolutionFile, entry: Option<Entry>) -> String {
    let expected = match source.language {
        Language::C | Language::Cpp => "long long delivery(int N, int K, int L, int p[])",
        Language::Java => "long delivery(int N, int K, int L, int[] p)",
        Language::Pascal => "function delivery(N, K, L: longint; p: array of longint): int64",
        Language::Python => "def delivery(N, K, L, p)",
        Language::Rust => "fn delivery(n: usize, k: usize, l: i64, p: &[i64]) -> i64",
    };
    let lacks = match entry {
        Some(Entry::Program) => return "the source has no main program; leave out --entry".into(),
        Some(Entry::Function) => "does not have",
        None => "has neither a main program nor",
    };
    let cause = cause(source).map_or(String::new(), |cause| format!("\nLikely cause: {cause}."));
    format!("the source {lacks} the task's function:\n  {expected}{cause}")
}

/// The words before the function's name, its name, and those of its parameters.
fn declaration<'a>(words: &'a [&'a str]) -> Option<(&'a [&'a str], &'a str, &'a [&'a str])> {
    let is_defined = |at: usize| {
        let close = at + words[at..].iter().position(|&word| word == ")")?;
        let called = words.get(close + 1).is_some_and(|word| [";", ")", ",", "<"].contains(word));
        (words[at].eq_ignore_ascii_case("delivery") && words[at + 1] == "(" && !called)
            .then_some((at, close))
    };
    let (at, close) = (0..words.len()).filter(|&at| words[at].len() == 8).find_map(is_defined)?;
    Some((&words[at.saturating_sub(3)..at], words[at], &words[at + 2..close]))
}

fn words(source: &SolutionFile) -> Vec<&str> {
    source.tokens(SolutionFile::C_ASIDES).into_iter().map(|token| token.1).collect()
}

fn redefines_int(words: &[&str], parameters: &[&str]) -> bool {
    let has = |directive: &str| words.windows(3).any(|run| run == ["#", directive, "int"]);
    parameters.contains(&"int") && has("define") && !has("undef")
}

/// Whether C or C++ would link the function to our grader, though it cannot work with it.
pub fn is_misleading(source: &SolutionFile) -> bool {
    let words = words(source);
    declaration(&words).is_some_and(|(before, _, parameters)| {
        let widened =
            words.windows(3).position(|run| run == ["#", "define", "int"]).is_some_and(|at| {
                words[at..].contains(&"delivery") && redefines_int(&words, parameters)
            });
        before.last() == Some(&"void") || source.language == Language::C && widened
    })
}

/// `None` if the source has no function of that name.
pub fn cause(source: &SolutionFile) -> Option<&'static str> {
    let words = words(source);
    let (before, name, parameters) = declaration(&words)?;
    let is_c = matches!(source.language, Language::C | Language::Cpp);
    Some(match () {
        () if name != "delivery" => "its name must be in lower case",
        () if before.last() == Some(&"void") => "its result is void; return the total",
        () if redefines_int(&words, parameters) => {
            "`#define int long long` changes its parameters; write `signed` for each `int` there"
        }
        () if ["vector", "List", "ArrayList"].iter().any(|word| parameters.contains(word)) => {
            "the positions come as a plain array, not as a vector or a list"
        }
        () if is_c && ["static", "inline"].iter().any(|word| before.contains(word)) => {
            "it is static or inline, so the grader cannot reach it"
        }
        () if parameters.iter().filter(|&&word| word == ",").count() != 3 => {
            "it does not have four parameters"
        }
        () => "its parameters have other types, or it is inside a class or a namespace",
    })
}
