//! Solving task files from the command line.
#![cfg(unix)]

mod support;

use support::Shell;

#[test]
fn every_way_of_naming_the_input_prints_the_number_alone() {
    let shell = Shell::new();
    for line in [
        "ringroute solve F",
        "ringroute F",
        "ringroute < F",
        "ringroute solve - < F",
        "cat F | ringroute solve",
    ] {
        let ran = shell.run(&line.replace('F', "examples/sample.txt"));
        assert_eq!((ran.status, ran.out.as_str(), ran.err.as_str()), (0, "10\n", ""));
    }
}

#[test]
fn a_large_file_gives_one_total_on_every_path() {
    let shell = Shell::new();
    // The `seq` of macOS would write the last position as 1e+06.
    let positions: String = (1..=1_000_000).map(|position| format!("{position}\n")).collect();
    shell.write("big", format!("1000000 1 2000001\n{positions}"));
    for backend in ringroute::Backend::available().map(|backend| backend.name()) {
        for line in [
            "ringroute big",
            "ringroute big --threads 1",
            "ringroute big --threads 3",
            "cat big | ringroute",
        ] {
            assert_eq!(shell.ok(&format!("{line} --backend {backend}")), "1000001000000\n");
        }
    }
    assert_eq!(
        shell.ok("(echo title; cat big) > titled; (read title; ringroute) < titled"),
        "1000001000000\n"
    );
}

#[test]
fn positions_out_of_order_point_to_the_flag_that_accepts_them() {
    let shell = Shell::new();
    shell
        .write("in", "3 2 8\n5 1 2\n")
        .refuses("ringroute in", &["in: line 2: position 2 is 1", "--sort"]);
    assert_eq!(shell.ok("ringroute in --sort"), "10\n");
}

#[test]
fn what_cannot_be_read_is_named() {
    let shell = Shell::new();
    shell.refuses("ringroute solve nowhere.txt", &["nowhere.txt: no such file"]);
    shell.refuses("ringroute solve examples", &["examples: this is a directory"]);
    shell.refuses("ringroute solve /dev/zero", &["binary data"]);
    shell.refuses("ringroute solve --nonsense", &["--nonsense"]);
}

#[test]
fn the_man_pages_have_every_command_and_its_flags() {
    let shell = Shell::new();
    shell.ok("ringroute manual man");
    assert!(shell.read("man/ringroute.1").contains("export"));
    assert!(shell.read("man/ringroute-plan.1").contains("whole\\-orders"));
}
