//! An array whose copies share what they have in common.

use std::rc::Rc;

const PAGE: usize = 512;

/// It has no end: an item that was never set is blank. Until it is [shared](Self::share), it is a plain vector.
#[derive(Clone)]
pub struct Paged<T> {
    /// The first items. A page is copied when it is written to, if another array holds it too.
    pages: Vec<Rc<[T]>>,
    /// The index at which `own` starts.
    first_own: usize,
    own: Vec<T>,
    blank: T,
    copied_pages: usize,
}

impl<T: Copy> Paged<T> {
    pub fn new(blank: T) -> Self {
        Self { pages: Vec::new(), first_own: 0, own: Vec::new(), blank, copied_pages: 0 }
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> T {
        match self.own.get(index.wrapping_sub(self.first_own)) {
            Some(&item) => item,
            None if index >= self.first_own => self.blank,
            None => self.pages[index / PAGE][index % PAGE],
        }
    }

    #[inline(always)]
    pub fn set(&mut self, index: usize, item: T) {
        match self.own.get_mut(index.wrapping_sub(self.first_own)) {
            Some(place) => *place = item,
            None => self.set_elsewhere(index, item),
        }
    }

    /// A copy, at the cost of a pointer for each page.
    pub fn share(&mut self) -> Self {
        let mut full = self.own.chunks_exact(PAGE);
        self.pages.extend(full.by_ref().map(Rc::from));
        self.own = full.remainder().to_vec();
        self.copied_pages += self.pages.len() - self.first_own / PAGE;
        self.first_own = self.pages.len() * PAGE;
        Self { copied_pages: 0, ..self.clone() }
    }

    /// A shared page counts for the array that made it.
    pub fn bytes(&self) -> usize {
        (self.own.capacity() + self.copied_pages * PAGE) * size_of::<T>() + size_of_val(&self.pages[..])
    }

    /// About what a new copy would take.
    pub fn bytes_of_a_copy(&self) -> usize {
        let length = self.first_own + self.own.len();
        length.min(PAGE) * size_of::<T>() + length / PAGE * size_of::<Rc<[T]>>()
    }

    #[inline(never)]
    fn set_elsewhere(&mut self, index: usize, item: T) {
        if let Some(page) = self.pages.get_mut(index / PAGE) {
            self.copied_pages += usize::from(Rc::get_mut(page).is_none());
            Rc::make_mut(page)[index % PAGE] = item;
        } else {
            self.own.resize(index - self.first_own + 64, self.blank);
            self.own[index - self.first_own] = item;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copies_start_alike_and_then_go_their_own_ways() {
        let mut first = Paged::new(usize::MAX);
        (0..3 * PAGE + 7).for_each(|index| first.set(index, index));
        let mut second = first.share();
        assert!(second.bytes() < PAGE * size_of::<usize>());
        for index in [0, PAGE, 3 * PAGE + 1, 9 * PAGE] {
            let before = first.get(index);
            assert_eq!(before, if index < 3 * PAGE + 7 { index } else { usize::MAX });
            assert_eq!(second.get(index), before);
            second.set(index, 1);
            first.set(index + 1, 2);
            assert_eq!((first.get(index), second.get(index)), (before, 1));
            assert_ne!(second.get(index + 1), 2);
        }
    }
}
