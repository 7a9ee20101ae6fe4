//! A scored problem for Kattis, in the legacy problem package format.

use anyhow::{Result, ensure};

use super::statement::{self, Block, TITLE};
use super::{C_GRADER, C_START, Choices, HEADER, Item, MEGABYTES, NAME, System};
use super::{is_pdf, pdf, solutions, text};
use crate::Subtask;
use crate::subtask::{Capacity, LONGEST, MOST_TEAMS};
use crate::suite::{self, Test};

/// The grader is linked with every submission. As its `main` and its `delivery` are weak, a
/// submission may have either. The linker thus cannot refuse one that has neither, so this says it.
const WEAK: &str = r#"__attribute__((weak)) long long delivery(int N, int K, int L, int p[]) {
    const char *text = "The submission has no main, and no function with exactly this signature:\n"
                       "long long delivery(int N, int K, int L, int p[])\n";
    fputs(text, stdout);
    fputs(text, stderr);
    exit(1);
}

__attribute__((weak)) int main("#;

pub fn items(choices: Choices) -> Result<Vec<Item>> {
    let (subtasks, seed) = (&choices.subtasks[..], choices.seed);
    ensure!(
        cfg!(unix),
        "a Kattis package has symbolic links; export it on Linux or macOS, or in WSL"
    );
    let mut items = statement_items(choices.statement, subtasks)?;
    items.push(text(format!("attachments/{NAME}.h"), HEADER));
    for language in ["c", "cpp"] {
        items.extend([
            text(format!("include/{language}/{NAME}.h"), HEADER),
            text(
                format!("include/{language}/grader.{language}"),
                &C_GRADER.replace("int main(", WEAK),
            ),
            text(format!("attachments/grader.{language}"), C_GRADER),
            text(format!("attachments/{NAME}.{language}"), C_START),
        ]);
    }
    let bounds =
        format!("const long long MOST_TEAMS = {MOST_TEAMS}, LONGEST = {LONGEST};\nconst int");
    let validator = include_str!("../../package/validator.cpp").replacen("const int", &bounds, 1);
    items.push(text("input_validators/validator.cpp", &validator));
    for solution in solutions::for_subtasks(subtasks) {
        let verdict = match solution.points(subtasks) {
            _ if solution.is_right() => "accepted",
            0 => "wrong_answer",
            _ => "partially_accepted",
        };
        let path = format!("submissions/{verdict}/{}.cpp", solution.name);
        items.push(text(path, &solution.source(subtasks)));
    }
    items.extend(data(subtasks, seed));
    items.push(text("problem.yaml", &problem()));
    Ok(items)
}

fn statement_items(own: Option<Vec<u8>>, subtasks: &[Subtask]) -> Result<Vec<Item>> {
    let file =
        |name: &str, content| Item::File { path: format!("problem_statement/{name}"), content };
    let Some(own) = own else {
        let ours = tex(&statement::of(System::Kattis, subtasks));
        return Ok(vec![file("problem.en.tex", ours.into()), file("sample.pdf", pdf::picture())]);
    };
    ensure!(
        is_pdf(&own) || str::from_utf8(&own).is_ok_and(|text| text.contains("\\problemname")),
        "Kattis takes a statement as a PDF, or as LaTeX in UTF-8 that starts with \\problemname{{…}}"
    );
    Ok(vec![file(if is_pdf(&own) { "problem.en.pdf" } else { "problem.en.tex" }, own)])
}

/// Kattis takes its time limit from the accepted solution.
fn problem() -> String {
    format!(
        "name: {TITLE}
source: A task of IOI 2015, with a new statement and new tests
type: scoring
limits:
  memory: {MEGABYTES}
grading:
  show_test_data_groups: true
"
    )
}

/// A test is stored with the first subtask that it fits, and is linked from the others.
fn data(subtasks: &[Subtask], seed: u64) -> Vec<Item> {
    let all: u32 = subtasks.iter().map(|subtask| subtask.points).sum();
    let settings = |folder: &str, flags: &str, points: u32, more: &str| {
        let content = format!("range: 0 {points}\ngrader_flags: {flags}\n{more}");
        text(format!("data/{folder}testdata.yaml"), &content)
    };
    let mut items = vec![
        settings("", "ignore_sample", all, "on_reject: continue\n"),
        settings("sample/", "first_error", 0, "accept_score: 0\n"),
        settings("secret/", "first_error accept_if_any_accepted", all, "on_reject: continue\n"),
    ];
    for subtask in subtasks {
        let (points, flags) = (subtask.points, validator_flags(subtask));
        let more =
            format!("on_reject: break\naccept_score: {points}\ninput_validator_flags: {flags}\n");
        items.push(settings(&format!("secret/subtask{}/", subtask.number), "min", points, &more));
    }
    let stored = |test: Test, stem: &str| Item::Test {
        test: test.into(),
        input: format!("data/{stem}.in"),
        answer: format!("data/{stem}.ans"),
    };
    let sample = suite::sample();
    items.push(stored(sample.clone(), "sample/1"));
    for (index, test) in suite::counting_for(subtasks, seed).into_iter().enumerate() {
        let mut home = (test.name() == sample.name()).then(|| String::from("sample/1"));
        for subtask in subtasks.iter().filter(|subtask| subtask.fits(test.header)) {
            let stem = format!("secret/subtask{}/{index:03}-{}", subtask.number, test.shape);
            match &home {
                Some(home) => items.extend(["in", "ans"].map(|extension| Item::Link {
                    path: format!("data/{stem}.{extension}"),
                    target: format!("../../{home}.{extension}"),
                })),
                None => items.push(stored(test.clone(), home.insert(stem))),
            }
        }
    }
    items
}

fn validator_flags(subtask: &Subtask) -> String {
    let capacity = match subtask.capacity {
        Capacity::UpTo(most) => format!("most_capacity={most}"),
        Capacity::UpToBoth(most) => format!("most_capacity={most} capacity_at_most_n"),
        Capacity::UpToCount => "capacity_at_most_n".into(),
        Capacity::Count => "capacity_at_least_n capacity_at_most_n".into(),
    };
    format!("most_teams={} {capacity}", subtask.most_teams)
}

/// The statement has no sign that LaTeX would take for a command.
fn tex(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Heading(heading) => format!("\\section*{{{heading}}}"),
        Block::Paragraph(text) => text.clone(),
        Block::Code(code) => format!("\\begin{{verbatim}}\n{code}\n\\end{{verbatim}}"),
        Block::Picture => {
            "\\begin{center}\\includegraphics[width=0.6\\textwidth]{sample.pdf}\\end{center}".into()
        }
        Block::Table(rows) => {
            let row = |cells: &[String; 4]| format!("{} \\\\ \\hline\n", cells.join(" & "));
            let rows: String = rows.iter().map(row).collect();
            format!("\\noindent\\begin{{tabular}}{{|l|l|l|l|}}\n\\hline\n{rows}\\end{{tabular}}")
        }
    };
    let blocks: Vec<String> = blocks.iter().map(block).collect();
    format!("\\problemname{{{TITLE}}}\n\n{}\n", blocks.join("\n\n"))
}
