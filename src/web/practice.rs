//! Practice: the tree so far, and the card that asks the next question.

use super::browser;
use super::canvas::Canvas;
use super::editor::symbol_button;
use super::notation::NotationMenu;
use super::shapes::inline;
use super::ui::{Props, Ui};
use crate::draw::Line;
use crate::message::msg;
use crate::practice::{Field, Question, task_name};
use crate::session::{Action, Activity, Feedback, OpenExercise, Practise};
use wasm_bindgen::JsCast;
use web_sys::{Element, FocusOptions, HtmlElement, HtmlInputElement};
use yew::prelude::*;

#[function_component]
pub fn Practice(Props { ui }: &Props) -> Html {
    let session = ui.session();
    let card = use_node_ref();
    // After an answer the keyboard goes on from the next question, whose controls are new.
    let answered = match &session.activity {
        Activity::Exercise(Ok(attempt)) if attempt.feedback.is_some() => Some(attempt.record.answered),
        _ => None,
    };
    use_effect_with((card.clone(), answered), |(card, answered)| {
        let first = answered
            .and(card.cast::<Element>())
            .and_then(|card| card.query_selector("input, textarea, .options button, .primary").ok()?);
        let options = FocusOptions::new();
        options.set_prevent_scroll(true);
        first
            .filter(|_| !card.cast::<Element>().is_some_and(|card| card.matches(":focus-within").unwrap_or(false)))
            .map(|first| first.unchecked_into::<HtmlElement>().focus_with_options(&options));
    });
    let attempt = match &session.activity {
        Activity::Exercise(Ok(attempt)) => attempt,
        Activity::Exercise(Err(why)) => {
            return html! { <section class="stage"><p class="empty">{ ui.prose(why) }</p></section> };
        }
        _ => return html! { <section class="stage" /> },
    };
    let record = &attempt.record;
    let label = ui.text(task_name(&session.document));
    html! {
        <section class={classes!("stage", "exercise", attempt.picture.is_none().then_some("drill"))} aria-label={label.clone()}>
            <div class="toolbar"><div class="tools"><NotationMenu ui={ui.clone()} /></div></div>
            if let Some(picture) = attempt.picture.clone() {
                <div class="view"><Canvas ui={ui.clone()} {picture} {label} /></div>
            }
            <div class="card" ref={card}>
                <div class="feedback" role="status">{ attempt.feedback.as_ref().map(|feedback| self::feedback(ui, feedback)) }</div>
                { match attempt.question() {
                    Some(question) => self::question(ui, attempt, question),
                    None => finished(ui, attempt),
                } }
                <p class="aside">{ ui.text(msg!("practice-counts", mistakes = record.mistakes, hints = record.hints, shown = record.shown)) }</p>
            </div>
        </section>
    }
}

/// Enter goes on to a field that is still empty, and sends no empty one. The button does, for `ε` and `□`.
fn on_enter(event: &KeyboardEvent) {
    let Some(field) = event.target_dyn_into::<HtmlInputElement>().filter(|_| event.key() == "Enter") else { return };
    let labels = std::iter::successors(field.parent_element(), Element::next_element_sibling);
    let mut fields =
        labels.filter_map(|label| label.query_selector("input").ok()??.dyn_into::<HtmlInputElement>().ok());
    if let Some(empty) = fields.find(|field| field.value().trim().is_empty()) {
        event.prevent_default();
        let _ = empty.focus();
    }
}

pub fn on<E: 'static>(ui: &Ui, action: Practise) -> Callback<E> {
    ui.on(Action::Practise(action))
}

fn feedback(ui: &Ui, feedback: &Feedback) -> Html {
    match feedback {
        Feedback::Right => html! { <p class="right">{ "✓ " }{ ui.text(msg!("practice-right")) }</p> },
        Feedback::Wrong(mistake) => html! { <p class="wrong">{ "✗ " }{ ui.prose(mistake) }</p> },
        Feedback::Shown(lines) => {
            html! { <div class="shown">{ ui.text(msg!("practice-shown")) }{ for lines.iter().map(|line| html! { <code>{ line }</code> }) }</div> }
        }
    }
}

fn question(ui: &Ui, attempt: &OpenExercise, question: &Question) -> Html {
    let reply = &attempt.reply;
    let option = |(index, line): (usize, &Line)| {
        html! {
            <button type="button" aria-pressed={reply.chosen.contains(&index).to_string()} onclick={on(ui, Practise::Toggle(index))}>{ inline(line) }</button>
        }
    };
    let field = |(index, (field, text)): (usize, (&Field, &String))| {
        let (value, oninput) = (
            text.clone(),
            ui.with(move |event: InputEvent| Action::Practise(Practise::Type(index, browser::value(&event)))),
        );
        html! {
            <label>{ ui.text(field.label.clone()) }
                if field.has_lines {
                    <textarea rows="4" {value} {oninput} spellcheck="false" autocapitalize="off" />
                } else {
                    <input {value} {oninput} onkeydown={|event| on_enter(&event)} placeholder={ui.session().catalogue.hint(&field.label).map(|hint| hint.plain())} spellcheck="false" autocomplete="off" autocapitalize="off" />
                }
            </label>
        }
    };
    let submit = ui.with(|event: SubmitEvent| {
        event.prevent_default();
        Action::Practise(Practise::Check)
    });
    let check =
        if question.takes_many && reply.chosen.is_empty() { msg!("practice-none") } else { msg!("practice-check") };
    html! {
        <div><form key={attempt.record.answered} onsubmit={submit}>
            <h2>{ ui.prose(&question.prompt) }</h2>
            <dl>{ for question.givens.iter().map(|(name, line)| html! { <><dt>{ ui.text(name.clone()) }</dt><dd>{ inline(line) }</dd></> }) }</dl>
            { for question.fields.iter().zip(&reply.texts).enumerate().map(field) }
            if !question.fields.is_empty() {
                <div class="quiet">{ for ["{", "/", "}", "[", "|", "]", "←", "□"].map(|symbol| symbol_button(ui, symbol)) }</div>
            }
            <div class={classes!("options", question.takes_many.then_some("many"))} role="group" aria-label={ui.text(question.prompt.clone())}>{ for question.options.iter().enumerate().map(option) }</div>
            <div class="hints" aria-live="polite">{ for question.hints.iter().take(attempt.hints_given).map(|hint| html! { <p>{ ui.prose(hint) }</p> }) }</div>
            <div class="row">
                if question.takes_many || !question.fields.is_empty() {
                    <button type="submit" class="primary">{ ui.text(check) }</button>
                }
                <button type="button" aria-disabled={(attempt.hints_given == question.hints.len()).to_string()} onclick={on(ui, Practise::Hint)}>{ ui.text(msg!("practice-hint")) }</button>
                <button type="button" onclick={on(ui, Practise::ShowMe)}>{ ui.text(msg!("practice-show-me")) }</button>
            </div>
        </form></div>
    }
}

fn finished(ui: &Ui, attempt: &OpenExercise) -> Html {
    let session = ui.session();
    let next = Some(session.course.index + 1).filter(|&next| next < session.course.entries.len());
    html! {
        <>
            <h2>{ ui.text(msg!("practice-done")) }{ " " }{ ui.sentences(&attempt.exercise.ending) }</h2>
            <div class="row">
                { next.map(|next| html! { <button type="button" class="primary" onclick={on(ui, Practise::GoTo(next))}>{ ui.text(msg!("practice-next")) }</button> }) }
                { ui.button(msg!("practice-again"), Action::Practise(Practise::Restart)) }
                { ui.button(msg!("practice-explore"), Action::OpenTool(session.document.bench.tool)) }
            </div>
        </>
    }
}
