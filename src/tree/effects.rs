//! Output and changes to the database, each with its step, so that they rewind with the steps.

use super::ClauseId;

#[derive(Default)]
pub struct Effects {
    output: String,
    /// The length of the output as of each step that wrote.
    written: Vec<(u32, u32)>,
    /// In order.
    pub changes: Vec<Change>,
}

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Change {
    pub step: usize,
    pub clause: ClauseId,
    /// It was asserted, not retracted.
    pub is_added: bool,
}

impl Effects {
    pub fn output(&self) -> &str {
        &self.output
    }

    pub fn write(&mut self, step: usize, text: &str) {
        self.output.push_str(text);
        self.written.pop_if(|(last, _)| *last as usize == step);
        self.written.push((step as u32, self.output.len() as u32));
    }

    pub fn output_by(&self, step: usize) -> &str {
        let count = self.written.partition_point(|&(at, _)| at as usize <= step);
        &self.output[..self.written[..count].last().map_or(0, |&(_, length)| length as usize)]
    }

    pub fn changes_by(&self, step: usize) -> &[Change] {
        &self.changes[..self.changes.partition_point(|change| change.step <= step)]
    }
}
