//! Messages are data: a code with arguments. A [`Catalogue`] words them in one language.

mod catalogue;
#[cfg(test)]
mod tests;

pub use catalogue::{Catalogue, Emphasis, Language, Prose};

use std::borrow::Cow;

/// Builds a [`Message`]: `msg!("unknown-predicate", name = "p/1")`.
macro_rules! msg {
    ($code:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::message::Message::new($code)$(.with(stringify!($name), $value))*
    };
}
pub(crate) use msg;

#[derive(Clone, PartialEq, Debug)]
pub struct Message {
    pub code: Cow<'static, str>,
    pub args: Vec<(&'static str, Arg)>,
}

impl Message {
    // There are hundreds of uses of these two, and the page is smaller if they stay calls.
    #[inline(never)]
    pub fn new(code: &'static str) -> Self {
        Self { code: code.into(), args: Vec::new() }
    }

    #[inline(never)]
    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Self {
        self.args.push((name, value.into()));
        self
    }

    /// The name of one of a family of things, such as the values of a setting: its code is `FAMILY-NAME`.
    pub fn choice(family: &str, name: &str) -> Self {
        Self { code: format!("{family}-{name}").into(), args: Vec::new() }
    }
}

#[derive(Clone, PartialEq, Debug)]
pub enum Arg {
    /// Shown as it is: never read as markup.
    Text(String),
    Count(u64),
    /// Joined as the language joins a list: "C1, C2 and C3".
    List(Vec<String>),
    Message(Message),
}

macro_rules! arg_from {
    ($($source:ty => $convert:expr,)*) => {
        $(impl From<$source> for Arg {
            fn from(value: $source) -> Self {
                $convert(value)
            }
        })*
    };
}

arg_from! {
    String => Arg::Text,
    &str => |text: &str| Arg::Text(text.to_owned()),
    u32 => |count: u32| Arg::Count(count.into()),
    u64 => Arg::Count,
    usize => |count: usize| Arg::Count(count as u64),
    Vec<String> => Arg::List,
    Message => Arg::Message,
}
