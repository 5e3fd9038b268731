//! Copying, and what to do where the browser does not allow it.

use super::browser;
use super::ui::Ui;
use crate::message::{Message, msg};
use wasm_bindgen_futures::spawn_local;
use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

/// How the last attempt to copy went.
#[derive(Clone, PartialEq, Default)]
pub enum Copied {
    #[default]
    NotYet,
    Done,
    /// With the text, for the user to copy.
    Refused(String),
}

pub fn copy(text: String, state: &UseStateHandle<Copied>) {
    let state = state.clone();
    // So that a second refusal selects the text again.
    state.set(Copied::NotYet);
    spawn_local(
        async move { state.set(if browser::copy(&text).await { Copied::Done } else { Copied::Refused(text) }) },
    );
}

#[derive(Properties, PartialEq)]
pub struct OutcomeProps {
    pub ui: Ui,
    pub copied: Copied,
}

#[function_component]
pub fn Outcome(OutcomeProps { ui, copied }: &OutcomeProps) -> Html {
    let area = use_node_ref();
    use_effect_with((area.clone(), copied.clone()), |(area, _)| {
        if let Some(area) = area.cast::<HtmlTextAreaElement>() {
            let _ = area.focus();
            area.select();
        }
    });
    html! {
        <div class="copied">
            <p role="status">{ said(copied).map(|message| ui.text(message)) }</p>
            if let Copied::Refused(text) = copied {
                <textarea ref={area} readonly=true rows="5" value={text.clone()} aria-label={ui.text(msg!("text-to-copy"))} />
            }
        </div>
    }
}

fn said(copied: &Copied) -> Option<Message> {
    match copied {
        Copied::NotYet => None,
        Copied::Done => Some(msg!("copied")),
        Copied::Refused(_) => Some(msg!("not-copied")),
    }
}

#[derive(Properties, PartialEq)]
pub struct CopyableProps {
    pub ui: Ui,
    pub label: Message,
    pub text: String,
    /// It could not be copied, so it starts selected.
    #[prop_or_default]
    pub is_refused: bool,
}

/// A line of text with its own Copy button.
#[function_component]
pub fn Copyable(CopyableProps { ui, label, text, is_refused }: &CopyableProps) -> Html {
    let field = use_node_ref();
    let copied = use_state(Copied::default);
    use_effect_with((field.clone(), *is_refused, (*copied).clone()), |(field, is_refused, copied)| {
        let is_for_the_user = matches!(copied, Copied::Refused(_)) || (*is_refused && *copied == Copied::NotYet);
        if let Some(field) = field.cast::<HtmlInputElement>().filter(|_| is_for_the_user) {
            let _ = field.focus();
            field.select();
        }
    });
    let select_all = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let name = ui.text(label.clone());
    let whole = text.clone();
    let state = copied.clone();
    html! {
        <div>
            <div class="copyable">
                <label>{ &name }<input ref={field} readonly=true value={text.clone()} onfocus={select_all} /></label>
                <button type="button" aria-label={ui.text(msg!("copy-named", name = name))} onclick={move |_| copy(whole.clone(), &state)}>{ ui.text(msg!("copy")) }</button>
            </div>
            <p class="aside" aria-live="polite">{ said(&copied).map(|message| ui.text(message)) }</p>
        </div>
    }
}
