//! The working day, through the command.
#![cfg(unix)]

mod support;

use serde_json::Value;
use support::Shell;

const BAKERY: &str = "examples/stops.csv --length 34.5 --capacity 10";

fn json(shell: &Shell, flags: &str) -> Value {
    serde_json::from_str(&shell.ok(&format!("ringroute plan {flags} --format json"))).unwrap()
}

#[test]
fn a_clock_times_the_same_trips() {
    let (shell, timed) =
        (Shell::new(), format!("{BAKERY} --speed 30km/h --stop-time 2min --start 7:30"));
    let (plain, plan) = (json(&shell, BAKERY), json(&shell, &timed));
    assert_eq!(
        (&plan["total"], &plan["proved"], &plain["day"]),
        (&plain["total"], &true.into(), &Value::Null)
    );
    // 119.7 km at two minutes each, and ten visits.
    assert_eq!(plan["day"]["finish"], 14_364 + 1200);
    assert_eq!(
        (&plan["trips"][1]["start"], &plan["trips"][1]["vehicle"]),
        (&4500.into(), &1.into())
    );
    assert!(shell.ok(&format!("ringroute plan {timed}")).contains("leave 07:30; back 08:45"));
    let csv = shell.ok(&format!("ringroute plan {timed} --format csv"));
    assert!(csv.starts_with(
        "trip,route,repeat,distance,load,position,quantity,name,vehicle,start,duration,arrival,start_time,end_time,arrival_time\n"
    ));
}

#[test]
fn without_a_speed_vehicles_share_the_distance() {
    let day = &json(&Shell::new(), "examples/sample.txt --vehicles 2")["day"];
    assert_eq!((&day["longest_distance"], &day["finish"]), (&6.into(), &Value::Null));
}

#[test]
fn todays_trips_are_driven_their_shortest_way() {
    let shell = Shell::new();
    shell.write("a.csv", "Stop,Km,Qty,Van\nA,2,3,1\nB,18,3,1\nC,9,1,x\nD,11,1,X\n");
    let flags = "a.csv --length 20 --capacity 5 --current-column Van";
    let current = &json(&shell, &format!("{flags} --speed 60"))["current"];
    assert_eq!((&current["total"], &current["work"]), (&28.into(), &1680.into()));
    assert!(
        shell
            .run(&format!("ringroute {flags}"))
            .err
            .contains("warning: today's trip \"1\" carries 6")
    );
    shell.write("a.csv", "Stop,Km,Qty,Van\nA,2,3,1\nB,18,3,\n");
    shell.refuses(&format!("ringroute {flags}"), &["\"B\" at 18 is on none of today's trips"]);
}

#[test]
fn a_round_that_only_collects_has_no_drops_and_may_keep_orders_whole() {
    let shell = Shell::new();
    shell.write("a.csv", "Farm,Km,Litres\nA,4,2\nB,5,2\nC,6,2\n");
    let plan = json(
        &shell,
        "a.csv --line --capacity 3 --pickup-column C --quantity-column none --whole-orders",
    );
    assert_eq!((&plan["total"], &plan["trips"][0]["load"]), (&30.into(), &0.into()));
}

#[test]
fn what_has_no_meaning_is_refused_with_the_reason() {
    let shell = Shell::new();
    for (flags, words) in [
        ("--speed 0", "a speed above 0"),
        ("--speed 30 --load-time 15", "with its unit"),
        ("--shift 8h", "need a speed"),
        (
            "--speed 30 --shift 1h",
            "\"Lighthouse Café\" at 18.4 within the shift; that takes a shift of 1 h 4 min 24 s",
        ),
        (
            "--speed 30 --shift 2h --vehicles 1",
            "with 1 vehicle the day takes 3 h 59 min 24 s, and the shift needs",
        ),
        ("--vehicles 2 --no-return", "has to return"),
        ("--spur=-1", "expected 0 or more"),
        ("--speed 6km/h --units leagues", "bare number"),
        ("--speed 0.000000001 --unit-time 80000h --capacity 1 --spur 99999", "10^15 seconds"),
    ] {
        let table = if flags.contains("--capacity") { "examples/stops.csv --line" } else { BAKERY };
        shell.refuses(&format!("ringroute plan {table} {flags}"), &[words]);
    }
}

#[test]
fn todays_trips_start_from_todays_depot() {
    let shell = Shell::new();
    shell.write("a.csv", "Stop,Km,Qty,Van\nYard,3,,\nA,10,4,1\nB,12,9,2\n");
    let today = |flags: &str| {
        let plan = json(&shell, &format!("a.csv --line --capacity 9 --current-column Van {flags}"));
        ["total", "saving", "depot"].map(|key| plan["current"][key].as_i64().unwrap())
    };
    assert_eq!(today("--depot Yard"), [32, 0, 3]);
    assert_eq!(today("--depot best --current-depot Yard"), [32, 28, 3]);
    shell.write("a.csv", "Stop,Km,Qty,Van\nA,10,4,1\nB,12,9,2\n");
    assert_eq!(today("--depot best"), [44, 40, 0]);
    assert_eq!(today("--current-depot 10"), [4, -40, 10]);

    let flags = "ringroute plan a.csv --length 20 --capacity 9 --current-column Van";
    assert!(
        shell.ok(&format!("{flags} --depot best")).contains("2 trips, from the depot at 0 km.")
    );
    for (depot, words) in
        [("21", "expected 0 to 20"), ("Mill", "no stop is named"), ("best", "used today")]
    {
        shell.refuses(&format!("{flags} --current-depot {depot}"), &["--current-depot", words]);
    }
}

#[test]
fn todays_trip_may_drop_at_the_junction_before_it_fills_up() {
    let shell = Shell::new();
    shell.write("a.csv", "Stop,Km,Qty,Back,Van\nHatch,0,7,0,1\nDairy,4,2,9,1\n");
    let flags = "a.csv --length 12 --one-way --capacity 9 --pickup-column Back --spur 1";
    let current = &json(&shell, &format!("{flags} --current-column Van --strict"))["current"];
    assert_eq!((&current["total"], &current["saving"]), (&14.into(), &0.into()));
}

#[test]
fn a_trip_serves_first_the_side_that_makes_room() {
    let shell = Shell::new();
    shell.write("a.csv", "Stop,Km,Qty,Back\nEast,2,0,6\nWest,-3,6,0\n");
    let plan = json(&shell, "a.csv --line --capacity 6 --pickup-column Back --spur 7");
    let trip = &plan["trips"][0];
    assert_eq!((&plan["total"], &plan["proved"]), (&24.into(), &true.into()));
    assert_eq!((&trip["route"], &trip["backward_first"]), (&"both_ways".into(), &true.into()));
}

#[test]
fn no_proof_is_claimed_where_a_trip_of_two_laps_would_do_better() {
    let shell = Shell::new();
    shell.write("a.csv", "Stop,Km,Qty,Back\nA,3,0,8\nB,6,8,0\n");
    let flags =
        "ringroute plan a.csv --length 10 --one-way --capacity 8 --pickup-column Back --spur 25";
    let sheet = shell.ok(&format!("{flags} --speed 60 --shift 90min"));
    assert!(
        sheet.contains(
            "Not proved best, but no plan for a shift of 1 h 30 min with fewer vehicles is known"
        ),
        "{sheet}"
    );
    assert!(
        sheet.contains("none is below 70 km, which this one exceeds by 50 km")
            && !sheet.contains("fitting the day")
    );
    let warning = shell.run(flags).err;
    assert!(warning.contains("none is below 70 km") && !warning.contains("--effort"), "{warning}");
}

#[test]
fn a_sweep_in_which_nothing_fits_quotes_the_choice_that_comes_nearest() {
    let shell = Shell::new();
    shell.write("a.csv", "Stop,Km,Qty\nA,0,1\nB,40,1\nC,90,1\n");
    let sweep = "ringroute sweep a.csv --line --capacity 5 --speed 60 --shift 1h --depots";
    shell.refuses(sweep, &["comes nearest", "takes a shift of 1 h 40 min"]);
}

#[test]
fn a_row_that_is_not_proved_says_so_in_every_format() {
    let sweep = format!("ringroute sweep {BAKERY} --speed 30 --stop-time 5min --vehicles 1..5");
    let [text, csv, json, html] = ["text", "csv", "json", "html"]
        .map(|it| Shell::new().ok(&format!("{sweep} --format {it}")));
    let is_marked = |line: &str| line.contains("from a shorter search, not proved; at least");
    let marks = Vec::from_iter(text.lines().skip(2).map(is_marked));
    assert!(marks.contains(&true) && marks.contains(&false), "{text}");
    assert!(
        csv.lines().next().unwrap().ends_with(",proved,lower_bound,proved_best,shorter_search")
    );
    assert_eq!(Vec::from_iter(csv.lines().skip(1).map(|row| row.ends_with(",false,true"))), marks);
    assert!(json.contains("\"shorter_search\": true") && is_marked(&html));
}

#[test]
fn values_are_taken_as_people_type_them() {
    let shell = Shell::new();
    let gravel = "ringroute plan examples/gravel.csv --line --depot 4+200 -q";
    let plain = shell.ok(&format!(
        "{gravel} --capacity 12.5 --spur 1500 --speed 32500 --shift 90min --stop-time 90s --start 07:30"
    ));
    for typed in [
        "--capacity 12,5 --spur 1.5km --speed 32,5km/h --shift 1,5h --stop-time 1:30min --start 7.30",
        "--capacity 12.5 --spur 1+500 --speed 32.5kmh --shift 1:30 --stop-time 1,5min --start 0730",
    ] {
        assert_eq!(shell.ok(&format!("{gravel} {typed}")), plain, "{typed}");
    }
    shell.refuses(&format!("{gravel} --capacity 1,500"), &["--capacity", "thousands"]);

    shell.write("bare.csv", "Stop,Position\nMill,2\n");
    let solve = "ringroute solve bare.csv --line --capacity 1 --spur 500m -q";
    shell.refuses(solve, &["--spur", "--units km"]);
    assert_eq!(shell.ok(&format!("{solve} --units km")), "5\n");
}

#[test]
fn a_bare_speed_in_metres_is_not_answered_by_a_longer_shift() {
    let flags = "examples/gravel.csv --line --capacity 20 --speed 40";
    let ran = Shell::new().run(&format!("ringroute {flags} --shift 8h"));
    assert!(ran.status == 2 && !ran.err.contains("--shift"), "{ran:?}");
    assert!(ran.err.ends_with("use --speed 40km/h\n"), "{ran:?}");
    Shell::new().refuses(&format!("ringroute {flags} --strict"), &["40 m an hour"]);
}
