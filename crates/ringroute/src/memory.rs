//! Lists that grow with the input, and report a lack of memory in place of aborting.

pub(crate) type Fallible<T = ()> = Result<T, std::collections::TryReserveError>;

#[inline(always)]
pub(crate) fn push<T>(list: &mut Vec<T>, item: T) -> Fallible {
    if list.len() == list.capacity() {
        list.try_reserve(1)?;
    }
    list.push(item);
    Ok(())
}

pub(crate) fn collect<T>(items: impl ExactSizeIterator<Item = T>) -> Fallible<Vec<T>> {
    let mut list = Vec::new();
    list.try_reserve_exact(items.len())?;
    list.extend(items);
    Ok(list)
}
