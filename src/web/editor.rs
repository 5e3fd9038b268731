//! The program's editor: CodeMirror, through `static/editor.ts`, coloured by our lexer.

use super::ui::{Props, Ui};
use crate::message::msg;
use crate::session::Action;
use crate::syntax::{Origin, Span, Utf16, highlight};
use serde_json::{Value, json};
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::prelude::*;

#[wasm_bindgen(js_namespace = resolventEditor)]
extern "C" {
    fn mount(parent: &Element, colours: JsValue, on_change: JsValue);
    /// Replaces the text if it differs. With `forget`, undo cannot go back past it.
    fn show(text: &str, label: &str, forget: bool);
    fn annotate(json: &str);
    fn light(json: &str);
    fn select(from: u32, to: u32);
}

#[function_component]
pub fn Editor(Props { ui }: &Props) -> Html {
    let parent = use_node_ref();
    let session = ui.session();
    let edit = ui.with(|text| Action::Edit(Origin::Program, text));
    use_effect_with(parent.clone(), |parent| {
        let colours = Closure::<dyn Fn(String) -> String>::new(|text: String| colours(&text));
        let on_change = Closure::<dyn Fn(String)>::new(move |text| edit.emit(text));
        if let Some(parent) = parent.cast() {
            mount(&parent, colours.into_js_value(), on_change.into_js_value());
        }
    });
    let (label, opened) = (ui.text(msg!("program")), use_mut_ref(|| 0));
    // The text is read when the effect runs: by then the user may have typed more.
    let latest = ui.clone();
    use_effect_with((session.edits, session.openings, label.clone()), move |(_, openings, label)| {
        let text = latest.session().document.program.clone();
        show(&text, label, opened.replace(*openings) != *openings);
    });
    // While an edit is unread, CodeMirror moves the old marks along with the text.
    let marks = (!session.is_edited).then(|| marks(ui));
    let (annotations, lit) = marks.unzip();
    use_effect_with((annotations, session.openings), |(json, _)| json.iter().for_each(|json| annotate(json)));
    use_effect_with((lit, session.openings), |(json, _)| json.iter().for_each(|json| light(json)));
    html! {
        <section class="program">
            <h2>{ label }</h2>
            <div class="editor" ref={parent} />
        </section>
    }
}

/// Puts the editor's cursor on a place in the program.
pub fn reveal(ui: &Ui, span: Span) {
    let [from, to] = Utf16::new(&ui.session().document.program).span(span);
    select(from, to);
}

fn colours(text: &str) -> String {
    let offsets = Utf16::new(text);
    let colours =
        highlight::colours(text, true).into_iter().map(|(span, colour)| json!([offsets.span(span), colour.name()]));
    colours.collect::<Value>().to_string()
}

/// The clause numbers and problems, and what to light.
fn marks(ui: &Ui) -> (String, String) {
    let session = ui.session();
    let offsets = Utf16::new(&session.document.program);
    let problems = session.problems().into_iter().filter_map(|problem| {
        let (_, span) = problem.place.filter(|(origin, _)| *origin == Origin::Program)?;
        let hint = session.catalogue.hint(&problem.message).map(|hint| hint.plain()).unwrap_or_default();
        let message = format!("{} {hint}", session.catalogue.text(&problem.message));
        Some(json!({ "range": offsets.span(span), "severity": if problem.is_error { "error" } else { "warning" }, "message": message }))
    });
    let clauses: Vec<_> = session.clause_spans.iter().map(|&span| offsets.span(span)[0]).collect();
    let light = session.fresh_run().map(|run| run.light).unwrap_or_default();
    let [clause, literal] = [light.clause, light.literal].map(|span| span.map(|span| offsets.span(span)));
    (
        json!({ "clauses": clauses, "problems": problems.collect::<Value>() }).to_string(),
        json!({ "clause": clause, "literal": literal }).to_string(),
    )
}
