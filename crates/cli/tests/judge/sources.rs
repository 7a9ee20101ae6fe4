//! Sources as people keep them. Each solves subtask 1, where K = 1.

use crate::support::Shell;
use crate::{can_build, judge};

const C_FUNCTION: &str = "long long delivery(int N, int K, int L, int *p) {
    long long sum = 0;
    while (N--) sum += 2 * (2 * p[N] < L ? p[N] : L - p[N]);
    return sum;
}\n";
const C_MAIN: &str = "#include <stdio.h>
int main() {
    static int N, K, L, p[1000];
    OPEN
    scanf(\"%d %d %d\", &N, &K, &L);
    for (int i = 0; i < N; i++) scanf(\"%d\", p + i);
    printf(\"%lld \\r\\n\", delivery(N, K, L, p));
}\n";
const PASCAL_FUNCTION: &str = "function delivery(N, K, L: longint; p: array of longint): int64;
var i: longint; sum: int64;
begin
  sum := 0;
  for i := 0 to N - 1 do
    if 2 * p[i] < L then sum := sum + 2 * p[i] else sum := sum + 2 * (L - p[i]);
  delivery := sum;
end;\n";

fn accepts(name: &str, source: impl AsRef<[u8]>) {
    if can_build(name) {
        let shell = Shell::new();
        let report = judge(shell.write(name, source), &format!("'./{name}' --subtask 1"));
        assert_eq!(report["score"], 10, "{name}: {report:#}");
        assert_eq!(report["warnings"].as_array().unwrap().len(), 0, "{name}: {report:#}");
    }
}

#[test]
#[ignore = "judges eight sources, each with the sanitizers too"]
fn c_with_any_kind_of_main() {
    let main = C_MAIN.replace("OPEN", "");
    let files = "freopen(\"boxes.in\", \"r\", stdin); freopen(\"boxes.out\", \"w\", stdout);";
    let flags = "#if !defined(EVAL) || !defined(ONLINE_JUDGE)\n#error\n#endif\n";
    for (name, rest) in [
        ("my best try.cpp", main.clone()),
        ("files.c", C_MAIN.replace("OPEN", files)),
        (
            "other files.c",
            C_MAIN.replace(
                "OPEN",
                &files.replace("boxes.in", "input.txt").replace("boxes.out", "output.txt"),
            ),
        ),
        ("includes.cpp", "#include \"grader.h\"\n#include \"grader.cpp\"\n".into()),
        ("names.c", "int read, number, at, buffer[9];".into()),
        ("commented.cpp", format!("/*{main}*/")),
        ("-empty.cc", "int main() {}".into()),
        ("local.c", format!("{flags}#ifdef LOCAL\n{main}#endif")),
    ] {
        accepts(name, format!("{C_FUNCTION}{rest}"));
    }
}

#[test]
fn a_source_as_windows_saves_it() {
    let text = format!("\u{feff}// Коробки\n{C_FUNCTION}").replace('\n', "\r\n");
    accepts("BOXES.CPP", &text);
    accepts("wide.c", text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
}

#[test]
fn pascal_as_a_function_or_a_program() {
    accepts("bare.pas", PASCAL_FUNCTION);
    accepts("empty main.pas", format!("program boxes;\n{PASCAL_FUNCTION}begin\nend."));
    let main = "var N, K, L, i: longint; p: array[0..999] of longint;
        begin read(N, K, L); for i := 0 to N - 1 do read(p[i]); writeln(delivery(N, K, L, p)) end.";
    accepts("whole.pas", format!("{PASCAL_FUNCTION}{main}"));
    let trial = "begin if true then begin writeln(delivery(1, 1, 8, [2])) end end.";
    accepts("trial.pas", format!("{PASCAL_FUNCTION}{trial}"));
}

#[test]
#[ignore = "starts Java for each test"]
fn java_in_a_class_of_any_name() {
    let function = "// public class Wrong
        public class Mine { long delivery(int N, int K, int L, int[] p) {
            long sum = 0;
            for (int at : p) sum += 2 * Math.min(at, L - at);
            return sum;
        } public static void main(String[] none) {} }";
    accepts("second try.java", function);
    let program = "class Main { public static void main(String[] none) throws Exception {
        String[] words = new String(System.in.readAllBytes()).split(\"\\\\s\");
        long length = Long.parseLong(words[2]), sum = 0;
        for (int i = 3; i < words.length; i++)
            sum += 2 * Math.min(Long.parseLong(words[i]), length - Long.parseLong(words[i]));
        System.out.println(sum);
    } }";
    accepts("whole.java", program);
}

#[test]
fn rust_as_a_function_or_a_program() {
    let function = "fn delivery(_: i32, _: i32, l: i32, p: Vec<i32>) -> i64 {
        p.iter().map(|&at| 2 * at.min(l - at) as i64).sum()
    }\n";
    accepts("empty main.rs", format!("{function}fn main() {{}}"));
    let main = "fn main() {
        let text = std::io::read_to_string(std::io::stdin()).unwrap();
        let all: Vec<i32> = text.split_whitespace().map(|word| word.parse().unwrap()).collect();
        println!(\"{}\", delivery(0, 0, all[2], all[3..].to_vec()));
    }";
    accepts("whole.rs", format!("{function}{main}"));
    if can_build("a.rs") {
        let shell = Shell::new();
        let report = judge(
            shell.write("a.rs", format!("#![allow(unused)]\n{function}")),
            "a.rs --subtask 1",
        );
        assert!(report["score"] == 10 && report["warnings"][0].as_str().unwrap().contains("CMS"));
    }
}

#[test]
fn python_as_a_function_or_a_program() {
    let function = "calls = []
def delivery(N, K, L, p):
    calls.append(N)
    return len(calls) * sum(2 * min(at, L - at) for at in p)\n";
    accepts("function.py", format!("{function}print('loaded')\n"));
    accepts(
        "array.py",
        format!(
            "{function}if __name__ == '__main__':\n print(delivery(*map(int, input().split()), map(int, input().split())))"
        ),
    );
}

#[test]
fn a_compile_error_scores_nothing_and_quotes_the_compiler() {
    for (name, source, words) in [
        ("a.cpp", "long long delivery() { return oops; }", "a.cpp:1:31: error"),
        ("a.c", "int other;", "neither a main program nor"),
        ("a.pas", "begin oops end.", "a.pas(1,7)"),
        ("a.java", "class boxes { oops }", "a.java:1: error"),
        ("a.rs", "fn main() { oops }", "a.rs:1:13"),
        ("a.py", "def oops", "\"a.py\", line 1"),
    ] {
        if can_build(name) {
            let report = judge(Shell::new().write(name, source), name);
            assert_eq!(report["score"], 0);
            assert_eq!(report["subtasks"][5]["verdict"], "compile error");
            assert!(report["compiler_message"].as_str().unwrap().contains(words), "{report:#}");
        }
    }
}

#[test]
fn what_is_missing_is_our_error() {
    let shell = Shell::new();
    let bare = "ours=$(command -v ringroute); PATH=/nowhere $ours judge examples/solutions";
    shell.refuses(&format!("{bare}/right.pas"), &["fpc", "apt install fp-compiler"]);
    shell.refuses(&format!("{bare}/right.cpp"), &["apt install g++"]);
    shell.refuses("ringroute judge none.cpp", &["none.cpp", "No such file"]);
    shell.refuses("ringroute judge -- ./none", &["cannot run ./none"]);
    shell.write("a.rb", "puts 1").refuses("ringroute judge a.rb", &["judge -- ruby"]);
    assert_eq!(shell.ok("ls -A tmp"), "");
}
