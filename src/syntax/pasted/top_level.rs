//! A session at a Prolog top level: its prompts, and the answers under its queries.

use super::{Code, whole_line};
use crate::message::msg;
use crate::syntax::{Diagnostic, Span, chars, scan};

/// What the tracer and the top level start their own lines with.
const REMARKS: &[&str] = &["ERROR:", "Warning:", "Call:", "Exit:", "Redo:", "Fail:", "Exception:", "Correct to:"];
const VERDICTS: &[&str] = &["true", "false", "yes", "no", "Yes", "No"];
/// Lines that a query may have written before its answer.
const MOST_OUTPUT: usize = 200;

pub fn in_a_program(text: &str) -> Vec<Diagnostic> {
    if !text.contains("?-") {
        return Vec::new();
    }
    let code = Code::of(text);
    let lines = Vec::from_iter(scan::all_lines(text));
    let mut found = Vec::new();
    let mut at = 0;
    while let Some(&line) = lines.get(at) {
        at += 1;
        let written = scan::trimmed(text, line);
        let Some(prompt) = prompt_length(written.of(text)).filter(|_| code.starts_a_token(written)) else { continue };
        if written.of(text)[prompt..].trim() == "?-" && lines[at..].iter().take(2).all(|next| is_blank(text, *next)) {
            found.push(whole_line(text, line, msg!("pasted-prompt")));
            continue;
        }
        found.extend(debris(Span { end: written.start + prompt as u32, ..written }));
        let mut last = line;
        while let Some(&next) =
            lines.get(at).filter(|&&next| !ends_in_full_stop(text, last) && !is_answer(text, next, last))
        {
            let written = scan::trimmed(text, next);
            if prompt_length(written.of(text)).is_some() {
                break;
            }
            // `|    ` stands before the later lines of a query.
            let goes_on = written.of(text).starts_with("|  ");
            found.extend(debris(Span { end: written.start + u32::from(goes_on), ..written }));
            last = next;
            at += 1;
        }
        let answers = &lines[at..at + answer_lines(text, &lines[at..])];
        let answers = answers.iter().filter(|&&line| !is_blank(text, line));
        found.extend(answers.map(|&line| whole_line(text, line, msg!("pasted-answers"))));
    }
    found
}

pub fn in_a_query(text: &str) -> Vec<Diagnostic> {
    let whole = scan::trimmed(text, Span::new(0, text.len()));
    // The field shows `?-`, so a pasted one may come twice.
    let doubled = whole
        .of(text)
        .strip_prefix("?-")
        .map(str::trim_start)
        .and_then(|rest| prompt_length(rest).map(|length| whole.of(text).len() - rest.len() + length));
    let Some(prompt) = doubled.or(prompt_length(whole.of(text))) else { return Vec::new() };
    let mut found = Vec::from_iter(debris(Span { end: whole.start + prompt as u32, ..whole }));
    let code = Code::of(text);
    let stop = code.0.iter().find(|token| token.kind == super::Kind::End).map(|stop| stop.span.end);
    let after = stop.map(|start| Span { start, end: whole.end });
    if let Some(after) = after.filter(|after| starts_an_answer(after.of(text).trim()) && !after.of(text).contains("?-"))
    {
        found.push(Diagnostic::warning(scan::trimmed(text, after), msg!("pasted-answers")).with_clean_up(after, ""));
    }
    found
}

fn debris(prompt: Span) -> Option<Diagnostic> {
    (prompt.start < prompt.end).then(|| Diagnostic::warning(prompt, msg!("pasted-prompt")).with_clean_up(prompt, ""))
}

/// The length of what stands before `?-` in `7 ?-`, `| ?-` and `[trace]  ?-`.
fn prompt_length(line: &str) -> Option<usize> {
    let mode = ["[trace]", "[debug]", "{trace}", "{debug}"].into_iter().find(|mode| line.starts_with(mode));
    let rest =
        line[mode.map_or(0, str::len)..].trim_start_matches(|c: char| c.is_ascii_digit() || "|[] \t".contains(c));
    ["?-", "?−", "?–"].iter().any(|sign| rest.starts_with(sign)).then_some(line.len() - rest.len())
}

fn is_blank(text: &str, line: Span) -> bool {
    line.of(text).trim().is_empty()
}

fn ends_in_full_stop(text: &str, line: Span) -> bool {
    scan::lines(line.of(text)).next().is_some_and(|code| code.of(line.of(text)).ends_with('.'))
}

/// Under a query whose full stop was left out.
fn is_answer(text: &str, line: Span, query: Span) -> bool {
    query.of(text).trim_end().ends_with(')') && starts_an_answer(line.of(text).trim())
}

/// How many lines answer the query above them. A line that could be a clause counts only if an answer follows it.
fn answer_lines(text: &str, lines: &[Span]) -> usize {
    let mut count = 0;
    let mut is_open = false;
    for (index, line) in lines.iter().map(|line| line.of(text).trim()).enumerate() {
        let has_neck = [":-", "←", "-->", "?-"].iter().any(|neck| line.contains(neck));
        let follows_output = lines[count..index].iter().any(|&line| !is_blank(text, line));
        if starts_an_answer(line) && prompt_length(line).is_none() || (is_open && !has_neck && !line.is_empty()) {
            count = index + 1;
            is_open = line.ends_with([',', '=', '[', '(', '|']);
        } else if has_neck || (line.is_empty() && follows_output) || index - count > MOST_OUTPUT {
            break;
        } else {
            is_open = false;
        }
    }
    count
}

fn starts_an_answer(line: &str) -> bool {
    let line = line.trim_start_matches(['^', ' ']);
    // GNU Prolog puts the time before its verdict.
    let line = line.split_once(" ms) ").filter(|(time, _)| time.starts_with('(')).map_or(line, |(_, verdict)| verdict);
    let name = scan::name_at(line);
    let after = line[name.len()..].trim();
    let value = after.strip_prefix('=').filter(|value| !value.starts_with(chars::is_symbol));
    // `X = X.` defines equality, and `P = {` opens a set of clauses.
    let is_binding = name.starts_with(chars::starts_variable)
        && value.is_some_and(|value| value.trim().trim_end_matches('.') != name && !value.trim().starts_with('{'))
        && ![":-", "←", "?-"].iter().any(|neck| after.contains(neck));
    // `no.` is a fact.
    let is_fact = ["yes", "no"].contains(&name) && after == ".";
    let is_verdict = VERDICTS.contains(&name) && after.chars().all(|c| ".;? ".contains(c)) && !is_fact;
    is_binding || is_verdict || line == ";" || REMARKS.iter().any(|remark| line.starts_with(remark))
}
