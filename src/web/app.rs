//! The root component: the page's regions, and the timers and listeners that drive the session.

use super::answers::Answers;
use super::assignment::{Assignment, Score};
use super::browser;
use super::editor::Editor;
use super::embedding::use_frame_height;
use super::exercises::{Exercises, Statement};
use super::files::use_file_drop;
use super::header::Header;
use super::help::Guide;
use super::hooks::{held, use_listeners};
use super::practice::Practice;
use super::print::Printed;
use super::problems::Problems;
use super::reading::Reading;
use super::settings::{QueryField, Settings};
use super::splitter::Splitter;
use super::stage::Stage;
use super::testing::TestsLine;
use super::ui::{CLOSE, Props, Ui, Versioned, icon};
use super::workbench::{BenchSettings, Workbench};
use crate::document::{Setting, View};
use crate::message::msg;
use crate::named::Named;
use crate::session::{Action, Mode, Source, State};
use crate::workbench::Tool;
use gloo::events::EventListener;
use gloo::timers::callback::{Interval, Timeout};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::HashChangeEvent;
use yew::prelude::*;

/// The pause in typing after which the text is read.
const DEBOUNCE_MS: u32 = 120;
const PLAY_MS: u32 = 900;

#[function_component]
pub fn App() -> Html {
    let ui = Ui::new(&use_reducer(Versioned::default));
    use_timers(&ui);
    use_address(&ui);
    use_file_drop(&ui);
    use_full_screen(&ui);
    use_other_tabs(&ui);
    use_frame_height(&ui);
    let session = ui.session();
    use_effect_with((session.catalogue.language(), session.is_dark), |&(language, is_dark)| {
        browser::dress_document(language, is_dark)
    });
    use_effect_with(session.catalogue.clone(), |catalogue| browser::guard(catalogue));
    let state = match session.state() {
        State::Running => "running",
        State::Ready => "ready",
        State::Invalid => "invalid",
    };
    let nodes = session.activity.nodes();
    let step = session.steps().0;
    let is_tree = session.document.bench.tool == Tool::Tree;
    let is_programming = session.assignment.is_some();
    let shows_tests = is_programming && session.view() == View::Tests;
    html! {
        <div class={classes!("app", session.mode.name(), is_programming.then_some("programming"))} data-state={state} data-nodes={nodes.to_string()} data-step={step.to_string()}
            data-recording-ms={session.activity.run().map(|run| run.recording_ms.to_string())}>
            <Header ui={ui.clone()} />
            <Notices ui={ui.clone()} />
            <Printed ui={ui.clone()} />
            <main style={session.editor_width.map(|width| format!("--editor:{width}px"))}>
                <div class="side">
                    <Statement ui={ui.steady()} />
                    <Editor ui={ui.clone()} />
                    <Problems ui={ui.clone()} />
                    <Reading ui={ui.clone()} />
                    if is_programming {
                        if !shows_tests {
                            <QueryField ui={ui.clone()} />
                            <Answers ui={ui.clone()} />
                            <Score ui={ui.clone()} />
                        }
                    } else if session.mode == Mode::Practice {
                        <Exercises ui={ui.clone()} />
                    } else if is_tree {
                        <QueryField ui={ui.clone()} />
                        <Settings ui={ui.steady()} />
                        <Answers ui={ui.clone()} />
                        <TestsLine ui={ui.clone()} />
                    } else {
                        <BenchSettings ui={ui.clone()} />
                    }
                </div>
                <Splitter ui={ui.steady()} />
                if shows_tests {
                    <Assignment ui={ui.clone()} />
                } else if session.mode == Mode::Practice && !is_programming {
                    <Practice ui={ui.clone()} />
                } else if is_tree {
                    <Guide ui={ui.steady()} />
                    <Stage ui={ui.clone()} />
                } else {
                    <Workbench ui={ui.clone()} />
                }
            </main>
        </div>
    }
}

#[hook]
fn use_timers(ui: &Ui) {
    let session = ui.session();
    let send = |action: Action| {
        let ui = ui.clone();
        move || ui.send(action.clone())
    };
    let rebuild = send(Action::Rebuild);
    let grow = send(Action::Grow);
    let tick = send(Action::Tick);
    use_effect_with(session.is_edited.then_some(session.edits), |edited| {
        held(edited.map(|_| Timeout::new(DEBOUNCE_MS, rebuild)))
    });
    let is_growing = !session.is_edited && session.state() == State::Running;
    use_effect_with(is_growing.then_some(ui.version()), |growing| held(growing.map(|_| Timeout::new(0, grow))));
    use_effect_with(session.is_playing, |playing| held(playing.then(|| Interval::new(PLAY_MS, tick))));
}

#[hook]
fn use_address(ui: &Ui) {
    let open = ui.with(Action::OpenAddress);
    // By the time of the event, the page may have written its own address over the new one.
    let on_change = move |event: &Event| {
        let address = event.unchecked_ref::<HashChangeEvent>().new_url();
        open.emit(address.split_once('#').map_or("", |(_, fragment)| fragment).to_owned());
    };
    use_listeners(|| EventListener::new(&window(), "hashchange", on_change));
    let session = ui.session();
    use_effect_with((session.address(), session.openings), |(fragment, _)| browser::replace_fragment(fragment));
}

#[hook]
fn use_other_tabs(ui: &Ui) {
    let check = ui.on::<()>(Action::CheckSaved);
    use_listeners(|| {
        let listen = |name| {
            let ui = ui.clone();
            let check = check.clone();
            EventListener::new(&window(), name, move |_| {
                let is_replaced = ui.session().work.is_replaced();
                if is_replaced {
                    check.emit(());
                }
            })
        };
        ["storage", "pagehide"].map(listen)
    });
}

/// Presenting and the full screen end together. Browsers keep Escape to themselves while the screen is full.
#[hook]
fn use_full_screen(ui: &Ui) {
    let leave = ui.on(Action::SetMode(Mode::Normal));
    use_effect_with(ui.session().mode == Mode::Present, |&is_presenting| {
        if !is_presenting {
            browser::set_full_screen(false);
        }
        let on_change = move |_: &Event| {
            if document().fullscreen_element().is_none() {
                leave.emit(());
            }
        };
        held(is_presenting.then(|| EventListener::new(&document(), "fullscreenchange", on_change)))
    });
}

#[function_component]
fn Notices(Props { ui }: &Props) -> Html {
    let session = ui.session();
    let has_own_work = use_memo(session.openings, |_| session.work.shelf.current().is_some());
    html! {
        <div class="notices">
            if !session.notices.is_empty() {
                <div class="notice warning" role="alert">
                    <div>{ for session.notices.iter().take(5).map(|notice| html! { <p>{ ui.prose(notice) }{ " " }{ ui.hint(notice) }</p> }) }</div>
                    { ui.sign_button(icon(CLOSE), msg!("close"), ui.on(Action::Dismiss)) }
                </div>
            }
            if session.is_paused {
                <div class="notice warning" role="status"><p>{ ui.prose(&msg!("paused")) }</p>{ ui.button(msg!("paused-run"), Action::Rebuild) }</div>
            }
            if session.work.is_unsaved {
                <div class="notice warning" role="alert"><p>{ ui.prose(&msg!("not-saved")) }</p></div>
            }
            if session.document.keep_going {
                <div class="notice warning" role="status">
                    <p>{ ui.prose(&msg!("clauses-skipped", count = session.listing.unread)) }</p>
                    { ui.button(msg!("stop-running-without"), Action::Set(Setting::KeepGoing(false))) }
                </div>
            }
            if let Some(lesson) = session.work.lesson().filter(|_| session.mode != Mode::Practice) {
                <div class="notice"><p><strong>{ ui.prose(&lesson.title()) }{ ". " }</strong>{ ui.hint(&lesson.title()) }</p></div>
            }
            if matches!(session.work.source, Source::Link(_)) && *has_own_work && session.assignment.is_none() {
                <div class="notice">
                    <p>{ ui.prose(&msg!("from-link")) }</p>
                    { ui.button(msg!("back-to-own-work"), Action::OpenOwnWork) }
                </div>
            }
        </div>
    }
}
