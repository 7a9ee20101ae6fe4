//! Whole orders, titles, shown columns and warnings, as the command gives them.
#![cfg(unix)]

mod support;

use serde_json::{Value, json};
use support::Shell;

fn parsed(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

/// A round that is too large to prove.
fn hard_round() -> String {
    let row = |at: u64| format!("S{at},{},{}\n", at * 617, 1 + at * at * 7919 % 26);
    (1..=150).map(row).fold("Stop,Position,Qty\n".into(), |table: String, row| table + &row)
}

#[test]
fn whole_orders_say_what_they_cost_and_that_they_are_proved() {
    let shell = Shell::new();
    shell.write("t", "Stop,Km,Qty\nA,9,2\nB,10,2\nC,11,2\n");
    let plan = "ringroute plan t --line --capacity 3 --whole-orders --strict";
    let json = parsed(&shell.ok(&format!("{plan} --format json")));
    let keys = ["total", "lower_bound", "proved", "total_with_splitting"].map(|key| &json[key]);
    assert_eq!(keys, [&json!(60), &json!(60), &json!(true), &json!(42)]);
    assert!(shell.ok(plan).contains("costs 18 km (42.9%) more than the 42 km with splitting"));
    shell.refuses(&format!("{plan} --no-return"), &["leave out --whole-orders"]);
    let both =
        "ringroute examples/tugger.csv --line --capacity 12 --whole-orders --pickup-column D";
    shell.refuses(both, &["pick-ups"]);
    shell.refuses(&format!("{plan} --effort 0"), &["--effort", "1 to 1000000"]);
}

#[test]
fn a_total_that_is_not_proved_is_marked_everywhere() {
    let shell = Shell::new();
    let flags = "t --length 100000 --whole-orders -q";
    let ran = shell.write("t", hard_round()).run(&format!("ringroute plan {flags} --capacity 40"));
    assert!(
        ran.err.starts_with("warning: this plan is not proved") && ran.err.contains("--effort 10")
    );
    assert!(ran.out.starts_with("Warning: ") && !ran.out.contains("optimal"), "{ran:?}");
    shell.refuses(&format!("ringroute {flags} --capacity 40 --strict"), &["not proved"]);
    let rows = shell.ok(&format!("ringroute sweep {flags} --capacities 40,9999 --format csv"));
    let proved: Vec<_> = rows.lines().map(|row| row.split(',').nth(3).unwrap()).collect();
    assert_eq!(proved, ["proved", "false", "true"]);
}

#[test]
fn a_sheet_names_its_round_and_carries_the_shown_columns_as_text() {
    let shell = Shell::new();
    shell.write("t.csv", "Route,Stop,Km,Qty,Note\nSouth,b; =1+1;,2,1,<b>=Gate\nNorth,C,3,1,x\n");
    let plan = |flags: &str| {
        shell.ok(&format!("ringroute plan t.csv --line --capacity 3 --where Route=South --show-column Note {flags}"))
    };
    assert!(plan("").starts_with("t.csv, Route=South\n") && plan("").contains("<b>=Gate"));
    assert!(plan("--title 'Van 2' --format html").contains("<h1>Van 2</h1>"));
    assert!(plan("--format html").contains("&lt;b&gt;=Gate"));
    assert!(
        plan("--format csv").ends_with("name,Note\n1,forward,1,4,1,2,1,\"b;' =1+1;\",<b>=Gate\n")
    );
    assert_eq!(
        parsed(&plan("--format json"))["trips"][0]["drops"][0]["columns"]["Note"],
        "<b>=Gate"
    );
}

#[test]
fn a_usage_error_repeats_no_control_codes() {
    let ran =
        Shell::new().run("CLICOLOR_FORCE=1 ringroute solve a \"$(printf 'b\\033]0;x\\007\\r')\"");
    assert_eq!(ran.status, 2);
    assert!(ran.err.contains("'b") && !ran.err.contains(['\x1b', '\x07', '\r']), "{ran:?}");
}

#[test]
fn a_task_file_of_padded_negative_numbers_is_refused() {
    let numbers: String = (0..500).map(|at| format!("-{at:08} ")).collect();
    Shell::new()
        .write("t", format!("500 2 1000\n{numbers}\n"))
        .refuses("ringroute t", &["position 2"]);
}

#[test]
fn quantity_times_distance_names_its_unit_when_only_the_distance_has_one() {
    let table = "printf 'Stop,Position (m)\\nMill,12000\\n'";
    let ran =
        Shell::new().run(&format!("{table} | ringroute plan --line --capacity 1 --speed 30km/h"));
    assert!(ran.out.contains("12 unit-km"), "{}", ran.out);
}
