//! The controls that move through the steps, their keys, and the sentence for the current step.

use super::browser;
use super::hooks::use_listeners;
use super::ui::{Ui, icon};
use crate::explain::Narration;
use crate::message::{Message, msg};
use crate::session::{Action, Mode, Move, Pick};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct StepperProps {
    pub ui: Ui,
    pub step: usize,
    pub last: usize,
    pub narration: Narration,
    /// `None` where the steps are not those of a search.
    #[prop_or_default]
    pub search: Option<Search>,
    /// Said after the result.
    #[prop_or_default]
    pub children: Html,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Search {
    /// It neither runs nor waits for a choice.
    pub has_ended: bool,
    pub is_complete: bool,
    pub can_step_over: bool,
    pub can_step_out: bool,
}

#[function_component]
pub fn Stepper(StepperProps { ui, step, last, narration, search, children }: &StepperProps) -> Html {
    use_listeners(|| {
        let ui = ui.clone();
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&document(), "keydown", options, move |event| on_key(&ui, event))
    });
    let go = |to| ui.on::<MouseEvent>(Action::Move(to));
    let (play_sign, play_name) =
        if ui.session().is_playing { ("M5 3v10M11 3v10", msg!("pause")) } else { ("M5 3l8 5-8 5z", msg!("play")) };
    let (last, is_at_end) = (*last, step == last);
    let count = ui.text(msg!("step-of", step = *step, last = last));
    let position = match search.filter(|search| is_at_end && search.has_ended) {
        Some(Search { is_complete: true, .. }) => ui.text(msg!("step-end")),
        Some(_) => ui.text(msg!("step-stopped")),
        None => count.clone(),
    };
    let slide = ui.with(move |event: InputEvent| {
        let step = browser::value(&event).parse().unwrap_or(0);
        Action::Move(if step == last { Move::Last } else { Move::To(step) })
    });
    // A disabled button would lose the focus, and the keys with it.
    let button = |name: Message, to: Move, is_possible: bool| {
        let about = ui.session().catalogue.hint(&name).map(|hint| hint.plain());
        let onclick = is_possible.then(|| go(to));
        html! { <button type="button" title={about} aria-disabled={(!is_possible).to_string()} {onclick}>{ ui.text(name) }</button> }
    };
    let (main_name, main_move) =
        if is_at_end && last > 0 { (msg!("step-from-start"), Move::First) } else { (msg!("step"), Move::Forward) };
    html! {
        <div class="stepper">
            <div class="controls">
                { ui.sign_button(icon("M3 3v10M13 8H6M9 5L6 8l3 3"), msg!("first"), go(Move::First)) }
                <button type="button" aria-disabled={(*step == 0).to_string()} onclick={go(Move::Back)}><span aria-hidden="true">{ "← " }</span>{ ui.text(msg!("back")) }</button>
                <button type="button" class="primary" aria-disabled={(last == 0).to_string()} onclick={go(main_move)}>{ ui.text(main_name) }<span aria-hidden="true">{ " →" }</span></button>
                if let Some(search) = search {
                    <span class="leaps">
                        { button(msg!("step-over"), Move::Over, search.can_step_over) }
                        { button(msg!("step-out"), Move::Out, search.can_step_out) }
                        { button(msg!("next-answer"), Move::NextAnswer, !is_at_end) }
                    </span>
                }
                { ui.sign_button(icon("M13 3v10M3 8h7M7 5l3 3-3 3"), msg!("last"), go(Move::Last)) }
                <span class="play">{ ui.sign_button(icon(play_sign), play_name, ui.on(Action::TogglePlay)) }</span>
                <Slider step={*step} {last} label={ui.text(msg!("slider"))} text={count} oninput={slide} />
                <span class="position">{ position }</span>
            </div>
            <div class="narration" aria-live="polite" aria-atomic="true" tabindex="0">
                <p class="sentence">{ ui.sentences(&narration.step) }</p>
                <p class="result">{ ui.sentences(&narration.result) }{ children.clone() }</p>
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct SliderProps {
    step: usize,
    last: usize,
    label: String,
    text: String,
    oninput: Callback<InputEvent>,
}

#[function_component]
fn Slider(SliderProps { step, last, label, text, oninput }: &SliderProps) -> Html {
    let element = use_node_ref();
    // The browser clamps the value to the old maximum if it is set first.
    use_effect_with((element.clone(), *step, *last), |(element, step, _)| {
        element.cast::<web_sys::HtmlInputElement>().iter().for_each(|slider| slider.set_value(&step.to_string()));
    });
    html! { <input ref={element} type="range" min="0" max={last.to_string()} aria-label={label.clone()} aria-valuetext={text.clone()} {oninput} /> }
}

/// The element that has the focus, unless it is a text field or lies in a dialog.
pub fn plain_key(event: &Event) -> Option<(&KeyboardEvent, Element)> {
    let key = event.dyn_ref::<KeyboardEvent>()?;
    let target = event.target()?.dyn_into::<Element>().ok()?;
    let is_typing = target
        .closest("input:not([type=range], [type=checkbox], [type=radio]), textarea, [contenteditable=true], dialog")
        .ok()?
        .is_some();
    (!(is_typing || key.ctrl_key() || key.meta_key() || key.alt_key() || key.default_prevented()))
        .then_some((key, target))
}

fn on_key(ui: &Ui, event: &Event) {
    let Some((key, target)) = plain_key(event) else { return };
    let is_control = target.matches("button, summary, select, a, input").unwrap_or(false);
    let is_presenting = ui.session().mode == Mode::Present;
    let action = match key.key().as_str() {
        // What a clicker sends.
        "PageDown" | " " if is_presenting => Action::Move(Move::Forward),
        "PageUp" if is_presenting => Action::Move(Move::Back),
        "Escape" if is_presenting => Action::SetMode(Mode::Normal),
        "ArrowRight" => Action::Move(Move::Forward),
        "ArrowLeft" => Action::Move(Move::Back),
        "Home" => Action::Move(Move::First),
        "End" => Action::Move(Move::Last),
        "n" if target.tag_name() != "SELECT" => Action::Move(Move::NextAnswer),
        "o" if target.tag_name() != "SELECT" => Action::Move(Move::Over),
        "u" if target.tag_name() != "SELECT" => Action::Move(Move::Out),
        "p" if target.tag_name() != "SELECT" => Action::TogglePlay,
        " " if !is_control => Action::TogglePlay,
        "Escape" => Action::Click(Pick::Background),
        _ => return,
    };
    event.prevent_default();
    ui.send(action);
}
