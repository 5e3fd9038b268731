//! The tree's half of the page: the canvas, what floats over it, and the stepper.

use super::canvas::Canvas;
use super::effects::Effects;
use super::inspector::Inspector;
use super::stepper::Stepper;
use super::ui::{Props, Ui};
use crate::draw::Key;
use crate::message::msg;
use crate::session::{Action, Run, State};
use crate::tree::{Limit, Outcome};
use yew::prelude::*;

#[function_component]
pub fn Stage(Props { ui }: &Props) -> Html {
    let session = ui.session();
    let is_invalid = session.state() == State::Invalid;
    let why_not =
        if session.document.query.trim().is_empty() { msg!("stage-no-query") } else { msg!("stage-unreadable") };
    let Some(run) = &session.run else {
        return html! { <section class="stage"><p class="empty">{ ui.prose(&why_not) }</p></section> };
    };
    html! {
        <section class="stage" aria-label={ui.text(msg!("tree"))}>
            <Canvas ui={ui.clone()} picture={run.picture.clone()} label={ui.text(msg!("tree"))}
                onpick={ui.with(Action::Click)} onfold={ui.with(|key: Key| Action::ToggleFold(key.node()))}>
                if is_invalid {
                    <div class="banner" role="status"><p>{ ui.prose(&why_not) }</p></div>
                } else {
                    { banner(ui, run) }
                }
            </Canvas>
            <Inspector ui={ui.clone()} />
            <Effects ui={ui.clone()} />
            <Stepper ui={ui.clone()} step={run.step()} last={run.last_step()} narration={run.narration.clone()}
                has_next_answer={run.answers_so_far() < run.tree().answers.len()} />
        </section>
    }
}

/// Progress while the tree grows, and the ways on when it has stopped short.
fn banner(ui: &Ui, run: &Run) -> Html {
    if run.is_growing() {
        return html! {
            <div class="banner">
                <p>{ ui.prose(&msg!("growing", nodes = run.tree().len())) }</p>
                { ui.button(msg!("stop"), Action::Stop) }
            </div>
        };
    }
    let limit = match run.tree().outcome {
        Some(Outcome::Limit(limit)) if run.is_at_end() => Some(limit),
        Some(Outcome::NeedsPrologOrder(_)) => {
            return html! {
                <div class="banner limit" role="alert">
                    <p>{ ui.sentences(&run.summary.ending[..1]) }</p>
                    { ui.button(msg!("use-prolog-order"), Action::UsePrologOrder) }
                </div>
            };
        }
        None => None,
        _ => return Html::default(),
    };
    let can_continue = matches!(limit, None | Some(Limit::Nodes | Limit::Answers | Limit::Work | Limit::Depth));
    html! {
        <div class="banner limit" role="status">
            <p>{ ui.sentences(&run.summary.ending[..1]) }</p>
            if can_continue {
                { ui.button(if limit == Some(Limit::Depth) { msg!("go-deeper") } else { msg!("continue") }, Action::Continue) }
            }
            if matches!(limit, None | Some(Limit::Nodes | Limit::Work | Limit::Memory)) {
                { ui.button(msg!("limit-the-depth"), Action::LimitDepth) }
            }
            if limit == Some(Limit::Depth) {
                { ui.button(msg!("remove-depth-limit"), Action::Set("max-depth", String::new())) }
            }
        </div>
    }
}
