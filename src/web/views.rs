//! The derivation, the worked answer and the trace, which are text and not pictures.

use super::shapes::inline;
use super::ui::Ui;
use crate::draw::marked_goal;
use crate::explain::{Derivation, Event, Port, WorkedAnswer};
use crate::message::msg;
use crate::session::{Action, Move};
use crate::tree::subscript;
use yew::prelude::*;

pub fn derivation(ui: &Ui, derivation: &Derivation) -> Html {
    let notation = ui.session().document.look.notation;
    let has_mgus = derivation.rows.iter().any(|row| !row.mgu.is_empty());
    let rows = derivation.rows.iter().enumerate().map(|(index, row)| {
        let goal = marked_goal(&row.goal, row.selected, notation.punctuation(index == 0));
        // A goal shares its line with the step that is taken from it.
        let next = derivation.rows.get(index + 1);
        html! {
            <tr>
                <th scope="row">{ format!("G{}", subscript(index)) }</th>
                <td>{ for goal.iter().map(inline) }</td>
                <td>if let Some(next) = next {
                    <strong>{ next.rule.clone().map(|rule| ui.text(rule)) }</strong>{ " " }{ next.variant.clone() }
                }</td>
                if has_mgus {
                    <td>{ next.map(|next| format!("θ{} = {}", subscript(index + 1), next.mgu)) }</td>
                }
            </tr>
        }
    });
    html! {
        <table class="derivation">
            <thead><tr>
                <td />
                <th scope="col">{ ui.text(msg!("details-goal")) }</th>
                <th scope="col">{ ui.text(msg!("derivation-clause")) }</th>
                if has_mgus {
                    <th scope="col">{ ui.text(msg!("details-mgu")) }</th>
                }
            </tr></thead>
            <tbody>{ for rows }</tbody>
        </table>
    }
}

pub fn worked_answer(ui: &Ui, worked: &WorkedAnswer, is_refutation: bool) -> Html {
    let product = |count: usize| match count {
        0..=3 => (1..=count).map(|index| format!("θ{}", subscript(index))).collect(),
        _ => format!("θ₁…θ{}", subscript(count)),
    };
    let rows = (1..).zip(&worked.steps).map(|(count, (mgu, composed))| {
        html! { <tr><td>{ format!("θ{} = {mgu}", subscript(count)) }</td><td>{ format!("{} = {composed}", product(count)) }</td></tr> }
    });
    let kind = if is_refutation { "answer" } else { "partial" };
    let result = msg!(
        "answer-restricted",
        kind = kind,
        count = worked.variables.len(),
        variables = worked.variables.join(", "),
        answer = worked.answer.clone()
    );
    html! {
        <>
            <table class="worked">
                <thead><tr><th scope="col">{ ui.text(msg!("details-mgu")) }</th><th scope="col">{ ui.text(msg!("answer-composition")) }</th></tr></thead>
                <tbody>{ for rows }</tbody>
            </table>
            <p class="upshot">{ ui.prose(&result) }</p>
        </>
    }
}

pub fn trace(ui: &Ui, events: &[Event], is_cut_short: bool, step: usize) -> Html {
    let line = |event: &Event| {
        // The ports keep the names that `trace.` prints, in every language.
        let port = match event.port {
            Port::Call => "Call",
            Port::Exit => "Exit",
            Port::Redo => "Redo",
            Port::Fail => "Fail",
            Port::Exception => "Exception",
        };
        let indent = format!("padding-left:{}ch", 1 + 2 * (event.level - 1).min(20));
        html! {
            <li class={classes!((event.step == step).then_some("now"))} style={indent} onclick={ui.on(Action::Move(Move::To(event.step)))}>
                <strong class={port.to_lowercase()}>{ port }{ ":" }</strong>{ format!(" ({}) {}", event.level, event.literal) }
            </li>
        }
    };
    html! {
        <ol class="trace">
            if is_cut_short {
                <li>{ "⋮" }</li>
            }
            { for events.iter().map(line) }
        </ol>
    }
}
