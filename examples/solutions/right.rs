// Must get 100 points, for subtasks 1 2 3 4 5 6.
fn delivery(n: usize, k: usize, l: i64, p: &[i64]) -> i64 {
    let (mut up, mut down) = (vec![0; n + 1], vec![0; n + 1]);
    for i in 1..=n {
        up[i] = up[i.saturating_sub(k)] + l.min(2 * p[i - 1]);
        down[i] = down[i.saturating_sub(k)] + l.min(2 * (l - p[n - i]));
    }
    (0..=n).map(|i| up[i] + down[n - i]).min().unwrap()
}
