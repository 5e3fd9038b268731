//! Choosing the view and its detail.

use super::finding::FindMenu;
use super::notation::NotationMenu;
use super::ui::{Props, Ui};
use crate::document::{Detail, Setting, View};
use crate::message::{Message, msg};
use crate::named::Named;
use crate::session::Action;
use yew::prelude::*;

const OF_A_DERIVATION: [View; 3] = [View::Derivation, View::Diagram, View::Answer];

#[function_component]
pub fn Tabs(Props { ui }: &Props) -> Html {
    let view = ui.session().document.look.view;
    let in_derivation = OF_A_DERIVATION.contains(&view);
    let main = |tab: View| {
        self::tab(
            ui,
            tab,
            Message::choice("view", tab.name()),
            tab == view || (in_derivation && tab == View::Derivation),
        )
    };
    let minor = |tab: View| {
        self::tab(
            ui,
            tab,
            if tab == View::Derivation { msg!("derivation-list") } else { Message::choice("view", tab.name()) },
            tab == view,
        )
    };
    html! {
        <div class="tools">
            <div class="tabs views" role="group" aria-label={ui.text(msg!("views"))}>
                { for [View::Tree, View::Derivation, View::Proof, View::Trace, View::Compare].map(main) }
            </div>
            if in_derivation {
                <div class="tabs" role="group" aria-label={ui.text(Message::choice("view", "derivation"))}>{ for OF_A_DERIVATION.map(minor) }</div>
            }
            <div class="menus">
                if matches!(view, View::Tree | View::Compare) {
                    { detail(ui) }
                }
                if view == View::Tree {
                    { calls_switch(ui) }
                }
                <FindMenu ui={ui.steady()} />
                <NotationMenu ui={ui.steady()} />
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
