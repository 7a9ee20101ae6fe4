//! Kept trips and several days, through the command.
#![cfg(unix)]

mod support;

use serde_json::{Value, json};
use support::Shell;

const GRAVEL: &str =
    "examples/gravel.csv --line --capacity 20 --depot 4+200 --speed 40km/h --load-time 8min";

fn plan(shell: &Shell, flags: &str) -> Value {
    serde_json::from_str(&shell.ok(&format!("ringroute plan {flags} --format json"))).unwrap()
}

fn of_each_trip(plan: &Value, key: &str) -> Value {
    plan["trips"].as_array().unwrap().iter().map(|trip| trip[key].clone()).collect()
}

#[test]
fn an_empty_cell_or_a_dash_leaves_a_stop_free() {
    let shell = Shell::new();
    // With so few names, a column of routes would be filled down.
    shell.write(
        "a.csv",
        "Route,Stop,Km,Crates\nA,a,9,4\n,b,8,4\n,c,7,4\nB,d,-3,1\n-,e,-2,1\n,f,-1,1\n",
    );
    let plan = plan(&shell, "a.csv --line --capacity 10 --keep-column Route --strict");
    assert_eq!(of_each_trip(&plan, "kept"), json!(["A", "B", null]));
    assert_eq!((&plan["total"], &plan["kept"]["cost"]), (&38.into(), &0.into()));
}

#[test]
fn a_kept_trip_over_a_limit_is_marked_warned_of_and_not_changed() {
    let shell = Shell::new();
    shell
        .write("a.csv", "Stop,Km,Crates,Trip\na,30,4,<b>\nb,-30,4,<b>\nc,5,8,2\nd,6,8,2\ne,1,1,\n");
    let flags = "a.csv --line --capacity 10 --keep-column Trip --speed 60 --shift 90min";
    let (kept, ran) = (&plan(&shell, flags)["kept"], shell.run(&format!("ringroute plan {flags}")));
    assert_eq!((&kept["over_capacity"], &kept["over_time"]), (&json!(["2"]), &json!(["<b>"])));
    assert!(
        ran.err.contains("warning: the kept trip \"<b>\" takes 2 h, over the shift of 1 h 30 min"),
        "{ran:?}"
    );
    for mark in
        ["OVER the shift by 30 min", "OVER the capacity: 16 crates aboard", "Trip 3: to e and back"]
    {
        assert!(ran.out.contains(mark), "{ran:?}");
    }
    assert!(
        shell.ok(&format!("ringroute plan {flags} --format html")).contains("<h3>&lt;b&gt;: to ")
    );
    shell.refuses(
        &format!("ringroute plan {flags} --strict --accept far-position"),
        &["over the capacity"],
    );
    shell.refuses(
        "ringroute plan a.csv --line --capacity 10 --keep-column Trip --no-return",
        &["kept trips", "--no-return"],
    );
}

#[test]
fn a_kept_trip_takes_the_order_that_is_on_time_or_else_is_marked_late() {
    let shell = Shell::new();
    let flags =
        "a.csv --line --capacity 9 --keep-column Trip --speed 60 --start 7:00 --due-column Due";
    for (due, late) in [("07:25", 0), ("07:15", 600)] {
        shell.write("a.csv", format!("Stop,Km,Crates,Trip,Due\na,15,1,A,{due}\nb,-5,1,A,07:05\n"));
        let drops = &plan(&shell, flags)["trips"][0]["drops"];
        assert_eq!((&drops[0]["name"], &drops[1]["late"]), (&"b".into(), &late.into()));
    }
}

#[test]
fn a_kept_trip_is_on_time_even_if_only_an_unusual_order_is() {
    let shell = Shell::new();
    let stops = [
        (-27, "9:26"),
        (-18, "8:42"),
        (-17, "9:04"),
        (-8, "9:44"),
        (-1, "9:22"),
        (3, "7:57"),
        (5, "8:04"),
        (13, "7:16"),
        (25, "7:30"),
    ];
    let rows = String::from_iter(stops.map(|(km, due)| format!("{km},1,A,{due}\n")));
    shell.write("a.csv", format!("Km,Qty,Trip,Due\n{rows}"));
    // With a capacity of 4, the free plan has other trips, and so gives no hint.
    for capacity in [20, 4] {
        let flags =
            "--line --keep-column Trip --due-column Due --speed 60 --stop-time 5min --start 7:00";
        let plan = plan(&shell, &format!("a.csv --capacity {capacity} {flags}"));
        assert!(plan["day"]["latest_start"].as_i64() >= Some(7 * 3600), "{plan}");
    }
}

#[test]
fn vehicles_follow_the_names_of_kept_trips_and_no_two_trips_share_a_name() {
    let shell = Shell::new();
    shell.write("a.csv", "Km,Crates,Trip\n10,5,Trip 1\n11,5,01\n20,5,2\n15,10,\n");
    let plan =
        plan(&shell, "a.csv --line --capacity 10 --keep-column Trip --speed 60 --vehicles 3");
    assert_eq!(of_each_trip(&plan, "kept"), json!(["Trip 1", "2", null]));
    assert_eq!(of_each_trip(&plan, "vehicle"), json!([1, 2, 3]));
    let sheet =
        shell.ok("ringroute plan a.csv --line --capacity 10 --keep-column Trip --depot best");
    assert!(sheet.contains("chosen as if all stops were free"), "{sheet}");
    shell.refuses(
        "ringroute plan a.csv --line --capacity 10 --keep-column Crates --strict",
        &["looks like quantities"],
    );
}

#[test]
fn a_night_shift_ends_on_the_next_day_and_not_on_day_2() {
    let flags = format!("{GRAVEL} --vehicles 1 --shift 2h --days --start 23:30");
    let sheet = Shell::new().ok(&format!("ringroute plan {flags}"));
    assert!(sheet.contains("the next day") && !sheet.contains("on day 2"), "{sheet}");
}

#[test]
fn a_fleet_that_does_not_fit_is_told_of_several_days_and_gets_them() {
    let shell = Shell::new();
    let flags = format!("{GRAVEL} --vehicles 1 --shift 2h");
    shell.refuses(&format!("ringroute plan {flags}"), &["--days to work over several days"]);
    let plan = plan(&shell, &format!("{flags} --days"));
    assert_eq!((&plan["day"]["days"], &plan["day"]["days_lower_bound"]), (&3.into(), &3.into()));
    assert_eq!(plan["stretches"].as_array().unwrap().len(), 3);
    let trips = plan["trips"].as_array().unwrap().iter();
    let first_of_a_day =
        Vec::from_iter(trips.filter(|trip| trip["start"] == 0).map(|trip| &trip["day"]));
    assert_eq!(first_of_a_day, [1, 2, 3]);

    let ran = shell
        .run(&format!("ringroute sweep {GRAVEL} --shift 2h --days --vehicles 1,3 --format csv"));
    let days = Vec::from_iter(ran.out.lines().filter_map(|row| row.rsplit(',').nth(1)));
    assert_eq!(days, ["days", "3", "1"]);
    assert!(!ran.err.contains("changes nothing"));
}

#[test]
fn several_days_need_a_fleet_a_shift_and_no_due_times() {
    let shell = Shell::new();
    shell.refuses(&format!("ringroute plan {GRAVEL} --days"), &["--vehicles N", "--shift TIME"]);
    let ran = shell.run(&format!("ringroute plan {GRAVEL} --days --vehicles 2"));
    assert!(ran.status == 2 && ran.err.contains("--shift") && !ran.err.contains("--vehicles"));
    shell.refuses(
        &format!("ringroute plan {GRAVEL} --days --vehicles 2 --shift 30h"),
        &["--shift", "24 h"],
    );
    let marathon = "ringroute plan examples/marathon.csv --length 42.2 --capacity 30 --speed 36 --due-column Due --start 7:00 --vehicles 1 --shift 90min";
    shell.refuses(&format!("{marathon} --days"), &["--days", "due times"]);
    let ran = shell.run(marathon);
    assert!(ran.status == 2 && !ran.err.contains("--days"), "{ran:?}");
}
