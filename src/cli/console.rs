//! Files, standard streams, and diagnostics with their source lines.

use super::Refused;
use crate::explain::Warning;
use crate::message::{Catalogue, Language, Message, msg};
use crate::syntax::{Lines, Origin, Span, encoding};
use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use std::io::{self, IsTerminal, Read, Write};
use std::path::Path;

pub struct Console {
    pub catalogue: Catalogue,
    /// Given by a flag, and not by the environment.
    pub chosen_language: Option<Language>,
}

/// The texts that diagnostics point into.
pub struct Sources<'a> {
    pub path: &'a Path,
    pub program: &'a str,
    pub query: &'a str,
}

impl Console {
    /// Reads a file, or standard input for `-`. It stops reading as soon as the file is too long.
    pub fn read(&self, path: &Path) -> Result<String, Refused> {
        let mut bytes = Vec::new();
        let source: io::Result<Box<dyn Read>> = if path == Path::new("-") {
            Ok(Box::new(io::stdin()))
        } else {
            std::fs::File::open(path).map(|file| Box::new(file) as _)
        };
        let unreadable =
            |cause: String| self.refuse(&msg!("cannot-read", path = path.display().to_string(), cause = cause));
        source
            .and_then(|source| source.take(encoding::MOST_BYTES as u64 + 1).read_to_end(&mut bytes))
            .map_err(|error| unreadable(error.to_string()))?;
        let decoded = encoding::decode(&bytes).map_err(|message| self.refuse(&message))?;
        decoded.warning.iter().for_each(|warning| self.warn(warning));
        Ok(decoded.text)
    }

    pub fn write(&self, path: Option<&Path>, text: &str) -> Result<(), Refused> {
        let written = match path.filter(|path| *path != Path::new("-")) {
            Some(path) => std::fs::write(path, text),
            None => io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()),
        };
        // A reader such as `head` may leave early.
        match written.err().filter(|error| error.kind() != io::ErrorKind::BrokenPipe) {
            Some(error) => {
                let path = path.map_or("-".into(), |path| path.display().to_string());
                Err(self.refuse(&msg!("cannot-write", path = path, cause = error.to_string())))
            }
            None => Ok(()),
        }
    }

    pub fn warn(&self, message: &Message) {
        self.print(false, message, None);
    }

    pub fn refuse(&self, message: &Message) -> Refused {
        self.print(true, message, None);
        Refused
    }

    pub fn report(&self, sources: &Sources, problems: impl IntoIterator<Item = (bool, Warning)>) {
        let lines = Lines::new(sources.program);
        let query_lines = Lines::new(sources.query);
        let path = sources.path.display().to_string();
        let query_name = self.catalogue.text(&msg!("source-query"));
        for (is_error, Warning { message, place }) in problems {
            let snippet = place.map(|(origin, span)| match origin {
                Origin::Program => excerpt(sources.program, &lines, span).path(&path),
                Origin::Query => excerpt(sources.query, &query_lines, span).path(&query_name),
            });
            self.print(is_error, &message, snippet);
        }
    }

    fn print(&self, is_error: bool, message: &Message, snippet: Option<Snippet<annotate_snippets::Annotation>>) {
        let name = |message| self.catalogue.text(&message);
        let level = if is_error {
            Level::ERROR.with_name(name(msg!("level-error")))
        } else {
            Level::WARNING.with_name(name(msg!("level-warning")))
        };
        let title = level.primary_title(self.catalogue.word(message).quoted()).id(message.code.clone());
        let hint = self
            .catalogue
            .hint(message)
            .map(|hint| Level::HELP.with_name(name(msg!("level-hint"))).message(hint.quoted()));
        let renderer = if io::stderr().is_terminal() { Renderer::styled() } else { Renderer::plain() };
        let _ = writeln!(
            io::stderr(),
            "{}\n",
            renderer.render(&[Group::with_title(title).elements(snippet).elements(hint)])
        );
    }
}

/// Only the lines of the span, since the renderer reads all that it is given for each diagnostic.
fn excerpt<'a>(text: &'a str, lines: &Lines, span: Span) -> Snippet<'a, annotate_snippets::Annotation<'a>> {
    let start = span.range().start.min(text.len());
    let end = span.range().end.min(text.len());
    let from = text[..start].rfind('\n').map_or(0, |at| at + 1);
    let to = text[end..].find('\n').map_or(text.len(), |at| end + at);
    Snippet::source(&text[from..to])
        .line_start(lines.line(start as u32))
        .annotation(AnnotationKind::Primary.span(start - from..end - from))
}
