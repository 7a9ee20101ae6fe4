//! A segment tree: it adds to all numbers from an index on, and finds the least before or after an
//! index, each in O(log n).

use crate::memory::{self, Fallible};

/// The list is the running sum of the changes at the leaves. Node n has children 2n and 2n + 1.
pub struct SegmentTree {
    nodes: Vec<Node>,
    leaves: usize,
}

/// The sum of the changes under a node, and the least running sum among them.
#[derive(Clone, Copy, Default)]
struct Node {
    sum: i64,
    least: i64,
}

/// The least number in a part of the list, and the last node in which it occurs.
#[derive(Clone, Copy)]
pub struct Least {
    pub value: i64,
    node: usize,
}

impl SegmentTree {
    /// At least `len` zeros, and one more.
    pub fn new(len: usize) -> Fallible<Self> {
        let leaves = (len + 1).next_power_of_two();
        Ok(Self { nodes: memory::collect((0..2 * leaves).map(|_| Node::default()))?, leaves })
    }

    /// Adds `by` to every number from `index` on.
    #[inline]
    pub fn raise(&mut self, index: usize, by: i64) {
        let mut at = self.leaves + index;
        let sum = self.nodes[at].sum + by;
        // The node in hand stays in registers, so that no level waits for the store of the last.
        let mut node = Node { sum, least: sum };
        while at > 1 {
            self.nodes[at] = node;
            let sibling = self.nodes[at ^ 1];
            let (left, right) =
                std::hint::select_unpredictable(at & 1 == 0, (node, sibling), (sibling, node));
            node =
                Node { sum: left.sum + right.sum, least: left.least.min(left.sum + right.least) };
            at /= 2;
        }
    }

    /// The number at `index`, and the least of those before it and of those after it.
    #[inline]
    pub fn around(&self, index: usize) -> (i64, [Option<Least>; 2]) {
        let leaf = self.leaves + index;
        // The numbers before are taken relative to the sum up to the leaf, which is known last.
        let (mut before, mut after) = (0, self.nodes[leaf].sum);
        let mut least = [Least { value: i64::MAX, node: 0 }; 2];
        for at in (0..self.leaves.ilog2()).map(|level| leaf >> level) {
            let (node, sibling) = (at ^ 1, self.nodes[at ^ 1]);
            if node < at {
                before += sibling.sum;
                if sibling.least - before < least[0].value {
                    least[0] = Least { value: sibling.least - before, node };
                }
            } else {
                if after + sibling.least <= least[1].value {
                    least[1] = Least { value: after + sibling.least, node };
                }
                after += sibling.sum;
            }
        }
        let shifted =
            |least: Least| (least.node > 0).then(|| Least { value: least.value + before, ..least });
        (before + self.nodes[leaf].sum, least.map(shifted))
    }

    /// The last index at which `least` occurs.
    pub fn index_of(&self, least: Least) -> usize {
        let mut at = least.node;
        while at < self.leaves {
            let (left, right) = (self.nodes[2 * at], self.nodes[2 * at + 1]);
            at = 2 * at + usize::from(left.sum + right.least <= left.least);
        }
        at - self.leaves
    }
}
