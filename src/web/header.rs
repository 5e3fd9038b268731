//! The bar at the top, in each mode.

use super::browser;
use super::export::Export;
use super::help::Help;
use super::library::{Examples, Programs};
use super::share::{Qr, Share};
use super::ui::{Props, Ui, icon};
use super::workbench::GROUPS;
use crate::message::{Catalogue, Language, Message, msg};
use crate::named::Named;
use crate::session::{Action, Mode, Practise};
use crate::workbench::Tool;
use yew::prelude::*;

#[function_component]
pub fn Header(Props { ui }: &Props) -> Html {
    let session = ui.session();
    let enter = |mode| {
        ui.with(move |_: MouseEvent| {
            browser::set_full_screen(mode == Mode::Present);
            Action::SetMode(mode)
        })
    };
    let actions = match session.mode {
        Mode::Present => html! {
            <><Qr ui={ui.clone()} />{ theme(ui) }<button type="button" onclick={enter(Mode::Normal)}>{ ui.text(msg!("present-leave")) }</button></>
        },
        Mode::Embed => {
            html! { <a href={browser::address(&session.link())} target="_blank" rel="noopener">{ ui.text(msg!("embed-open")) }</a> }
        }
        Mode::Practice => html! { <><Examples ui={ui.steady()} /><Share ui={ui.clone()} /></> },
        Mode::Normal => html! {
            <>
                <Examples ui={ui.steady()} />
                <Programs ui={ui.steady()} />
                <Export ui={ui.clone()} />
                <button type="button" class="wide-only" onclick={enter(Mode::Present)}>{ ui.text(msg!("present")) }</button>
                <Share ui={ui.clone()} />
            </>
        },
    };
    html! {
        <header>
            <h1><span class="logo" aria-hidden="true" />{ "Resolvent" }</h1>
            if matches!(session.mode, Mode::Normal | Mode::Practice) {
                { navigation(ui) }
            }
            <div class="actions">{ actions }</div>
            if matches!(session.mode, Mode::Normal | Mode::Practice) {
                <div class="preferences quiet"><Languages ui={ui.steady()} />{ theme(ui) }<Help ui={ui.steady()} /></div>
            }
        </header>
    }
}

fn navigation(ui: &Ui) -> Html {
    let current = ui.session().document.bench.tool;
    let is_practice = ui.session().mode == Mode::Practice;
    let entry = |(tool, group): (Tool, &[Tool])| {
        html! { <button type="button" aria-current={(group.contains(&current) && !is_practice).then_some("page")} onclick={ui.on(Action::OpenTool(tool))}>{ ui.text(Message::choice("tool", tool.name())) }</button> }
    };
    html! {
        <nav class="tabs" aria-label={ui.text(msg!("tools"))}>
            { for GROUPS.map(entry) }
            <button type="button" aria-current={is_practice.then_some("page")} onclick={ui.on(Action::Practise(Practise::Begin))}>{ ui.text(msg!("practice")) }</button>
        </nav>
    }
}

/// Each other language, in its own words.
#[function_component]
fn Languages(Props { ui }: &Props) -> Html {
    let names = use_memo((), |()| {
        Language::all()
            .map(|language| (language, Catalogue::new(language).text(&msg!("language-name"))))
            .collect::<Vec<_>>()
    });
    let current = ui.session().catalogue.language();
    let button = |(language, name): &(Language, String)| html! { <button type="button" lang={language.tag()} onclick={ui.on(Action::SetLanguage(*language))}>{ name }</button> };
    names.iter().filter(|(language, _)| *language != current).map(button).collect()
}

fn theme(ui: &Ui) -> Html {
    let switch = ui.with(|_| Action::SetDark(!browser::is_dark()));
    ui.sign_button(icon("M8 2a6 6 0 1 0 0 12A6 6 0 0 0 8 2v12M8 5h4.5M8 8h6M8 11h4.5"), msg!("switch-theme"), switch)
}
