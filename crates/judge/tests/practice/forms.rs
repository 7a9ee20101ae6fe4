//! Right programs as students write them. None may be refused or called wrong.

use ringroute_judge::practice::{CheckFile, check, check_file};
use ringroute_judge::{Entry, Language};

use crate::{example, file_for, run};

/// Each of these solutions keeps `best` in a global, so it is right only if that is fresh.
const C: &str = "long long up[1001], down[1001], best = 1000000000000000000LL;
int read, link, near;
long long least(long long a, long long b) { return a < b ? a : b; }
long long delivery(int N, int K, int L, POSITIONS) {
    int i;
    for (i = 1; i <= N; i++) {
        up[i] = up[i > K ? i - K : 0] + least(L, 2 * p[i - 1]);
        down[i] = down[i > K ? i - K : 0] + least(L, 2 * (L - p[N - i]));
    }
    for (i = 0; i <= N; i++) best = least(best, up[i] + down[N - i]);
    return best;
}\n";
const C_MAIN: &str = "main() {
    static int n, k, l, p[1000], i;
    OPEN
    scanf(\"%d %d %d\", &n, &k, &l);
    for (i = 0; i < n; i++) scanf(\"%d\", p + i);
    printf(\"%lld\\n\", delivery(n, k, l, p));
}\n";
const JAVA: &str = "static long best = Long.MAX_VALUE; // Коробки
public static long delivery(int N, int K, int L, int[] p) {
    long[] up = new long[N + 1], down = new long[N + 1];
    for (int i = 1; i <= N; i++) {
        up[i] = up[Math.max(0, i - K)] + Math.min(L, 2 * p[i - 1]);
        down[i] = down[Math.max(0, i - K)] + Math.min(L, 2 * (L - p[N - i]));
    }
    for (int i = 0; i <= N; i++) best = Math.min(best, up[i] + down[N - i]);
    return best;
}\n";
const PASCAL: &str = "var up, down: array[0..1000] of int64; best: int64 = 1000000000000000000;
function delivery(N, K, L: longint; p: array of longint): int64;
var i: longint;
begin
  for i := 1 to N do begin
    up[i] := up[Max(0, i - K)] + Min(L, 2 * p[i - 1]);
    down[i] := down[Max(0, i - K)] + Min(L, 2 * (L - p[N - i]));
  end;
  for i := 0 to N do best := Min(best, up[i] + down[N - i]);
  delivery := best;
end;\n";
const PYTHON: &str = "best = [10**18]
def delivery(N, K, L, p: list[int]):
    \"\"\"It's \\\"quoted\\\".\"\"\"
    up, down = [0], [0]
    for i in range(1, N + 1):
        up.append(up[max(0, i - K)] + min(L, 2 * p[i - 1]))
        down.append(down[max(0, i - K)] + min(L, 2 * (L - p[N - i])))
    best.extend(up[i] + down[N - i] for i in range(N + 1))
    return min(best)\n";

/// The first cases are enough to show that a form works.
#[track_caller]
fn is_right_with(file: &CheckFile, command: &str) {
    let output = run(file, &format!("({command}) | head -n 130"));
    let results = check(&output).unwrap_or_else(|why| panic!("{why}\n{output}"));
    assert!(output.contains(" case 100 ") && results.failure.is_none(), "{output}");
    assert_eq!(results.notes.len(), 1, "only that the output ends early: {:?}", results.notes);
}

#[track_caller]
fn is_right(language: &str, entry: Entry, source: &str) {
    if let Some(file) = file_for(language, source) {
        assert_eq!(file.entry, entry, "{source}");
        is_right_with(&file, file.command);
    }
}

/// The same, but nothing in it is called `delivery`.
#[track_caller]
fn is_a_right_program(language: &str, source: &str) {
    is_right(language, Entry::Program, &source.replace("delivery", "solve"));
}

#[test]
fn c_and_cpp_functions() {
    let (plain, main) = (C.replace("POSITIONS", "int p[]"), C_MAIN.replace("OPEN", ""));
    for language in ["c", "cpp"] {
        for source in [
            format!("#include \"boxes.h\"\n#include <stdio.h>\n{plain}{main}"),
            format!("#include <boxes.h>\n#include <stdio.h>\nint {main}{plain}"),
            format!("#include \"boxes.h\"\n#define int long long\n{plain}main() {{}}"),
            C.replace("POSITIONS) {", "const int *p) {\n#define int long long"),
            format!("typedef long long ll;\n{}", C.replace("POSITIONS", "ll *p")),
        ] {
            is_right(language, Entry::Function, &source);
        }
    }
    let head =
        "#define _GLIBCXX_DEBUG\n#include <vector>\n#include \"boxes.h\"\nusing namespace std;
        typedef vector<int> vi; int million = 1'000'000; char quote = '\\'';\n";
    for positions in ["vector<int> p", "const vector<long long> &p", "vi &p"] {
        is_right("cpp", Entry::Function, &format!("{head}{}", C.replace("POSITIONS", positions)));
    }
}

#[test]
fn c_and_cpp_programs() {
    let function = format!("#include <stdio.h>\n{}", C.replace("POSITIONS", "int *p"));
    let files = "freopen(\"BOXES.IN\", \"r\", stdin); freopen(\"output.txt\", \"w\", stdout);";
    let in_pieces = "\n#define TASK \"boxes\"\nfreopen(TASK \".inp\", \"r\", stdin);";
    for language in ["c", "cpp"] {
        for open in ["", files, in_pieces, "system(\"pause\");"] {
            is_a_right_program(language, &format!("{function}{}", C_MAIN.replace("OPEN", open)));
        }
    }
}

#[test]
fn an_old_standard_and_an_odd_name() {
    if let Some(file) = file_for("cpp", &example("right.cpp")) {
        is_right_with(&file, "g++ -std=c++98 check.cpp -o 'check (1)&' && './check (1)&'");
    }
}

#[test]
#[ignore = "starts Java for three sources"]
fn java_functions() {
    let imports = "package school.boxes;\nimport java.util.*;\n";
    is_right("java", Entry::Function, JAVA);
    is_right(
        "java",
        Entry::Function,
        &format!("{imports}class List {{}} public class Mine {{ {JAVA} }}"),
    );
    let nested = format!("public class Main {{ static class Inner {{ {JAVA} }} }}");
    if let Some(file) = file_for("java", &nested) {
        is_right_with(&file, "javac -encoding ascii --release 8 Main.java && java Main");
    }
}

#[test]
#[ignore = "starts Java for each case"]
fn a_java_program_with_a_thread_and_an_exit() {
    let main = "public static void main(String[] a) { new Thread(null, new Main(), \"\", 1 << 26).start(); }
        public void run() {
            Scanner in = new Scanner(System.in);
            int n = in.nextInt(), k = in.nextInt(), l = in.nextInt(), p[] = new int[n];
            for (int i = 0; i < n; i++) p[i] = in.nextInt();
            System.out.println(delivery(n, k, l, p));
            System.exit(0);
        }";
    let source =
        format!("import java.util.*; public class Main implements Runnable {{ {JAVA}{main} }}");
    is_a_right_program("java", &source);
    let quick = source
        .replace("System.in", "new java.io.FileInputStream(java.io.FileDescriptor.in)")
        .replace("System.out", "new PrintStream(new FileOutputStream(FileDescriptor.out))");
    is_a_right_program("java", &format!("import java.io.*; {quick}"));
}

#[test]
fn pascal_as_a_unit_a_function_or_a_program() {
    let head = "function delivery(N, K, L: longint; p: array of longint): int64;";
    let with_result = PASCAL.replace("delivery :=", "Result :=");
    let late_start = PASCAL.replace("= 1000000000000000000", "= 0");
    for source in [
        format!("uses math;\n{with_result}"),
        format!(
            "unit boxes; {{$mode delphi}} interface uses SysUtils; {head} implementation uses math; {with_result} end."
        ),
        format!(
            "UNIT boxes; INTERFACE {head} IMPLEMENTATION USES math; {late_start} initialization best := high(int64) end."
        ),
        format!(
            "program mine; uses math; {PASCAL} begin writeln(delivery(1, 1, 8, [2])); readln end."
        ),
    ] {
        is_right("pascal", Entry::Function, &source);
    }
    for open in [
        "",
        "assign(input, 'boxes.in'); reset(input); assign(output, 'boxes.out'); rewrite(output);",
    ] {
        let main = format!(
            "var n, k, l, i: longint; p: array[0..999] of longint;
            begin {open} readln(n, k, l); for i := 0 to n - 1 do read(p[i]); writeln(delivery(n, k, l, p)); close(output) end."
        );
        is_a_right_program("pascal", &format!("{{$R+,Q+}} uses math;\n{PASCAL}{main}"));
    }
}

#[test]
#[ignore = "starts Python for each case of four sources"]
fn python_with_or_without_its_input() {
    let read = "n, k, l = map(int, input().split())\np = list(map(int, input().split()))\n";
    let show = "print(delivery(n, k, l, p))\n";
    let main = format!("def main():\n    {}", format!("{read}{show}").replace('\n', "\n    "));
    is_right(
        "python",
        Entry::Function,
        &format!("{PYTHON}print(delivery(1, 1, 8, [0]))\n{read}{show}"),
    );
    is_right(
        "python",
        Entry::Function,
        &format!("import sys\ninput = sys.stdin.readline\n{PYTHON}{main}\nmain()"),
    );
    is_a_right_program("python", &format!("{PYTHON}{main}\nif __name__ == '__main__': main()"));
    is_a_right_program(
        "python",
        &format!("{PYTHON}n, k, l, *p = map(int, open(0).read().split())\n{show}"),
    );
}

#[test]
fn a_python_program_that_leaves_its_files_open() {
    let files = "source, target = open('boxes.in'), open('boxes.out', 'w')
n, k, l, *p = map(int, source.read().split())
print(delivery(n, k, l, p), file=target)";
    is_a_right_program("python", &format!("{PYTHON}{files}"));
}

#[test]
fn python_in_a_notebook_where_there_is_no_file_to_start() {
    if let Some(file) = file_for("python", PYTHON) {
        is_right_with(&file, "python3 -c \"$(cat check.py)\"");
    }
}

#[test]
fn a_rust_program() {
    let main = "fn main() -> std::io::Result<()> {
        let text = std::io::read_to_string(std::io::stdin())?;
        let all: Vec<i64> = text.split_whitespace().map(|it| it.parse().unwrap()).collect();
        Ok(println!(\"{}\", delivery(all[0] as usize, all[1] as usize, all[2], &all[3..])))
    }";
    is_a_right_program("rust", &format!("#![allow(unused)]\n{}{main}", example("right.rs")));
}

#[test]
fn what_cannot_be_adapted_gets_advice_and_what_a_contest_would_refuse_a_warning() {
    let made =
        |language, source| check_file(source, Language::named(language).unwrap(), Entry::Function);
    for (language, source, advice) in [
        ("cpp", "int solve() { return 0; }", "neither the function delivery nor a main"),
        ("cpp", "void delivery(int N, int K, int L, int *p) {}", "return the total"),
        ("python", "def Delivery(N, K, L, p): pass", "lower case"),
        ("python", "class A:\n def delivery(self, N, K, L, p): pass", "inside a class"),
        ("python", "def delivery(N, K, p): pass", "four parameters"),
        ("java", "long delivery(int N, int K, int L, List<Integer> p) {}", "plain array"),
        ("pascal", "function delivery(N, K, L: longint; p: Seats): int64;", "array of longint"),
    ] {
        assert!(made(language, source).is_err_and(|why| why.contains(advice)), "{source}");
    }
    for (language, source, warning) in [
        ("cpp", "int delivery(int N, int K, int L, vector<int> p) {}", "plain array"),
        ("cpp", "int Delivery(int N, int K, int L, int *p) {} int main() {}", "lower case"),
        ("c", "void main() {}", "int main"),
        ("python", "print(open(task + '.in').read())", "in one piece"),
    ] {
        assert!(made(language, source).unwrap().warning.unwrap().contains(warning), "{source}");
    }
    assert!(made("cpp", &example("right.cpp")).unwrap().warning.is_none());
}

#[test]
fn any_piece_of_a_source_gives_a_file_or_advice() {
    let unit = example("right.pas");
    for source in [&C.replace("POSITIONS", "int p[]"), C_MAIN, JAVA, PASCAL, PYTHON, &unit] {
        let cuts = Vec::from_iter(source.char_indices().map(|it| it.0).step_by(7));
        for name in Language::NAMES {
            for piece in cuts.iter().flat_map(|&cut| [&source[..cut], &source[cut..]]) {
                match check_file(piece, Language::named(name).unwrap(), Entry::Function) {
                    Ok(file) => assert!(file.text.contains("took"), "{piece}"),
                    Err(advice) => assert!(advice.contains("like this"), "{piece}"),
                }
            }
        }
    }
}
