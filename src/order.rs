//! Stable sorting that is compiled once.
//!
//! The standard library's sorts are compiled anew for every use, at 5 to 10 kB each, and so is the one
//! inside `collect` for a B-tree. They came to an eighth of the page's download.

use std::cmp::Ordering;
use std::vec::IntoIter;

/// The indices below `len`, in the order of their items.
#[inline(never)]
fn ranking(len: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..len).collect();
    indices.sort_by(|&left, &right| compare(left, right));
    indices
}

/// Walks each cycle of the permutation once.
#[inline(never)]
fn permute(mut ranking: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..ranking.len() {
        let mut place = start;
        while ranking[place] != start {
            let source = std::mem::replace(&mut ranking[place], place);
            swap(place, source);
            place = source;
        }
        ranking[place] = place;
    }
}

pub trait Order<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Each key is computed once.
    fn order_by_key<Key: Ord>(&mut self, key: impl FnMut(&T) -> Key);
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        permute(ranking(self.len(), &|left, right| compare(&self[left], &self[right])), &mut |a, b| self.swap(a, b));
    }

    fn order_by_key<Key: Ord>(&mut self, key: impl FnMut(&T) -> Key) {
        let keys: Vec<Key> = self.iter().map(key).collect();
        permute(ranking(keys.len(), &|left, right| keys[left].cmp(&keys[right])), &mut |a, b| self.swap(a, b));
    }
}

pub trait Ordered: Iterator + Sized {
    fn ordered(self) -> IntoIter<Self::Item>
    where
        Self::Item: Ord,
    {
        let mut items: Vec<Self::Item> = self.collect();
        items.order_by(Ord::cmp);
        items.into_iter()
    }

    fn ordered_by_key<Key: Ord>(self, key: impl FnMut(&Self::Item) -> Key) -> IntoIter<Self::Item> {
        let mut items: Vec<Self::Item> = self.collect();
        items.order_by_key(key);
        items.into_iter()
    }

    /// Each item once, where it first occurs. For few different items, which need no hash table.
    fn distinct(self) -> IntoIter<Self::Item>
    where
        Self::Item: PartialEq,
    {
        let mut items = Vec::new();
        for item in self {
            if !items.contains(&item) {
                items.push(item);
            }
        }
        items.into_iter()
    }

    /// `collect` for a B-tree.
    fn gather<Tree: Default + Extend<Self::Item>>(self) -> Tree {
        let mut tree = Tree::default();
        tree.extend(self);
        tree
    }
}

impl<I: Iterator> Ordered for I {}

#[test]
fn it_agrees_with_the_standard_stable_sort() {
    let mut random = crate::algebra::Random::new(0);
    for len in 0..60 {
        let mut items: Vec<(u64, usize)> = (0..len).map(|index| (random.below(9), index)).collect();
        let ordered: Vec<_> = items.iter().copied().ordered_by_key(|item| item.0).collect();
        items.sort_by_key(|item| item.0);
        assert_eq!(ordered, items);
    }
}
