//! Lines of text in which each run has a role, and how wide they are.

use crate::message::{Emphasis, Prose};
use crate::syntax::Printed;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Role {
    /// Terms, in the monospaced font.
    Code,
    Selected,
    /// Punctuation that is no part of a term, such as `?-`.
    Muted,
    Clause,
    /// Words, in the page's font.
    Word,
    /// What a step changes, or where two terms differ.
    Marked,
    /// A count of what is folded.
    Folded,
    /// A literal that the user may select, with its index.
    Option(usize),
}

impl Role {
    pub fn name(self) -> &'static str {
        match self {
            Role::Code => "code",
            Role::Selected => "selected",
            Role::Muted => "muted",
            Role::Clause => "clause",
            Role::Word => "word",
            Role::Marked => "marked",
            Role::Folded => "folded",
            Role::Option(_) => "option",
        }
    }
}

#[derive(Clone, PartialEq, Default, Debug)]
pub struct Line(pub Vec<(Role, String)>);

/// The advance of a monospaced character, in ems. It is also enough for the average letter of a word.
pub const ADVANCE: f32 = 0.6;

impl Line {
    pub fn of(role: Role, text: impl Into<String>) -> Self {
        Self(vec![(role, text.into())])
    }

    pub fn of_prose(prose: &Prose) -> Self {
        let role = |emphasis| if emphasis == Emphasis::Code { Role::Code } else { Role::Word };
        Self(prose.runs().into_iter().map(|(emphasis, text)| (role(emphasis), text.to_owned())).collect())
    }

    pub fn marked(printed: &Printed) -> Self {
        let text = &printed.text;
        let marked = printed.marked.clone().unwrap_or(0..0);
        let mut line = Self::default();
        line.push(Role::Code, &text[..marked.start]);
        line.push(Role::Marked, &text[marked.clone()]);
        line.push(Role::Code, &text[marked.end..]);
        line
    }

    pub fn push(&mut self, role: Role, text: &str) {
        match self.0.last_mut() {
            Some((last, run)) if *last == role && role != Role::Selected => run.push_str(text),
            _ if text.is_empty() => {}
            _ => self.0.push((role, text.to_owned())),
        }
    }

    pub fn append(&mut self, other: &Line) {
        other.0.iter().for_each(|(role, text)| self.push(*role, text));
    }

    pub fn columns(&self) -> usize {
        self.0.iter().map(|(_, text)| text.width()).sum()
    }

    pub fn width(&self, font_size: f32) -> f32 {
        let counts = || self.0.iter().filter(|(role, _)| *role == Role::Folded).map(|(_, text)| text);
        let columns = self.columns() - counts().map(|text| text.width()).sum::<usize>();
        columns as f32 * font_size * ADVANCE + counts().map(|text| count_ems(text)).sum::<f32>() * font_size
    }

    pub fn text(&self) -> String {
        self.0.iter().map(|(_, text)| text.as_str()).collect()
    }

    /// Pieces that a sentence may be wrapped between. A term stays whole.
    pub fn words(&self) -> impl Iterator<Item = Line> {
        self.0.iter().flat_map(|(role, text)| {
            text.split_inclusive(move |c| c == ' ' && *role == Role::Word).map(|word| Line::of(*role, word))
        })
    }

    /// Pieces that a term may be wrapped between.
    pub fn between_commas(&self) -> impl Iterator<Item = Line> {
        self.0.iter().flat_map(|(role, text)| text.split_inclusive(',').map(|piece| Line::of(*role, piece)))
    }

    fn trim_end(&mut self) {
        if let Some((_, text)) = self.0.last_mut() {
            text.truncate(text.trim_end().len());
        }
    }
}

/// A count is mostly small letters and spaces, and its outline fits it closely. An em is for the outline's round ends.
fn count_ems(text: &str) -> f32 {
    let advance = |c: char| match c {
        ' ' | ',' | '.' | 'i' | 'l' | 'j' => 0.29,
        'f' | 'r' | 't' => 0.39,
        'm' | 'w' => 0.88,
        c => c.width().unwrap_or(0) as f32 * 0.61,
    };
    text.chars().map(advance).sum::<f32>() + 1.0
}

/// Fills lines with pieces, breaking only between them.
pub fn wrap(pieces: impl IntoIterator<Item = Line>, columns: usize) -> Vec<Line> {
    // A piece this short, such as a clause number or a cut, is not worth a line of its own.
    const SHORT: usize = 4;
    let mut lines: Vec<Line> = Vec::new();
    for piece in pieces {
        match lines.last_mut() {
            Some(line)
                if line.columns() + piece.columns() <= columns
                    || line.columns().min(piece.columns()) <= SHORT && line.columns() < 2 * columns =>
            {
                line.append(&piece);
            }
            _ => lines.push(piece),
        }
    }
    lines.iter_mut().for_each(Line::trim_end);
    lines
}

pub fn widest(lines: &[Line], font_size: f32) -> f32 {
    lines.iter().map(|line| line.width(font_size)).fold(0.0, f32::max)
}

/// The lines as one.
pub fn joined(lines: &[Line]) -> Line {
    let mut whole = Line::default();
    for line in lines {
        if let Some(&(role, _)) = whole.0.last() {
            whole.push(if role == Role::Selected { Role::Code } else { role }, " ");
        }
        whole.append(line);
    }
    whole
}
