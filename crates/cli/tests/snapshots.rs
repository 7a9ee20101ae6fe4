//! Pins every format, byte for byte. After a change that is meant, run with `INSTA_UPDATE=always`
//! and read the difference.
#![cfg(unix)]

mod support;

use support::Shell;

const ADDRESSES: &str = "Stop,Km,Crates,Empties,Address
Yard,0,2,1,Gate 1
\"Smith & Sons\",-4.5,25,0,\"1 High St, <Bath>\"
Kiosk,3,4,9,=2+2
Kiosk,3,1,0,Back door
,7.25,6,6,
";

const PLANS: [(&str, &str); 12] = [
    (
        "days",
        "plan examples/gravel.csv --line --capacity 40 --speed 40km/h --load-time 8min --shift 90min --vehicles 1 --days",
    ),
    ("kept", "plan examples/kept.csv --length 34.5 --capacity 8 --keep-column Trip"),
    (
        "day",
        "plan examples/gravel.csv --line --capacity 20 --depot 4+200 --spur 1500 --speed 40km/h --load-time 8min --start 7:00",
    ),
    ("fleets", "sweep examples/sample.txt --speed 8 --vehicles 1..3"),
    ("task", "plan examples/sample.txt"),
    ("ring", "plan examples/stops.csv --length 34.5 --capacity 10"),
    ("whole", "plan examples/stops.csv --length 34.5 --capacity 10 --whole-orders --depot best"),
    ("open", "plan examples/stops.csv --length 34.5 --capacity 10 --no-return --depot 6.8"),
    ("one_way", "plan examples/tugger.csv --length 420 --capacity 12 --one-way --pickup-column D"),
    ("line", "plan line.csv --line --capacity 8 --pickup-column D --show-column Address"),
    ("capacities", "sweep examples/stops.csv --length 34.5 --capacities 1,4,7 --depot best"),
    ("depots", "sweep examples/tugger.csv --length 420 --capacity 12 --depots --whole-orders"),
];

#[test]
fn every_format_is_as_it_was() {
    let shell = Shell::new();
    shell.write("line.csv", ADDRESSES);
    for (name, command) in PLANS {
        for format in ["text", "csv", "json", "svg", "html"] {
            let output = shell.ok(&format!("ringroute {command} --format {format}"));
            insta::assert_snapshot!(format!("{name}_{format}"), output, command);
        }
    }
}
