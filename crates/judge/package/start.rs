pub fn delivery(n: usize, k: usize, l: i64, p: &[i64]) -> i64 {
    0
}
