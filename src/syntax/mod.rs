//! Text to terms, with spans and diagnostics, and terms back to text.

mod chars;
mod diagnostic;
pub mod highlight;
mod lexer;
mod mistakes;
mod numbers;
mod operators;
mod parser;
mod printer;
mod quoted;
mod reader;
mod source;
#[cfg(test)]
mod tests;

pub use diagnostic::{Diagnostic, Diagnostics, Fix, Origin};
pub use operators::Operators;
pub use parser::{Sentence, Spans};
pub use printer::{Printed, Printer, Style, letter_name};
pub use reader::Reader;
pub use source::{Lines, Span, Utf16};
