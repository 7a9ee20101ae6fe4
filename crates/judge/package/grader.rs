// Reads a test from standard input, calls delivery, and prints its result.
use std::io::Read;

// Included in this way, delivery need not be public.
mod boxes {
    include!("boxes.rs");

    pub const DELIVERY: fn(usize, usize, i64, &[i64]) -> i64 = delivery;
}

fn main() {
    let mut input = Vec::new();
    std::io::stdin().read_to_end(&mut input).expect("the input cannot be read");
    let words = input.split(|byte| !byte.is_ascii_digit()).filter(|word| !word.is_empty());
    let number = |word: &[u8]| word.iter().fold(0, |sum, digit| 10 * sum + i64::from(digit - b'0'));
    let numbers: Vec<i64> = words.map(number).collect();
    let (count, capacity) = (numbers[0] as usize, numbers[1] as usize);
    println!("{}", boxes::DELIVERY(count, capacity, numbers[2], &numbers[3..]));
}
