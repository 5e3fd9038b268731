//! The tree's half of the page: the chosen view, what floats over it, and the stepper.

use super::banner::Banner;
use super::canvas::Canvas;
use super::compare::Compare;
use super::effects::Effects;
use super::finding::Overview;
use super::inspector::Inspector;
use super::stepper::Stepper;
use super::tabs::Tabs;
use super::ui::{Props, Ui};
use super::views;
use crate::draw::Key;
use crate::explain::Narration;
use crate::message::{Message, msg};
use crate::named::Named;
use crate::session::{Action, Mode, Run, Sheet};
use web_sys::Element;
use yew::prelude::*;

#[function_component]
pub fn Stage(Props { ui }: &Props) -> Html {
    let session = ui.session();
    let Some(run) = &session.run else {
        return html! { <section class="stage"><p class="empty">{ ui.prose(&session.why_no_tree()) }</p></section> };
    };
    let (step, last) = session.steps();
    let narration = match &session.second_run {
        Some(second) => {
            Narration { step: told(run, msg!("compare-left"), step), result: told(second, msg!("compare-right"), step) }
        }
        None => run.shown.narration.clone(),
    };
    html! {
        <section class={classes!("stage", session.second_run.is_some().then_some("comparing"))} aria-label={ui.text(msg!("tree"))}>
            <div class="view">{ view(ui, run) }<Banner ui={ui.clone()} /></div>
            <Inspector ui={ui.clone()} />
            <Overview ui={ui.clone()} />
            <Effects ui={ui.clone()} />
            <Stepper ui={ui.clone()} {step} {last} {narration} has_next_answer={run.answers_so_far() < run.tree().answers.len()}>
                if let Some(colour) = run.shown.cut_colour.as_ref().filter(|_| session.second_run.is_none()) {
                    { ui.prose(colour) }{ " " }{ ghosts_link(ui, run) }
                }
            </Stepper>
        </section>
    }
}

/// One side's sentence in a comparison.
fn told(run: &Run, side: Message, step: usize) -> Vec<Message> {
    let sentences = if step > run.last_step() { vec![msg!("compare-ended")] } else { run.shown.narration.step.clone() };
    [vec![msg!("compare-side", side = side)], sentences].concat()
}

fn ghosts_link(ui: &Ui, run: &Run) -> Html {
    let (tree, is_on) = (run.tree(), run.document.rules.ghosts);
    let label = if is_on { msg!("hide-pruned") } else { msg!("show-pruned") };
    html! {
        if !tree.pruned.is_empty() && tree.effects.changes.is_empty() {
            <button type="button" class="link" onclick={ui.on(Action::set("ghosts", !is_on))}>{ ui.text(label) }</button>
        }
    }
}

fn view(ui: &Ui, run: &Run) -> Html {
    let (tabs, label) =
        (html! { <Tabs ui={ui.steady()} /> }, ui.text(Message::choice("view", run.document.look.view.name())));
    let text = match &run.shown.sheet {
        _ if ui.session().second_run.is_some() => {
            return html! { <><div class="toolbar"><div class="tools">{ tabs }</div></div><Compare ui={ui.clone()} /></> };
        }
        Sheet::Tree => {
            let (onpick, onfold) = (ui.with(Action::Click), ui.with(|key: Key| Action::ToggleFold(key.node())));
            let onwalk = ui.with(Action::Walk);
            // A projected tree is never shrunk to fit: the camera follows the step instead.
            let (least, largest) = if ui.session().mode == Mode::Present { (1.3, 1.7) } else { (0.62, 1.1) };
            return html! { <Canvas ui={ui.clone()} picture={run.shown.picture.clone()} {label} {onpick} {onfold} {onwalk} {largest} {least}>{ tabs }</Canvas> };
        }
        Sheet::Picture(picture) => {
            return html! { <Canvas ui={ui.clone()} picture={picture.clone()} {label} largest={1.25}>{ tabs }</Canvas> };
        }
        Sheet::Table(table, result) => {
            html! { <>{ views::table(table) }if let Some(result) = result { <p class="upshot">{ ui.prose(result) }</p> }</> }
        }
        Sheet::Trace(events, is_cut_short) => views::trace(ui, events, *is_cut_short, run.beat().step),
        Sheet::Unavailable(reason) => html! { <p class="empty">{ ui.prose(reason) }</p> },
    };
    html! { <><div class="toolbar"><div class="tools">{ tabs }</div></div><Paper {label} position={run.step()}>{ text }</Paper></> }
}

#[derive(Properties, PartialEq)]
pub struct PaperProps {
    pub label: String,
    /// When this changes, the end comes into view.
    pub position: usize,
    pub children: Html,
}

#[function_component]
pub fn Paper(PaperProps { label, position, children }: &PaperProps) -> Html {
    let element = use_node_ref();
    use_effect_with((element.clone(), *position, label.clone()), |(element, ..)| {
        element.cast::<Element>().iter().for_each(|paper| paper.set_scroll_top(paper.scroll_height()));
    });
    html! { <div class="paper" ref={element} tabindex="0" role="group" aria-label={label.clone()}>{ children.clone() }</div> }
}
