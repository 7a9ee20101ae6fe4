//! The formats that the library writes.

use std::io::{self, Write};

use ringroute::plan::{Problem, Request, Stops, unwatched};
use ringroute::report::{Format, Units};

fn tugger() -> Problem {
    let mut stops = Stops::ring(10.into()).unwrap();
    stops.add_with_pickup(3.into(), 1.into(), 0.into(), Some("<b>Press;=1")).unwrap();
    stops.add_with_pickup(3.into(), 0.into(), 1.into(), Some("<a>Bin")).unwrap();
    stops.add_with_pickup("7.5".parse().unwrap(), 1.into(), 1.into(), None).unwrap();
    stops.into()
}

fn written(format: Format) -> String {
    let (problem, mut out) = (tugger(), Vec::new());
    let plan = problem.solve(&Request::new(2.into()).one_way(true), unwatched).unwrap();
    plan.report().units(Units::new("m", "boxes")).write(format, &mut out).unwrap();
    String::from_utf8(out).unwrap()
}

#[test]
fn the_sheet_has_units_and_a_drivers_order() {
    let lines = [
        "Total 10 m in 1 trip",
        "The goods travel 20 box-m.",
        "One-way ring of length 10 m, depot at 0 m, capacity 2 boxes",
        "",
        "Trip 1: all the way round (clockwise, load 2 boxes, distance 10 m)",
        "  <b>Press;=1  drop 1 box     at 3 m",
        "  <a>Bin       pick up 1 box  at 3 m",
        "               drop 1 box     at 7.5 m",
        "               pick up 1 box  at 7.5 m",
    ];
    assert_eq!(written(Format::Text).lines().collect::<Vec<_>>(), lines);
}

#[test]
fn json_has_a_trip_a_line_and_csv_stays_bare() {
    let json = written(Format::Json);
    let trip = json.lines().find(|line| line.starts_with("    {\"route\": \"lap\", ")).unwrap();
    assert!(trip.ends_with("{\"position\": 7.5, \"quantity\": 1}], \"returns\": true}"), "{json}");
    let csv = written(Format::Csv);
    let rows: Vec<_> = csv.lines().collect();
    assert_eq!(rows[0], "trip,route,repeat,distance,load,position,quantity,name,pickup,returns");
    assert_eq!(
        rows[1..3],
        ["1,lap,1,10,2,3,1,\"<b>Press;'=1\",0,true", "1,lap,1,10,2,3,0,<a>Bin,1,true"]
    );
}

#[test]
fn the_page_has_a_box_for_each_visit_and_no_markup_of_the_users() {
    let page = written(Format::Html);
    assert_eq!(page.matches("type=\"checkbox\"").count(), 3);
    assert!(
        page.contains("&lt;b&gt;Press") && !page.contains("<b>Press") && !page.contains("<script")
    );
}

#[test]
fn a_writers_error_keeps_its_kind() {
    struct Closed;
    impl Write for Closed {
        fn write(&mut self, _: &[u8]) -> io::Result<usize> {
            Err(io::ErrorKind::BrokenPipe.into())
        }
        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }
    let mut stops = Stops::line();
    (1..9000).for_each(|at| stops.add(at.into(), 1.into(), None).unwrap());
    let problem = Problem::from(stops);
    let plan = problem.plan(1.into(), 0.into()).unwrap();
    for format in [Format::Text, Format::Json, Format::Csv, Format::Svg, Format::Html] {
        assert_eq!(
            plan.report().write(format, Closed).unwrap_err().kind(),
            io::ErrorKind::BrokenPipe
        );
    }
}

#[test]
fn a_split_order_names_its_other_trips_and_a_trip_its_turning_point() {
    let mut stops = Stops::line();
    stops.add(2.into(), 1.into(), Some("Mill")).unwrap();
    stops.add(5.into(), 9.into(), Some("Pass Hut")).unwrap();
    let (problem, mut sheet) = (Problem::from(stops), Vec::new());
    let plan = problem.plan(4.into(), 0.into()).unwrap();
    plan.report().title("Monday").write(Format::Text, &mut sheet).unwrap();
    let expected = "Monday
Total 30 in 3 trips
Line, depot at 0, capacity 4

Trips 1-2: to Pass Hut and back (forward, 2 times, load 4, distance 10 each)
  Pass Hut  drop 4 of 9  at 5  rest on trip 3

Trip 3: to Pass Hut and back (forward, load 2, distance 10)
  Mill      drop 1       at 2
  Pass Hut  drop 1 of 9  at 5  rest on trips 1-2
";
    assert_eq!(String::from_utf8(sheet).unwrap(), expected);
}

#[test]
fn no_piece_of_a_name_is_a_formula_when_csv_is_split_at_semicolons() {
    for (name, cell) in [
        ("b; =1+1;", "\"b;' =1+1;\""),
        ("a;\"@x", "\"a;'\"\"@x\""),
        ("a;b", "\"a;b\""),
        (" -1", "' -1"),
    ] {
        assert_eq!(ringroute::report::csv::csv_cell(name), cell);
    }
}
