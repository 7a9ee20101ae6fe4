//! The solutions of a package: a right one, and wrong ones that differ from it in one place.

use crate::Subtask;

const RIGHT: &str = include_str!("../../package/right.cpp");

pub struct Solution {
    pub name: &'static str,
    fault: &'static str,
    /// A piece of the right solution, and what takes its place.
    change: (&'static str, &'static str),
    /// The subtasks that it passes. On the others it gives a wrong answer.
    passes: &'static [u8],
}

const WRONG: [Solution; 3] = [
    Solution {
        name: "never_lap",
        fault: "every trip turns back, though one lap can replace two trips",
        change: ("std::min(2 * reach, L)", "2 * reach"),
        passes: &[1],
    },
    Solution {
        name: "overflow",
        fault: "it returns the total in 32 bits",
        change: ("return best", "return (int)best"),
        passes: &[2],
    },
    Solution {
        name: "one_way_round",
        fault: "it serves every team clockwise",
        change: ("return best", "return before[N]"),
        passes: &[],
    },
];

/// The right solution, and the wrong ones that fail one of `subtasks`.
pub fn for_subtasks(subtasks: &[Subtask]) -> impl Iterator<Item = Solution> {
    let right =
        Solution { name: "right", fault: "", change: ("", ""), passes: &[1, 2, 3, 4, 5, 6] };
    let all: u32 = subtasks.iter().map(|subtask| subtask.points).sum();
    [right].into_iter().chain(WRONG.into_iter().filter(move |it| it.points(subtasks) < all))
}

impl Solution {
    pub fn is_right(&self) -> bool {
        self.fault.is_empty()
    }

    pub fn points(&self, subtasks: &[Subtask]) -> u32 {
        subtasks.iter().filter(|it| self.passes.contains(&it.number)).map(|it| it.points).sum()
    }

    /// Its first line says what it must get.
    pub fn source(&self, subtasks: &[Subtask]) -> String {
        let claim = format!("// Must get {} points", self.points(subtasks));
        if self.is_right() {
            return format!("{claim}.\n{RIGHT}");
        }
        let code = RIGHT.lines().skip_while(|line| line.starts_with("//"));
        let code = code.collect::<Vec<_>>().join("\n").replace(self.change.0, self.change.1);
        format!("{claim}, and else a wrong answer: {}.\n{code}\n", self.fault)
    }
}
