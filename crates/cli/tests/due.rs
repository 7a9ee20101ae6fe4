//! Due times and the rest of a real clock, through the command.
#![cfg(unix)]

mod support;

use serde_json::Value;
use support::Shell;

/// A kilometre takes a minute.
const ROAD: &str = "--line --capacity 10 --speed 60";
const KIOSKS: &str = "Stop,Km,Crates,Due\nWest,-10,2,06:40\nNear,5,2,\nEast,20,2,6:40 am\n";

fn json(shell: &Shell, flags: &str) -> Value {
    serde_json::from_str(&shell.ok(&format!("ringroute plan {flags} --format json"))).unwrap()
}

fn kiosks() -> (Shell, String) {
    let shell = Shell::new();
    shell.write("kiosks.csv", KIOSKS);
    (shell, format!("kiosks.csv {ROAD} --due-column Due"))
}

#[test]
fn the_latest_start_comes_with_its_bound_and_with_times_on_the_clock() {
    let (shell, round) = kiosks();
    let plan = json(&shell, &format!("{round} --start latest"));
    assert_eq!(
        (&plan["day"]["latest_start"], &plan["day"]["vehicles"]),
        (&21_600.into(), &1.into())
    );
    assert_eq!(plan["day"]["latest_start_upper_bound"], 21_600);
    let drops =
        plan["trips"].as_array().unwrap().iter().flat_map(|trip| trip["drops"].as_array().unwrap());
    let times = drops
        .map(|drop| (drop["name"].as_str().unwrap(), drop["due"].as_u64(), drop["late"].as_u64()));
    let (due, on_time) = (Some(24_000), Some(0));
    assert_eq!(
        Vec::from_iter(times),
        [("West", due, on_time), ("Near", None, None), ("East", due, on_time)]
    );

    let csv = shell.ok(&format!("ringroute plan {round} --start latest --format csv"));
    assert!(csv.contains(",arrival,due,late,start_time,end_time,arrival_time,due_time\n"), "{csv}");
    assert!(csv.ends_with(",07:00:00,06:40:00,06:40:00\n"), "{csv}");
    let sweep = shell.ok(&format!("ringroute sweep {round} --start latest --vehicles 1,2"));
    assert!(sweep.contains("06:00  ") && sweep.contains("06:20  "), "{sweep}");
}

#[test]
fn a_late_plan_is_marked_and_its_advice_works() {
    let (shell, round) = kiosks();
    let late = format!("ringroute plan {round} --start 06:10 --vehicles 1");
    let ran = shell.run(&late);
    assert!(ran.status == 0 && ran.out.contains("due 06:40, LATE by 10 min"), "{ran:?}");
    let warning =
        "1 stop is late: East by 10 min. A start by 06:00 would do, and so would 2 vehicles";
    assert!(
        ran.out.starts_with(&format!("Warning: {warning}")) && ran.err.contains(warning),
        "{ran:?}"
    );
    shell.refuses(&format!("{late} --strict"), &[warning, "--start \"06:00\", or --vehicles 2"]);
    assert!(shell.ok(&format!("{late} --format svg")).contains("A red dot"));
    assert!(shell.ok(&format!("{late} --format html")).contains("<td class=\"due late\">"));
    for advice in ["--start 06:00 --vehicles 1", "--start 06:10 --vehicles 2", "--start 06:10"] {
        shell.ok(&format!("ringroute plan {round} {advice} --strict"));
    }
}

#[test]
fn a_lap_goes_the_way_that_the_due_times_need() {
    let shell = Shell::new();
    shell.write("ring.csv", "Stop,Km,Crates,Due\nA,10,1,\nB,20,1,06:20\nC,30,1,06:10\n");
    let round = "ring.csv --length 40 --capacity 5 --speed 60 --due-column Due --start 6:00";
    let trip = &json(&shell, round)["trips"][0];
    assert_eq!((&trip["route"], &trip["backward_first"]), (&"lap".into(), &true.into()));
    assert!(
        shell
            .ok(&format!("ringroute plan {round}"))
            .contains("all the way round (counterclockwise")
    );
}

#[test]
fn the_sheet_says_where_to_turn_if_the_heading_does_not() {
    let shell = Shell::new();
    shell.write(
        "lap.csv",
        "Stop,Km,Crates,Due\nB,10,1,07:25\nC,20,1,07:45\nD,30,1,08:10\nA,38,1,07:00\n",
    );
    let sheet = shell.ok("ringroute plan lap.csv --length 40 --capacity 9 --speed 30 --due-column Due --start latest");
    assert!(sheet.contains("(set out counterclockwise, then go round clockwise"), "{sheet}");
    assert!(
        sheet.contains("due 07:00, then turn round\n") && sheet.matches("turn round").count() == 1,
        "{sheet}"
    );

    shell.write(
        "line.csv",
        "Stop,Km,Crates,Due\nA,5,1,\nB,10,1,07:00\nC,20,1,06:20\nD,30,1,07:50\n",
    );
    let sheet = shell.ok(&format!(
        "ringroute plan line.csv {ROAD} --stop-time 30min --due-column Due --start 6:00"
    ));
    for words in [
        "due 06:20, then turn round\n",
        "due 07:00, then turn round\n",
        "due 07:50, then turn round\n",
        "  on the way back\n",
    ] {
        assert!(sheet.contains(words), "{sheet}");
    }
}

#[test]
fn a_heading_names_the_turns_only_if_it_names_them_all() {
    let shell = Shell::new();
    for (rows, heading, turns) in [
        ("A,-5,1,06:05\nB,10,1,06:20\nC,-20,1,06:50", "to and fro, in the order given", 3),
        ("A,-5,1,06:05\nB,10,1,06:20", "to A, past the depot to B and back", 0),
        ("A,5,1,\nB,10,1,06:10", "to B and back", 0),
    ] {
        shell.write("line.csv", format!("Stop,Km,Crates,Due\n{rows}\n"));
        let sheet = shell.ok(&format!(
            "ringroute plan line.csv {ROAD} --gaps none --due-column Due --start 5:59 --load-time 1min --vehicles 1"
        ));
        assert!(sheet.contains(&format!("Trip 1: {heading}")), "{sheet}");
        assert_eq!(sheet.matches("then turn round").count(), turns, "{sheet}");
    }
}

#[test]
fn more_vehicles_are_advised_with_an_earlier_start_if_a_stop_is_out_of_reach() {
    let (shell, round) = kiosks();
    let advice = "--vehicles 2 --start \"06:20\"";
    let words = ["A start by 06:00 would do, and so would 2 vehicles that start by 06:20", advice];
    shell.refuses(&format!("ringroute plan {round} --start 06:21 --vehicles 1 --strict"), &words);
    shell.ok(&format!("ringroute plan {round} {advice} --strict"));
}

#[test]
fn todays_trips_take_the_stop_time_of_each_row() {
    let shell = Shell::new();
    shell.write(
        "twice.csv",
        "Stop,Km,Crates,Due,Halt,Van\nA,10,1,08:00,50min,1\nA,10,1,12:00,1min,2\n",
    );
    let flags = "--due-column Due --stop-time-column Halt --current-column Van --start 7:00";
    assert_eq!(
        json(&shell, &format!("twice.csv {ROAD} {flags}"))["current"]["work"],
        60 * (70 + 21)
    );
}

#[test]
fn the_best_fleet_of_a_sweep_is_the_one_that_starts_latest() {
    let (shell, round) = kiosks();
    let chart =
        shell.ok(&format!("ringroute sweep {round} --start latest --vehicles 1,2 --format svg"));
    assert!(chart.contains("start by 06:20, the latest"), "{chart}");
}

#[test]
fn stop_times_and_unloading_count_in_a_trip_that_may_be_too_long() {
    let shell = Shell::new();
    shell.write("milk.csv", "Farm,Km,Churns,Halt (min)\nA,10,2,7\nB,20,2,\n");
    let round = format!(
        "milk.csv {ROAD} --quantity-column none --pickup-column Churns --stop-time-column D --stop-time 1min --unload-time 15min"
    );
    let durations = |flags: &str| {
        let plan = json(&shell, &format!("{round} {flags} --strict"));
        Vec::from_iter(
            plan["trips"]
                .as_array()
                .unwrap()
                .iter()
                .map(|trip| trip["duration"].as_u64().unwrap() / 60),
        )
    };
    assert_eq!(durations(""), [40 + 7 + 1 + 15]);
    assert_eq!(durations("--longest-trip 1h"), [40 + 1 + 15, 20 + 7 + 15]);
    shell.refuses(
        &format!("ringroute plan {round} --longest-trip 55min"),
        &["\"B\" at 20", "--longest-trip 56min"],
    );
}

#[test]
fn due_times_need_a_speed_and_a_start() {
    let (shell, round) = kiosks();
    shell.refuses(
        "ringroute plan kiosks.csv --line --capacity 5 --due-column Due",
        &["--due-column", "--speed"],
    );
    shell.refuses(&format!("ringroute plan {round}"), &["--start latest"]);
    shell.refuses(&format!("ringroute plan kiosks.csv {ROAD} --start latest"), &["--due-column"]);
}

#[test]
fn a_start_that_would_move_a_due_time_to_another_day_is_told_with_that_proviso() {
    let shell = Shell::new();
    shell.write("two.csv", "Stop,Km,Crates,Due\nA,30,2,07:00\nB,50,2,09:30\n");
    let sheet = |start: &str| {
        shell.ok(&format!("ringroute plan two.csv {ROAD} --due-column Due --start {start}"))
    };
    let (proviso, moved) = ("(if each due time stays on the day that it has here)", sheet("13:01"));
    assert!(moved.contains(&format!("A start by 08:40 would do {proviso}")), "{moved}");
    assert!(!sheet("6:45").contains(proviso));
}

#[test]
fn the_doubt_of_days_names_the_rows_on_both_days() {
    let shell = Shell::new();
    for (due_times, start) in
        [(["8:00", "1:00", "2:00"], "7:30"), (["18:00", "5:30", "11:30"], "17:15")]
    {
        let [a, b, c] = due_times;
        shell
            .write("days.csv", format!("Stop,Km,Crates,Due\nA,10,2,{a}\nB,20,2,{b}\nC,30,2,{c}\n"));
        shell.refuses(
            &format!("ringroute plan days.csv {ROAD} --due-column Due --start {start} --strict"),
            &["in row 3 on the next day", "in row 4 are taken to be early on the same day"],
        );
    }
}

#[test]
fn a_sweep_of_fleets_warns_of_those_that_cannot_keep_the_given_start() {
    let (shell, round) = kiosks();
    let sweep = |start: &str| format!("ringroute sweep {round} --vehicles 1,2 --start {start}");
    let words = "found for 1 of 2 choices from the given start";
    shell.refuses(&sweep("6:10 --strict"), &[words]);
    assert!(shell.ok(&sweep("6:10 --format html")).contains(words));
    shell.ok(&sweep("6:00 --strict"));
}
