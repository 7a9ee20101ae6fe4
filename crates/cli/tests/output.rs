//! `-o` never loses what a file held, whatever the path stands for.
#![cfg(target_os = "linux")]

mod support;

use support::Shell;

const PLAN: &str = "ringroute plan examples/sample.txt --format csv";

#[test]
fn a_link_to_an_open_file_adds_to_it() {
    let shell = Shell::new();
    let plan = shell.ok(PLAN);
    for (descriptor, redirect) in [(1, ">>log"), (2, "2>>log"), (5, "5>>log")] {
        shell.write("log", "before\n");
        shell.ok(&format!(
            "ln -sf /proc/self/fd/{descriptor} own; {PLAN} -o own {redirect}; test -L own"
        ));
        assert_eq!(shell.read("log"), format!("before\n{plan}"));
    }
    shell.ok(&format!("ln -sf /proc/self/fd/1 own; (echo a; {PLAN} -o own; echo b) >log"));
    assert_eq!(shell.read("log"), format!("a\n{plan}b\n"));
}

#[test]
fn a_link_stays_and_its_target_is_written_even_if_it_is_new() {
    let shell = Shell::new();
    shell.ok("mkdir d; echo old >d/old; ln -s old d/to-old; ln -s new d/to-new; ln -s loop loop");
    for name in ["old", "new"] {
        shell.ok(&format!("{PLAN} -o d/to-{name} && test -L d/to-{name} && ! test -x d/{name}"));
        assert_eq!(shell.read(&format!("d/{name}")), shell.ok(PLAN));
    }
    shell.refuses(&format!("{PLAN} -o loop"), &["circle"]);
}

#[test]
fn a_folder_or_a_file_that_may_not_be_written_is_refused() {
    let shell = Shell::new();
    for path in ["newdir/", "newdir/.", "examples"] {
        shell.refuses(&format!("{PLAN} -o {path}"), &["directory"]);
    }
    shell.ok("! test -e newdir && echo old >locked && chmod 444 locked");
    shell.refuses(&format!("{PLAN} -o locked"), &["read-only"]);
    // Only root can make a file that belongs to somebody else.
    if shell.ok("id -u") == "0\n" {
        shell.ok("chmod 644 locked; chmod 777 .; cp \"$(command -v ringroute)\" .");
        let other = "setpriv --reuid 65534 --regid 65534 --clear-groups";
        shell.refuses(&format!("{other} ./{PLAN} -o locked"), &["read-only"]);
    }
    assert_eq!(shell.read("locked"), "old\n");
}

#[test]
fn the_input_is_never_overwritten_under_any_name() {
    let shell = Shell::new();
    shell.ok("cp examples/sample.txt in && ln in hard && ln -s in soft");
    for line in ["in -o in", "in -o ./hard", "in -o soft", "-o in < in"] {
        shell.refuses(&format!("ringroute plan {line}"), &["this is the input"]);
    }
    assert_eq!(shell.read("in"), shell.read("examples/sample.txt"));
}
