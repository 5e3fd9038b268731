//! Wording messages from the Fluent files in `locales/`.

use super::{Arg, Message, msg};
use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use std::borrow::Cow;

/// Each language's tag and catalogue. The first is the default, and fills any gap in the others.
pub(super) const SOURCES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/catalogues.rs"));

// A catalogue marks `code` and *strong* text. Its marks are swapped for these noncharacters before arguments are
// put in, so a backquote or a star in a user's term stays what it is.
const CODE: char = '\u{FDD0}';
const STRONG: char = '\u{FDD1}';

#[derive(Clone, Copy, PartialEq, Eq, Default, Debug)]
pub struct Language(usize);

impl Language {
    /// Accepts a regional tag too: `es-AR` is Spanish.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_', '.']).next()?;
        Self::all().find(|language| language.tag().eq_ignore_ascii_case(primary))
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..SOURCES.len()).map(Self)
    }

    pub fn tag(self) -> &'static str {
        SOURCES[self.0].0
    }
}

pub struct Catalogue {
    language: Language,
    bundle: FluentBundle<FluentResource>,
}

impl PartialEq for Catalogue {
    fn eq(&self, other: &Self) -> bool {
        self.language == other.language
    }
}

impl Catalogue {
    pub fn new(language: Language) -> Self {
        let mut bundle = FluentBundle::new(vec![language.tag().parse().unwrap_or_default()]);
        bundle.set_use_isolating(false);
        bundle.set_transform(Some(swap_marks));
        for index in if language.0 == 0 { 0..1 } else { 0..2 } {
            let source = SOURCES[index * language.0].1.to_owned();
            bundle.add_resource_overriding(FluentResource::try_new(source).unwrap_or_else(|(partial, _)| partial));
        }
        Self { language, bundle }
    }

    pub fn language(&self) -> Language {
        self.language
    }

    pub fn word(&self, message: &Message) -> Prose {
        self.format(message, None).unwrap_or_else(|| Prose(message.code.to_string()))
    }

    /// What to do about a message, if the catalogue says.
    pub fn hint(&self, message: &Message) -> Option<Prose> {
        self.format(message, Some("hint"))
    }

    /// Another attribute of a message, such as the names in an example.
    pub fn attribute(&self, message: &Message, name: &str) -> Option<String> {
        self.format(message, Some(name)).map(|prose| prose.plain())
    }

    /// The message without its marks.
    pub fn text(&self, message: &Message) -> String {
        self.word(message).plain()
    }

    /// A count with its digits grouped: 100,000.
    pub fn count(&self, count: u64) -> String {
        let digits = count.to_string();
        if digits.len() <= 4 {
            return digits;
        }
        let groups: Vec<_> = digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).collect();
        groups.join(&self.text(&msg!("digit-separator")))
    }

    fn format(&self, message: &Message, attribute: Option<&str>) -> Option<Prose> {
        let entry = self.bundle.get_message(&message.code)?;
        let pattern = match attribute {
            Some(name) => entry.get_attribute(name)?.value(),
            None => entry.value()?,
        };
        let mut args = FluentArgs::new();
        for (name, arg) in &message.args {
            let value: FluentValue = match arg {
                Arg::Text(text) => unmarked(text).into(),
                // Fluent does not group digits. As text, a large count takes the default plural form.
                Arg::Count(count) if *count >= 10_000 => self.count(*count).into(),
                Arg::Count(count) => count.into(),
                Arg::List(items) => self.join(items).into(),
                Arg::Message(inner) => self.word(inner).0.into(),
            };
            args.set(*name, value);
        }
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(&args), &mut errors).into_owned();
        debug_assert!(errors.is_empty(), "{}: {errors:?}", message.code);
        Some(Prose(text))
    }

    fn join(&self, items: &[String]) -> String {
        match items {
            [] => String::new(),
            [only] => unmarked(only),
            [first @ .., last] => self.word(&msg!("list-and", first = first.join(", "), last = last.as_str())).0,
        }
    }
}

fn swap_marks(text: &str) -> Cow<'_, str> {
    let swap = |c| match c {
        '`' => CODE,
        '*' => STRONG,
        c => c,
    };
    if text.contains(['`', '*']) { text.chars().map(swap).collect() } else { text.into() }
}

fn unmarked(text: &str) -> String {
    text.replace([CODE, STRONG], "\u{FFFD}")
}

/// A worded message, in which some runs are code or strong.
#[derive(Clone, PartialEq, Default, Debug)]
pub struct Prose(String);

#[derive(Clone, Copy, PartialEq, Debug)]
pub enum Emphasis {
    None,
    Code,
    Strong,
}

impl Prose {
    /// A user's text, in which only backquotes mean anything: code stands between each two.
    pub fn with_code(text: &str) -> Self {
        Self(unmarked(text).replacen('`', &CODE.to_string(), text.matches('`').count() / 2 * 2))
    }

    pub fn plain(&self) -> String {
        self.0.replace([CODE, STRONG], "")
    }

    /// For a terminal, where code stands between backquotes.
    pub fn quoted(&self) -> String {
        self.0.replace(CODE, "`").replace(STRONG, "")
    }

    pub fn runs(&self) -> Vec<(Emphasis, &str)> {
        let mut code = false;
        let mut strong = false;
        let mut runs = Vec::new();
        for piece in self.0.split_inclusive([CODE, STRONG]) {
            let emphasis = match (code, strong) {
                (true, _) => Emphasis::Code,
                (_, true) => Emphasis::Strong,
                _ => Emphasis::None,
            };
            runs.push((emphasis, piece.trim_end_matches([CODE, STRONG])));
            code ^= piece.ends_with(CODE);
            strong ^= piece.ends_with(STRONG);
        }
        runs.retain(|(_, text)| !text.is_empty());
        runs
    }
}
