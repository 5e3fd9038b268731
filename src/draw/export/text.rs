//! A figure as indented text.

use super::listing::Listing;
use crate::draw::figure::{Item, Stage};
use crate::draw::line::joined;
use crate::draw::{Figure, Role};

/// Levels of indentation that are written out. Without a bound, the text of a deep tree would be quadratic.
const MOST_LEVELS: usize = 40;

/// `figure` gives only the shape. `written` gives an item its text, once there is room for it.
pub fn write(figure: &Figure, step: u32, mut written: impl FnMut(usize) -> Item) -> Listing {
    let is_drawn = |index: &usize| figure.items[*index].stage(step) >= Stage::Undecided;
    let below = figure.below();
    let mut out = Listing::default();
    let mut margin = Vec::new();
    // An item, how much of the margin it keeps, its own mark, and what it adds to the margin of those under it.
    let mut pending: Vec<_> = (0..figure.items.len().min(1)).map(|root| (root, 0, "", "")).collect();
    while let Some((index, kept, mark, addition)) = pending.pop() {
        let item = Item { appears: figure.items[index].appears, ..written(index) };
        margin.truncate(kept);
        let indent = match margin.len().saturating_sub(MOST_LEVELS) {
            0 => margin.concat(),
            left_out => format!("[{left_out}] {}", margin[left_out..].concat()),
        };
        let title = item.frame.as_ref().map(|frame| format!("({})", frame.title(step).text()));
        let mut lines = title.into_iter().chain([row(&item, step)]);
        if lines.try_for_each(|line| out.push(&format!("{indent}{mark}{line}"))).is_break() {
            break;
        }
        margin.extend((!addition.is_empty()).then_some(addition));
        let drawn: Vec<_> = below[index].iter().copied().filter(is_drawn).collect();
        let children = drawn.iter().filter(|&&child| figure.items[child].frame.is_none()).count();
        for (from_last, &child) in drawn.iter().rev().enumerate() {
            let (mark, addition) = match (figure.items[child].frame.is_some(), children, from_last) {
                (true, 0, _) => ("   ┊ ", "   ┊ "),
                (true, ..) => ("│  ┊ ", "│  ┊ "),
                (false, 1, _) => ("↓ ", ""),
                (false, _, 0) => ("└─ ", "   "),
                (false, ..) => ("├─ ", "│  "),
            };
            pending.push((child, margin.len(), mark, addition));
        }
    }
    out
}

/// The selected literal is marked only where it is not the first.
fn row(item: &Item, step: u32) -> String {
    let mut goal = String::new();
    let mut is_first = true;
    for (role, text) in joined(&item.text).0 {
        let is_punctuation = role == Role::Muted || text == "¬";
        goal += &if role == Role::Selected && !is_first { format!("«{text}»") } else { text };
        is_first &= is_punctuation;
    }
    let caption = if item.stage(step) == Stage::Decided { joined(&item.caption).text() } else { String::new() };
    let parts = [joined(&item.label).text(), goal, caption];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("  ")
}
