//! The Notation menu: a course's style in one choice, and each of its parts.

use super::dialog::Menu;
use super::settings::Choice;
use super::ui::{Props, Ui};
use crate::explain::{Composition, CourseStyle, Edges, Goals, Indices, Mgus, Substitutions, Survivor};
use crate::message::{Message, msg};
use crate::named::Named;
use crate::session::{Action, sample};
use crate::workbench::Tool;
use yew::prelude::*;

#[function_component]
pub fn NotationMenu(Props { ui }: &Props) -> Html {
    let is_tree = ui.session().document.bench.tool == Tool::Tree;
    html! {
        <Menu label={ui.text(msg!("notation"))} is_wide=true>
            <Styles ui={ui.clone()} />
            <div class="numbers notation">
                { choice::<Goals>(ui, "goals") }
                { choice::<Substitutions>(ui, "substitutions") }
                { choice::<Indices>(ui, "renaming") }
                { choice::<Composition>(ui, "composition") }
                if is_tree {
                    { choice::<Survivor>(ui, "survivor") }
                    { choice::<Edges>(ui, "edges") }
                }
                if ui.session().has_a_tree() {
                    { choice::<Mgus>(ui, "mgus") }
                    <Choice ui={ui.clone()} field="failed-attempts" values={vec!["false", "true"]} />
                    <Choice ui={ui.clone()} field="ghosts" values={vec!["false", "true"]} />
                }
            </div>
        </Menu>
    }
}

fn choice<T: Named>(ui: &Ui, field: &'static str) -> Html {
    html! { <Choice ui={ui.clone()} {field} values={T::names().collect::<Vec<_>>()} /> }
}

/// A component of its own, so that the samples are worked only when the menu opens.
#[function_component]
fn Styles(Props { ui }: &Props) -> Html {
    let samples = use_memo((), |()| {
        Vec::from_iter(CourseStyle::ALL.iter().filter_map(|&(style, _)| Some((style, sample(style)?))))
    });
    let chosen = CourseStyle::of(ui.session().document.look.notation);
    let buttons = samples.iter().map(|(style, sample)| {
        html! {
            <button type="button" aria-pressed={(chosen == Some(*style)).to_string()} onclick={ui.on(Action::set("style", style.name()))}>
                <strong>{ ui.text(Message::choice("style", style.name())) }</strong>
                <code>{ &sample.goal }</code>
                <span class="edge">{ for sample.edge.iter().map(|line| html! { <code>{ line }</code> }) }</span>
                <code>{ &sample.resolvent }</code>
            </button>
        }
    });
    html! { <div class="styles" role="group" aria-label={ui.text(msg!("styles"))}>{ for buttons }</div> }
}
