//! Text to terms, with spans and diagnostics, and terms back to text.

mod chars;
mod diagnostic;
pub mod encoding;
mod formula;
pub mod highlight;
mod lexer;
mod mistakes;
mod numbers;
mod operators;
mod parser;
mod portray;
mod printer;
mod quoted;
mod reader;
mod samples;
mod source;
#[cfg(test)]
mod tests;
mod textbook;
pub mod typed;
pub mod unicode;
pub mod workspace;

pub use diagnostic::{Diagnostic, Diagnostics, Fix, Origin};
pub use formula::{Connective, Formula, Quantifier, Statement, read_formulas};
pub use numbers::read_number;
pub use operators::Operators;
pub use parser::{DoubleQuotes, Sentence, Spans};
pub use portray::{lettering, portray};
pub use printer::{Printed, Printer, Style, letter_name};
pub use reader::{Reader, read_term};
pub use samples::{one_line, queries_in_comments};
pub use source::{Lines, Span, Utf16};
pub use textbook::{Dialect, Syntax};
pub use workspace::Workspace;
