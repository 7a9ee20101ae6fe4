//! A setting is used, refused, or said to change nothing.
#![cfg(unix)]

mod support;

use support::{Shell, root};

const BAKERY: &str = "examples/stops.csv --length 34.5";

fn saved_round() -> String {
    std::fs::read_to_string(root().join("crates/job/tests/round-2.html")).unwrap()
}

#[test]
fn a_sweep_shows_its_depots_its_title_and_its_warnings() {
    let shell = Shell::new();
    let csv =
        shell.ok(&format!("ringroute sweep {BAKERY} --capacities 1,7 --depot best --format csv"));
    let json =
        shell.ok(&format!("ringroute sweep {BAKERY} --capacities 7 --depot best --format json"));
    let depot = csv.trim_end().rsplit(',').next().unwrap();
    assert!(
        csv.starts_with("capacity,total,trips,depot\n")
            && json.contains(&format!("\"depot\": {depot},"))
    );

    let text =
        shell.ok("ringroute sweep examples/tugger.csv --length 420 --capacities 12 --title Monday");
    assert!(text.starts_with("Warning: Column D") && text.contains("\nMonday\n"), "{text}");
}

#[test]
fn a_setting_that_changes_nothing_gets_a_note() {
    let shell = Shell::new();
    for flag in ["--effort", "--sort"] {
        let value = if flag == "--effort" { "3" } else { "" };
        let ran = shell.run(&format!("ringroute {BAKERY} --capacity 10 {flag} {value}"));
        assert!(
            ran.status == 0 && ran.err.contains(&format!("note: {flag}: it changes nothing")),
            "{ran:?}"
        );
    }
    let ran = shell.run("ringroute examples/sample.txt --sort --whole-orders --effort 2");
    assert_eq!((ran.out.as_str(), ran.err.as_str()), ("10\n", ""));
}

#[test]
fn a_saved_switch_can_be_turned_off() {
    let shell = Shell::new();
    shell.write("round.html", saved_round());
    for (flag, is_one_way) in [("", true), ("--one-way=false", false), ("--line=false", true)] {
        assert_eq!(
            shell.ok(&format!("ringroute plan round.html {flag}")).contains("One-way"),
            is_one_way
        );
    }
    shell.refuses("ringroute round.html --one-way=perhaps", &["--one-way"]);
}

#[test]
fn a_saved_round_opens_in_any_encoding_and_tells_of_an_edit_that_it_cannot_use() {
    let (shell, page) = (Shell::new(), saved_round());
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| Vec::from_iter(text.encode_utf16().flat_map(bytes));
    let marked = format!("\u{feff}{page}");
    for bytes in [
        format!("\r\n {page}").into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&page, u16::to_le_bytes),
    ] {
        assert_eq!(shell.write("round.html", bytes).ok("ringroute round.html"), "60\n");
    }
    shell.write("round.html", page.replacen("{\"row\"", "{\"sheet\":\"Gone\",\"row\"", 1));
    assert!(
        shell.run("ringroute round.html").err.contains("\"Gone\", which the file does not have")
    );
}

#[test]
fn an_output_may_have_the_longest_name() {
    let (shell, name) = (Shell::new(), "n".repeat(251) + ".csv");
    for _ in 0..2 {
        shell.ok(&format!("ringroute plan examples/sample.txt -o {name}"));
    }
    assert!(shell.read(&name).starts_with("trip,route"));
    assert_eq!(shell.ok("ls -A | wc -l").trim(), "3");
}
