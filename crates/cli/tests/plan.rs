//! Tables, plans and sweeps from the command line.
#![cfg(unix)]

mod support;

use serde_json::{Value, json};
use support::Shell;

const EXAMPLE: &str = "examples/stops.csv --length 34.5";

fn parsed(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

#[test]
fn the_depot_is_a_position_a_name_or_the_best() {
    let shell = Shell::new();
    shell.write("line", "Stop,Km,Qty\nWest,-3,1\n7,1,25\nEast,4.5,2\n");
    let solve = |depot| shell.run(&format!("ringroute solve line --line --capacity 10 {depot}"));
    assert_eq!(solve("").out, "19\n");
    assert_eq!(solve("--depot -3").out, "31\n");
    assert_eq!(solve("--depot west").out, "31\n");
    let best = solve("--depot best");
    let read = "read 3 stops with a quantity of 28: position B \"Km\", quantity C \"Qty\", name A \"Stop\"; first \"West\" at -3 km, last \"East\" at 4.5 km";
    assert_eq!(best.err, format!("{read}\nnote: the best depot is at 1\n"));
    let quiet = solve("--depot best --quiet");
    assert_eq!([best.out, quiet.out, quiet.err], ["15\n", "15\n", ""]);
    assert!(solve("--depot 7").err.contains("use --depot 1 for the stop of that name"));
    shell.refuses("ringroute line --line --capacity 1 --depot North", &["--depot", "\"North\""]);
    assert_eq!(shell.ok("ringroute examples/sample.txt --depot 2"), "8\n");
}

#[test]
fn a_table_without_its_flags_gets_a_message_that_names_them() {
    let shell = Shell::new();
    for line in ["examples/stops.csv", "< examples/stops.csv", "--capacity 3 < examples/stops.csv"]
    {
        for command in ["solve", "plan", "sweep --depots"] {
            shell.refuses(&format!("ringroute {command} {line}"), &["--length", "--line"]);
        }
    }
    shell.refuses(&format!("ringroute plan {EXAMPLE}"), &["--capacity"]);
    shell.refuses(&format!("ringroute {EXAMPLE} --capacity 0"), &["--capacity", "more than 0"]);
    shell.refuses(&format!("ringroute {EXAMPLE} --capacity 1 --line"), &["--line"]);
    shell.refuses(&format!("ringroute {EXAMPLE} --capacity 1 --depot 40"), &["0 to 34.5"]);
}

#[test]
fn json_has_exact_numbers_and_positions_as_given() {
    let shell = Shell::new();
    shell.write("t", "pos,qty,name\n0.1,0.1,A\n0.3,0.8,\n1,2,Yard\n");
    let mut plan = parsed(&shell.ok("ringroute plan t --length 1 --capacity 0.3 --format json"));
    let reading = plan.as_object_mut().unwrap().remove("reading").unwrap();
    assert_eq!(
        [&reading["total_quantity"], &reading["name"]["column"]],
        [&json!(2.9), &json!("C")]
    );
    let trip = |repeat, drops| json!({"route": "clockwise", "repeat": repeat, "distance": 0.6, "load": 0.3, "drops": drops, "pickups": [], "returns": true});
    let last = json!([{"position": 0.1, "quantity": 0.1, "name": "A"}, {"position": 0.3, "quantity": 0.2}]);
    let expected = json!({
        "title": "t", "total": 1.8, "proved": true, "lower_bound": 1.8,
        "trip_count": 3, "length": 1, "capacity": 0.3, "depot": 0,
        "at_depot": [{"position": 1, "quantity": 2, "name": "Yard"}],
        "trips": [trip(2, json!([{"position": 0.3, "quantity": 0.3}])), trip(1, last)],
    });
    assert_eq!(plan, expected);

    shell.write("t", "pos,qty\n1000000000000000000,1000000000000000000\n");
    let plan = parsed(&shell.ok("ringroute plan t --line --capacity 1 --format json"));
    assert_eq!(plan["total"].to_string(), format!("2{}", "0".repeat(36)));
    assert_eq!((&plan["length"], &plan["trips"][0]["route"]), (&Value::Null, &json!("forward")));
    assert_eq!(parsed(&shell.ok("echo 0 1 1 | ringroute plan --format json"))["trips"], json!([]));
}

#[test]
fn csv_has_a_row_for_each_drop_of_a_task_file() {
    assert_eq!(
        Shell::new().ok("echo 6 2 10 0 3 3 3 3 9 | ringroute plan --format csv"),
        "trip,route,repeat,distance,load,position,quantity,name\n\
         0,depot,1,0,0,0,1,\n1,clockwise,2,6,2,3,2,\n3,counterclockwise,1,2,1,9,1,\n"
    );
}

#[test]
fn names_stay_text_in_every_format() {
    let shell = Shell::new();
    let names = ["=1+1", "\x1b[2J\u{9b}\u{202e}", "<b>&\"a\",\\", "x;=1", "\x07@a"];
    let rows =
        names.iter().zip(1..).map(|(name, at)| format!("\"{}\",{at}\n", name.replace('"', "\"\"")));
    shell.write("t", "name,position\n".to_owned() + &rows.collect::<String>());
    let plan =
        |format| shell.ok(&format!("ringroute plan t --line --capacity 9 --format {format}"));
    for format in ["text", "json", "csv", "svg", "html"] {
        let sweep =
            shell.ok(&format!("ringroute sweep t --line --capacity 9 --depots --format {format}"));
        assert!(!(plan(format) + &sweep).contains(['\x1b', '\x07', '\u{9b}', '\u{202e}']));
    }
    let drops = parsed(&plan("json"))["trips"][0]["drops"].clone();
    assert!(drops.as_array().unwrap().iter().map(|drop| &drop["name"]).eq(&names));
    let table = plan("csv");
    let records = csv::Reader::from_reader(table.as_bytes()).into_records();
    let cells: Vec<String> = records.map(|row| row.unwrap()[7].to_owned()).collect();
    assert_eq!(cells, ["'=1+1", " [2J  ", "<b>&\"a\",\\", "x;'=1", "' @a"]);

    shell
        .write("t", "position\n1\n\x1b[2J\n")
        .refuses("ringroute t --line --capacity 1", &["\" [2J\""]);
}

#[test]
fn an_output_file_takes_its_format_from_its_extension() {
    let shell = Shell::new();
    for (file, start) in [
        ("p.SVG", "<svg"),
        ("p.json", "{"),
        ("p.csv", "trip,"),
        ("p.html", "<!"),
        ("p", "sample.txt\nTotal 10"),
    ] {
        assert_eq!(shell.ok(&format!("ringroute plan examples/sample.txt -o {file}")), "");
        assert!(shell.read(file).starts_with(start));
    }
    shell.refuses("ringroute plan examples/sample.txt -o p.pdf", &["p.pdf", "--format"]);
    shell.refuses("ringroute plan examples/sample.txt -o no/p.txt", &["no directory no"]);
}

#[test]
fn the_null_device_takes_output_and_the_input_does_not() {
    let shell = Shell::new();
    let null = if std::env::var_os("RINGROUTE_UNDER_TEST").is_some() { "NUL" } else { "/dev/null" };
    assert_eq!(
        shell.ok(&format!("ringroute plan examples/sample.txt -o {null} && ls")),
        "examples\ntmp\n"
    );
    shell.refuses(
        "ringroute plan examples/sample.txt -o examples/sample.txt",
        &["this is the input"],
    );
}

#[test]
fn a_sweep_agrees_with_solving_each_choice() {
    let shell = Shell::new();
    let sweep = |flags: &str| shell.ok(&format!("ringroute sweep {EXAMPLE} {flags}"));
    for (flags, subject, rest, count) in [
        ("--capacities 2.5,5..8", "capacity", "", 5),
        ("--capacities 9,10 --depot best", "capacity", "--depot best", 2),
        ("--depots --capacity 10", "depot", "--capacity 10", 9),
    ] {
        let choices = parsed(&sweep(&format!("{flags} --format json")))["choices"].clone();
        let moves_the_depot = flags.contains("--depot best");
        let mut table =
            format!("{subject},total,trips{}\n", if moves_the_depot { ",depot" } else { "" });
        for choice in choices.as_array().unwrap() {
            let value = &choice[subject];
            let line = format!("ringroute plan {EXAMPLE} --{subject} {value} {rest} --format json");
            let plan = parsed(&shell.ok(&line));
            assert_eq!((&choice["total"], &choice["trips"]), (&plan["total"], &plan["trip_count"]));
            let depot = if moves_the_depot { format!(",{}", plan["depot"]) } else { String::new() };
            table += &format!("{value},{},{}{depot}\n", plan["total"], plan["trip_count"]);
        }
        assert_eq!(sweep(&format!("{flags} --format csv")), table);
        assert_eq!(sweep(flags).matches("  █").count(), count);
    }
}

#[test]
fn a_sweep_that_is_malformed_or_would_take_hours_is_refused() {
    let shell = Shell::new();
    for (list, words) in
        [("9..5", "5..9"), ("0..3", "from 1"), ("1..9999999999999", "limit"), ("", "number")]
    {
        shell.refuses(&format!("ringroute sweep {EXAMPLE} --capacities '{list}'"), &[words]);
    }
    shell.refuses(&format!("ringroute sweep {EXAMPLE}"), &["--capacities", "--depots"]);
    let many = "(echo pos; seq 60000) | ringroute --line --capacity 60000 --depot best";
    assert_eq!(shell.ok(many), "119998\n");
    shell.refuses(&format!("{many} --no-return"), &["limit"]);
}

#[test]
fn the_rules_work_in_every_command_or_are_refused_with_the_reason() {
    let shell = Shell::new();
    shell.write("t", "Stop,Km,Crates,Back\nA,3,0,2\nB,7,2,0\n");
    let table = "t --capacity 2 --pickup-column Back";
    assert_eq!(shell.ok(&format!("ringroute solve {table} --length 10 --one-way")), "20\n");
    assert_eq!(shell.ok(&format!("ringroute solve {table} --line")), "14\n");
    let depots =
        shell.ok(&format!("ringroute sweep {table} --length 10 --one-way --depots --format csv"));
    assert_eq!(depots, "depot,total,trips\n3,10,1\n7,10,1\n");
    shell.refuses(&format!("ringroute {table} --length 10"), &["A", "B", "--one-way"]);
    shell.refuses(&format!("ringroute {table} --line --one-way"), &["--length"]);
    shell.refuses(&format!("ringroute {table} --line --no-return"), &["--no-return"]);

    assert_eq!(shell.ok("ringroute examples/sample.txt --one-way"), "16\n");
    let open = parsed(&shell.ok("echo 2 2 100 45 55 | ringroute plan --no-return --format json"));
    assert_eq!([&open["total"], &open["trips"][0]["returns"]], [&json!(55), &json!(false)]);
}

#[test]
fn units_come_from_the_table_or_the_flag_and_stay_out_of_numbers() {
    let shell = Shell::new();
    let plan = |flags: &str| shell.ok(&format!("ringroute plan {EXAMPLE} --capacity 10 {flags}"));
    assert!(plan("").contains("Total 119.7 km") && plan("").contains("10 crates"));
    assert!(plan("--units mi,bags --format svg").contains("119.7 mi"));
    assert!(!plan("--format csv").contains("km"));
}

#[test]
fn solve_and_plan_agree_on_stops_that_together_pass_a_limit() {
    let shell = Shell::new();
    shell.write("t", "name,pos,qty\nA,1,6e16\nB,1,6e16\n");
    let total = "480000000000000000";
    assert_eq!(shell.ok("ringroute solve t --line --capacity 0.5").trim(), total);
    assert!(shell.ok("ringroute plan t --line --capacity 0.5").contains(total));
}
