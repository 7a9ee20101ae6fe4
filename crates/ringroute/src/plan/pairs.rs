//! The two sides of the road, the two kinds of goods, and a value for each.

use std::marker::PhantomData;
use std::ops::{Index, IndexMut};

/// A half of the ring, by the direction in which it lies from the depot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Side {
    Clockwise,
    Counterclockwise,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Goods {
    Drops,
    Pickups,
}

/// A type with just two values.
pub trait Pair: Copy + PartialEq {
    const BOTH: [Self; 2];

    #[inline(always)]
    fn other(self) -> Self {
        Self::BOTH[usize::from(self == Self::BOTH[0])]
    }
}

impl Pair for Side {
    const BOTH: [Self; 2] = [Self::Clockwise, Self::Counterclockwise];
}

impl Pair for Goods {
    const BOTH: [Self; 2] = [Self::Drops, Self::Pickups];
}

pub type PerSide<T> = Per<Side, T>;
pub type PerGoods<T> = Per<Goods, T>;

/// A `T` for each value of the pair `K`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Per<K, T>([T; 2], PhantomData<K>);

impl<K: Pair, T> Per<K, T> {
    #[inline(always)]
    pub fn from_fn(mut value: impl FnMut(K) -> T) -> Self {
        Self([value(K::BOTH[0]), value(K::BOTH[1])], PhantomData)
    }

    /// `value` for `key`, and the default for the other one.
    pub fn only(key: K, value: T) -> Self
    where
        T: Default,
    {
        let mut both = Self::default();
        both[key] = value;
        both
    }

    #[inline(always)]
    pub fn iter(&self) -> std::slice::Iter<'_, T> {
        self.0.iter()
    }
}

impl<K: Pair, T: Default> Default for Per<K, T> {
    #[inline(always)]
    fn default() -> Self {
        Self::from_fn(|_| T::default())
    }
}

impl<K: Pair, T> Index<K> for Per<K, T> {
    type Output = T;

    #[inline(always)]
    fn index(&self, key: K) -> &T {
        &self.0[usize::from(key == K::BOTH[1])]
    }
}

impl<K: Pair, T> IndexMut<K> for Per<K, T> {
    #[inline(always)]
    fn index_mut(&mut self, key: K) -> &mut T {
        &mut self.0[usize::from(key == K::BOTH[1])]
    }
}
