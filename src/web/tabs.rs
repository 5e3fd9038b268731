//! Choosing the view and its detail.

use super::finding::FindMenu;
use super::notation::NotationMenu;
use super::ui::{Props, Ui};
use crate::document::{Detail, Setting, View};
use crate::message::{Message, msg};
use crate::named::Named;
use crate::session::{Action, Practise};
use yew::prelude::*;

const MAIN: [View; 6] = [View::Tree, View::Why, View::Derivation, View::Proof, View::Trace, View::Compare];

/// Views that share the tab of the first.
const GROUPS: [&[View]; 2] = [&[View::Derivation, View::Diagram, View::Answer], &[View::Why, View::Tests]];

#[function_component]
pub fn Tabs(Props { ui }: &Props) -> Html {
    let view = ui.session().view();
    let is_programming = ui.session().assignment.is_some();
    // In an exercise, the way to the tests comes first.
    let group = GROUPS.into_iter().find(|group| group.contains(&view) && !(is_programming && view == View::Why));
    let name = |tab: View| Message::choice("view", tab.name());
    let main = |tab: View| self::tab(ui, tab, name(tab), tab == group.map_or(view, |group| group[0]));
    let minor = |&tab: &View| {
        let label = match tab {
            View::Derivation => msg!("derivation-list"),
            View::Why => msg!("this-query"),
            _ => name(tab),
        };
        self::tab(ui, tab, label, tab == view)
    };
    html! {
        <div class="tools">
            if is_programming {
                { ui.button(msg!("back-to-tests"), Action::Practise(Practise::BackToTests)) }
            }
            <div class="tabs views" role="group" aria-label={ui.text(msg!("views"))}>{ for MAIN[..if is_programming { 2 } else { MAIN.len() }].iter().copied().map(main) }</div>
            if let Some(group) = group {
                <div class="tabs" role="group" aria-label={ui.text(name(group[0]))}>{ for group.iter().map(minor) }</div>
            }
            <div class="menus">
                if matches!(view, View::Tree | View::Compare) {
                    { detail(ui) }
                }
                if view == View::Tree {
                    { calls_switch(ui) }
                }
                if !view.is_diagnostic() {
                    <FindMenu ui={ui.steady()} />
                    <NotationMenu ui={ui.steady()} />
                }
            </div>
        </div>
    }
}

fn detail(ui: &Ui) -> Html {
    let chosen = ui.session().document.look.detail;
    let choice = |detail: Detail, name: Message, action| {
        let about = ui.session().catalogue.hint(&name).map(|hint| hint.plain());
        html! { <button type="button" title={about} aria-pressed={(detail == chosen).to_string()} onclick={ui.on(action)}>{ ui.text(name) }</button> }
    };
    html! {
        <div class="tabs detail" role="group" aria-label={ui.text(msg!("detail"))}>
            { choice(Detail::Fit, msg!("detail-fit"), Action::Fit) }
            { choice(Detail::Full, msg!("detail-full"), Action::Set(Setting::Detail(Detail::Full))) }
        </div>
    }
}

fn calls_switch(ui: &Ui) -> Html {
    let session = ui.session();
    let is_on = session.activity.run().is_some_and(|run| run.shown.calls.is_some());
    let about = session.catalogue.hint(&msg!("calls")).map(|hint| hint.plain());
    html! {
        <button type="button" class="switch" title={about} aria-pressed={is_on.to_string()} onclick={ui.on(Action::ShowCalls(!is_on))}>{ ui.text(msg!("calls")) }</button>
    }
}

fn tab(ui: &Ui, view: View, label: Message, is_chosen: bool) -> Html {
    html! { <button type="button" aria-pressed={is_chosen.to_string()} onclick={ui.on(Action::Set(Setting::View(view)))}>{ ui.text(label) }</button> }
}
