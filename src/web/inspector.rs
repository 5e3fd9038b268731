//! The card that a click on a node opens.

use super::ui::{CLOSE, Props, icon};
use crate::message::{Message, msg};
use crate::session::{Action, Move};
use yew::prelude::*;

#[function_component]
pub fn Inspector(Props { ui }: &Props) -> Html {
    let session = ui.session();
    let Some((run, details)) = session.run.as_ref().and_then(|run| Some((run, run.details.as_ref()?))) else {
        return Html::default();
    };
    let (id, node) = (details.node, &run.tree()[details.node]);
    let literal = |(index, text): (usize, &String)| {
        html! { <>if index > 0 { { ", " } }<span class={classes!((details.selected == Some(index)).then_some("selected"))}>{ text }</span></> }
    };
    let goal = if details.goal.is_empty() {
        html! { "□" }
    } else {
        details.goal.iter().enumerate().map(literal).collect()
    };
    let entry = |name: Message, value: Html| html! { <><dt>{ ui.text(name) }</dt><dd>{ value }</dd></> };
    let bindings = match details.bindings.is_empty() {
        true => html! { <span class="aside">{ ui.text(msg!("details-no-bindings")) }</span> },
        false => details.bindings.iter().map(|binding| html! { <div>{ binding }</div> }).collect(),
    };
    let title = ui.text(msg!("details-title", depth = node.depth));
    html! {
        <aside class="inspector" aria-label={title.clone()}>
            <div class="heading">
                <h2>{ title }</h2>
                { ui.sign_button(icon(CLOSE), msg!("close"), ui.on(Action::Click(None))) }
            </div>
            <dl>
                { entry(msg!("details-goal"), goal) }
                { details.clause.clone().map(|(label, variant)| entry(msg!("details-clause", clause = label), variant.into())) }
                { details.mgu.clone().map(|mgu| entry(msg!("details-mgu"), mgu.into())) }
                { entry(msg!("details-bindings"), bindings) }
            </dl>
            <div class="row">
                { node.step().map(|step| ui.button(msg!("details-go", step = step), Action::Move(Move::To(step as usize)))) }
                if run.tree().below(id).next().is_some() {
                    { ui.button(if run.is_folded(id) { msg!("unfold") } else { msg!("fold") }, Action::ToggleFold(id)) }
                }
            </div>
        </aside>
    }
}
