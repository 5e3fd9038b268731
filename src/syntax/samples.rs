//! Finding sample queries in a program's comments.

use super::Span;
use super::lexer;
use crate::term::Terms;

/// A query that has no full stop within this many lines ends with its own.
const MOST_LINES: usize = 6;

/// What follows each `?-`, as in `% ?- p(X).` and in SWISH's `/** <examples> … */`. It may not be a query at all.
pub fn queries_in_comments(text: &str, comments: &[Span]) -> Vec<String> {
    let lines = comments.iter().flat_map(|comment| comment.of(text).trim_end_matches("*/").lines());
    let lines: Vec<&str> = lines.map(|line| line.trim_start_matches(['%', '/', '*', ' ', '\t']).trim_end()).collect();
    let mut queries = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let Some((_, first)) = line.split_once("?-") else { continue };
        let mut query = first.to_owned();
        for next in lines[index + 1..].iter().take(MOST_LINES).take_while(|next| !next.contains("?-")) {
            let is_open =
                query.ends_with([',', ';']) || query.matches(['(', '[']).count() > query.matches([')', ']']).count();
            if !is_open {
                break;
            }
            query.extend(["\n", next]);
        }
        queries.push(query);
    }
    queries.iter().map(|query| one_line(query)).collect()
}

/// A query up to its full stop, without its comments and line ends.
pub fn one_line(query: &str) -> String {
    let mut line = String::new();
    for token in lexer::lex_sentence(query, &mut Terms::default()).iter().filter(|token| token.kind != lexer::Kind::End)
    {
        line.extend([if token.spaced && !line.is_empty() { " " } else { "" }, token.span.of(query)]);
    }
    line
}
