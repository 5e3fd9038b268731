//! The answers found by the current step, their total, and how the search ended.

use super::ui::{Props, Ui};
use crate::message::msg;
use crate::session::{Action, Move};
use crate::tree::NodeId;
use std::rc::Rc;
use yew::prelude::*;

#[function_component]
pub fn Answers(Props { ui }: &Props) -> Html {
    let session = ui.session();
    let Some(run) = session.activity.run() else { return Html::default() };
    let found = run.answers_listed();
    let total = run.tree().answers.len();
    let listed = &run.summary.answers;
    let current = Some(run.visit().node).filter(|&node| !run.is_overview() && run.tree().answer_number(node).is_some());
    let heading = if found == total {
        msg!("answers-all", count = total)
    } else {
        msg!("answers-some", found = found, count = total)
    };
    let ending = if run.is_at_end() || (found == total && run.answers_so_far() < total) {
        [&run.summary.conclusion[..], &run.summary.size].concat()
    } else {
        vec![msg!("answers-so-far", count = found)]
    };
    html! {
        <section class="answers" aria-labelledby="answers">
            <h2 id="answers">{ ui.text(if run.is_searching() { msg!("answers") } else { heading }) }</h2>
            if found > 0 {
                <List ui={ui.steady()} answers={listed.clone()} count={found.min(listed.len())} {current} />
            }
            <p>
                if found > listed.len() {
                    { ui.text(msg!("and-more", count = found - listed.len())) }{ " " }
                }
                { ui.sentences(&ending) }
            </p>
            if run.is_at_end() && !run.summary.failures.is_empty() {
                <ul class="failures" aria-label={ui.text(msg!("failures"))}>
                    { for run.summary.failures.iter().map(|(leaf, reason)| html! {
                        <li><button type="button" class="link" onclick={ui.on(Action::Inspect(*leaf))}>{ ui.prose(reason) }</button></li>
                    }) }
                </ul>
            }
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct ListProps {
    ui: Ui,
    answers: Rc<[(NodeId, String)]>,
    count: usize,
    current: Option<NodeId>,
}

#[function_component]
fn List(ListProps { ui, answers, count, current }: &ListProps) -> Html {
    let row = |(leaf, text): &(NodeId, String)| {
        let is_current = (Some(*leaf) == *current).then_some("true");
        html! { <li><button type="button" class="link" aria-current={is_current} onclick={ui.on(Action::Move(Move::Answer(*leaf)))}>{ text }</button></li> }
    };
    html! { <ol>{ for answers[..*count].iter().map(row) }</ol> }
}
