//! Takes the fuzzer's bytes as changes to a good file, which they could never make by themselves.

/// Each change is a place, how many bytes go, how many come, and those bytes. They may instead be a
/// copy of the file's own bytes, which repeats its tags and records.
pub fn apply(mut changes: &[u8], file: &mut Vec<u8>) {
    while let [high, low, removed, added, rest @ ..] = changes {
        let at = usize::from(u16::from_be_bytes([*high, *low])) % (file.len() + 1);
        let end = file.len().min(at + usize::from(removed & 31));
        let (new, rest) = match rest {
            [from, rest @ ..] if removed & 128 != 0 => {
                let start = usize::from(*from) * file.len() / 256;
                (file[start..].iter().take(usize::from(*added)).copied().collect(), rest)
            }
            _ => {
                let (new, rest) = rest.split_at(rest.len().min(usize::from(added & 31)));
                (new.to_vec(), rest)
            }
        };
        file.splice(at..end, new);
        changes = rest;
    }
}
