//! How to read a tree: three lines on a first visit, and the rest one click away.

use super::dialog::{Dialog, set};
use super::ui::{CLOSE, Props, Ui, icon, nothing};
use crate::message::{Message, msg};
use crate::session::Action;
use yew::prelude::*;

#[function_component]
pub fn Guide(Props { ui }: &Props) -> Html {
    if !ui.session().shows_guide() {
        return nothing();
    }
    html! {
        <section class="guide" aria-label={ui.text(msg!("guide"))}>
            { list(ui, &basics()) }
            <Help ui={ui.clone()} is_link=true />
            { ui.sign_button(icon(CLOSE), msg!("guide-close"), ui.on(Action::CloseGuide)) }
        </section>
    }
}

#[derive(Properties, PartialEq)]
pub struct HelpProps {
    pub ui: Ui,
    #[prop_or_default]
    pub is_link: bool,
}

#[function_component]
pub fn Help(HelpProps { ui, is_link }: &HelpProps) -> Html {
    let open = use_state(|| false);
    let part = |title: Message, lines: &[Message]| html! { <><h3>{ ui.text(title) }</h3>{ list(ui, lines) }</> };
    html! {
        <>
            if *is_link {
                <button type="button" class="link" onclick={set(&open, true)}>{ ui.text(msg!("guide-more")) }</button>
            } else {
                { ui.sign_button(html! { "?" }, msg!("help"), set(&open, true)) }
            }
            if *open {
                <Dialog ui={ui.clone()} title={msg!("help")} open={open.clone()}>
                    <div class="help">
                        { part(msg!("guide"), &[&basics()[..], &[msg!("help-signs"), msg!("help-frames")]].concat()) }
                        { part(msg!("help-large"), &[msg!("help-folds"), msg!("help-marks"), msg!("help-calls"), msg!("help-variables"), msg!("help-why")]) }
                        { part(msg!("help-keys"), &[msg!("help-keys-steps"), msg!("help-keys-calls"), msg!("help-keys-view")]) }
                    </div>
                </Dialog>
            }
        </>
    }
}

fn basics() -> [Message; 3] {
    [msg!("guide-boxes"), msg!("guide-edges"), msg!("guide-leaves")]
}

fn list(ui: &Ui, lines: &[Message]) -> Html {
    html! { <ul>{ for lines.iter().map(|line| html! { <li>{ ui.prose(line) }</li> }) }</ul> }
}
