//! The dialogs that open a document: the examples, and the programs kept in this browser.

use super::browser;
use super::dialog::{Dialog, set};
use super::ui::{Props, Ui};
use crate::document::lessons;
use crate::document::shelf::Kept;
use crate::message::{Message, msg};
use crate::session::Action;
use yew::prelude::*;

#[function_component]
pub fn Examples(Props { ui }: &Props) -> Html {
    let open = use_state(|| false);
    let card = |&lesson: &lessons::Lesson| {
        html! {
            <li><button type="button" onclick={closing(ui, &open, Action::OpenLesson(lesson))}>
                <strong>{ ui.prose(&lesson.title()) }</strong>
                <span>{ ui.hint(&lesson.title()) }</span>
            </button></li>
        }
    };
    html! {
        <>
            <button type="button" onclick={set(&open, true)}>{ ui.text(msg!("examples")) }</button>
            if *open {
                <Dialog ui={ui.clone()} title={msg!("examples")} open={open.clone()}>
                    { for lessons::CHAPTERS.iter().map(|(name, lessons)| html! {
                        <><h3>{ ui.text(Message::choice("chapter", name)) }</h3><ol class="cards">{ for lessons.iter().map(card) }</ol></>
                    }) }
                </Dialog>
            }
        </>
    }
}

#[function_component]
pub fn Programs(Props { ui }: &Props) -> Html {
    let open = use_state(|| false);
    let kept = if *open { ui.session().work.shelf.list() } else { Vec::new() };
    html! {
        <>
            <button type="button" onclick={set(&open, true)}>{ ui.text(msg!("programs")) }</button>
            if *open {
                <Dialog ui={ui.clone()} title={msg!("programs")} open={open.clone()}>
                    <p class="aside">{ ui.prose(&msg!("programs-about")) }</p>
                    <div class="row">
                        <button type="button" onclick={closing(ui, &open, Action::New)}>{ ui.text(msg!("program-new")) }</button>
                    </div>
                    <ul class="kept">
                        { for kept.iter().map(|kept| html! { <Row key={kept.id.clone()} ui={ui.clone()} kept={kept.clone()} open={open.clone()} /> }) }
                    </ul>
                </Dialog>
            }
        </>
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    ui: Ui,
    kept: Kept,
    open: UseStateHandle<bool>,
}

#[function_component]
fn Row(RowProps { ui, kept, open }: &RowProps) -> Html {
    let is_confirming = use_state(|| false);
    let id = kept.id.clone();
    let rename = ui.with(move |event: Event| Action::Rename(id.clone(), browser::value(&event)));
    let first_line = kept.document.program.lines().find(|line| !line.trim().is_empty()).unwrap_or_default();
    let preview: String = format!("?- {}   {first_line}", kept.document.query).chars().take(120).collect();
    html! {
        <li>
            <div class="about">
                <input value={kept.name.clone()} onchange={rename} aria-label={ui.text(msg!("program-name"))} placeholder={ui.text(msg!("program-untitled"))} />
                <code>{ preview }</code>
                <span class="aside">{ browser::date(kept.saved, ui.session().catalogue.language()) }</span>
            </div>
            <button type="button" onclick={closing(ui, open, Action::OpenKept(kept.id.clone()))}>{ ui.text(msg!("program-open")) }</button>
            if *is_confirming {
                <button type="button" class="danger" onclick={ui.on(Action::Delete(kept.id.clone()))}>{ ui.text(msg!("program-delete-sure")) }</button>
            } else {
                <button type="button" onclick={set(&is_confirming, true)}>{ ui.text(msg!("program-delete")) }</button>
            }
        </li>
    }
}

fn closing(ui: &Ui, open: &UseStateHandle<bool>, action: Action) -> Callback<MouseEvent> {
    let open = open.clone();
    ui.with(move |_| {
        open.set(false);
        action.clone()
    })
}
