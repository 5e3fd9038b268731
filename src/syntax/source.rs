//! Places in a text.

use std::ops::Range;

/// A range of bytes.
#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    /// The empty span where this one ends.
    pub fn after(self) -> Span {
        Span { start: self.end, end: self.end }
    }

    pub fn of(self, text: &str) -> &str {
        text.get(self.range()).unwrap_or_default()
    }
}

/// Finds the line and column of a byte offset.
pub struct Lines<'a> {
    text: &'a str,
    starts: Vec<u32>,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        let after_breaks = text.match_indices('\n').map(|(at, _)| at as u32 + 1);
        Self { text, starts: std::iter::once(0).chain(after_breaks).collect() }
    }

    /// Counted from 1.
    pub fn line(&self, offset: u32) -> usize {
        self.starts.partition_point(|&start| start <= offset)
    }

    /// In characters, counted from 1.
    pub fn column(&self, offset: u32) -> usize {
        Span { start: self.starts[self.line(offset) - 1], end: offset }.of(self.text).chars().count() + 1
    }
}

/// Turns byte offsets into the offsets that a browser counts in.
pub struct Utf16 {
    /// After each character that is not ASCII: the byte offset, and how many more bytes than units lie before it.
    surplus: Vec<(u32, u32)>,
}

impl Utf16 {
    pub fn new(text: &str) -> Self {
        let mut total = 0;
        let wide = text.char_indices().filter(|(_, c)| !c.is_ascii());
        let entry = |(at, c): (usize, char)| {
            total += (c.len_utf8() - c.len_utf16()) as u32;
            ((at + c.len_utf8()) as u32, total)
        };
        Self { surplus: wide.map(entry).collect() }
    }

    pub fn span(&self, span: Span) -> [u32; 2] {
        [span.start, span.end].map(|offset| {
            let passed = self.surplus.partition_point(|&(end, _)| end <= offset);
            offset - passed.checked_sub(1).map_or(0, |last| self.surplus[last].1)
        })
    }
}
