//! Several solutions in one command.

use crate::can_build;
use crate::support::Shell;

#[test]
fn a_folder_gives_a_row_for_each_source_in_every_format() {
    if !can_build("a.c") || !can_build("a.cpp") {
        return;
    }
    let shell = Shell::new();
    shell.ok("mkdir -p c/ann c/.git; cd examples/solutions; cp right.c ../../c/ann; cp never-lap.cpp tables.h ../../c");
    shell
        .write("c/=broken.c", "oops")
        .write("c/blob.c", "\0")
        .write("c/grader.c", "")
        .write("c/.git/a.c", "");
    let ran = |flags: &str| shell.run(&format!("ringroute judge c --subtask 1,2 {flags}"));
    let table = ran("--format csv --save kept");
    assert_eq!(table.status, 1);
    assert_eq!(
        table.out,
        "file,subtask1,subtask2,score,failures\nc/=broken.c,0,0,0,compile error\nc/ann/right.c,10,10,20,\n\
         c/blob.c,0,0,0,compile error\nc/never-lap.cpp,10,0,10,wrong answer\n"
    );
    assert_eq!(shell.read("kept/4-never-lap.cpp/counterexample.in"), "2 2 3\n1 2\n");
    assert!(ran("").out.contains("c/never-lap.cpp  10   0     10  wrong answer\n"));
    let json: serde_json::Value = serde_json::from_str(&ran("--format json").out).unwrap();
    assert_eq!(json["solutions"][3]["counterexample"]["expected"], 3);
    shell.refuses("ringroute judge c none.cpp", &["none.cpp"]);
    shell.refuses("ringroute judge tmp", &["no source"]);
}
