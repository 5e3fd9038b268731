//! The Export dialog, PNG, and the page that is printed.

use super::app::held;
use super::dialog::{Dialog, set};
use super::shapes::Shapes;
use super::ui::{Props, Ui};
use super::{browser, files};
use crate::draw::Scene;
use crate::draw::export::{Format, svg};
use crate::message::{Message, msg};
use crate::named::Named;
use crate::session::{Extent, Mode, Wanted};
use gloo::events::EventListener;
use gloo::utils::window;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const PREPARE: &str = "prepareprint";

#[wasm_bindgen(js_namespace = resolvent)]
extern "C" {
    /// From `static/picture.ts`. It gives a `Blob`.
    #[wasm_bindgen(catch)]
    async fn rasterise(svg: &str) -> Result<JsValue, JsValue>;
}

#[function_component]
pub fn Export(Props { ui }: &Props) -> Html {
    let (open, extent, status) = (use_state(|| false), use_state(Extent::default), use_state(|| None::<Message>));
    let is_as_shown = use_state(|| true);
    let wanted = Wanted { extent: *extent, is_as_shown: *is_as_shown };
    let radio = |&(choice, name): &(Extent, &str)| {
        html! { <label><input type="radio" name="extent" checked={*extent == choice} onchange={set(&extent, choice)} />{ ui.text(Message::choice("extent", name)) }</label> }
    };
    let row = |format: Format| {
        let title = match format {
            Format::Derivation if !ui.session().has_a_tree() => msg!("format-solution"),
            Format::Proof if !ui.session().has_a_tree() => msg!("format-refutation"),
            _ => Message::choice("format", format.name()),
        };
        let name = ui.text(title.clone());
        let act = |copies| {
            let (ui, status) = (ui.clone(), status.clone());
            move |_| deliver(&ui, format, wanted, copies, &status)
        };
        html! {
            <li>
                <strong>{ &name }</strong><span class="aside">{ ui.hint(&title).filter(|_| ui.session().has_a_tree()) }</span>
                <button type="button" aria-label={ui.text(msg!("copy-named", name = name.as_str()))} onclick={act(true)}>{ ui.text(msg!("copy")) }</button>
                <button type="button" aria-label={ui.text(msg!("download-named", name = name.as_str()))} onclick={act(false)}>{ ui.text(msg!("download")) }</button>
            </li>
        }
    };
    let png = {
        let (ui, status) = (ui.clone(), status.clone());
        move |_| download_png(&ui, wanted, status.clone())
    };
    html! {
        <>
            <button type="button" onclick={set(&open, true)}>{ ui.text(msg!("export")) }</button>
            if *open {
                <Dialog ui={ui.clone()} title={msg!("export")} open={open.clone()}>
                    if ui.session().has_a_tree() {
                        <div class="row extents" role="radiogroup" aria-label={ui.text(msg!("export-what"))}>{ for Extent::ALL.iter().map(radio) }</div>
                    }
                    if ui.session().run.as_ref().is_some_and(|run| run.is_folded_by_meaning()) {
                        <div class="row extents">
                            <label><input type="checkbox" checked={*is_as_shown} onchange={set(&is_as_shown, !*is_as_shown)} />{ ui.text(msg!("export-as-shown")) }</label>
                        </div>
                    }
                    <ul class="formats">
                        if ui.session().formats().contains(&Format::Svg) {
                            <li>
                                <strong>{ "PNG" }</strong><span class="aside">{ ui.text(msg!("png-about")) }</span>
                                <button type="button" aria-label={ui.text(msg!("download-named", name = "PNG"))} onclick={png}>{ ui.text(msg!("download")) }</button>
                            </li>
                        }
                        { for ui.session().formats().into_iter().map(row) }
                    </ul>
                    <div class="row">
                        <button type="button" onclick={open_print(&open)}>{ ui.text(msg!("print")) }</button>
                        <p role="status">{ status.as_ref().map(|status| ui.prose(status)) }</p>
                    </div>
                </Dialog>
            }
        </>
    }
}

/// Nothing is rendered while `print()` runs, so the printed page is asked for first.
pub fn open_print(open: &UseStateHandle<bool>) -> Callback<MouseEvent> {
    set(open, false).reform(|_: MouseEvent| {
        let _ = Event::new(PREPARE).map(|event| window().dispatch_event(&event));
        gloo::timers::callback::Timeout::new(0, || _ = window().print()).forget();
    })
}

fn deliver(ui: &Ui, format: Format, wanted: Wanted, copies: bool, status: &UseStateHandle<Option<Message>>) {
    let (session, status) = (ui.session(), status.clone());
    match session.export(format, wanted) {
        Err(reason) => status.set(Some(reason)),
        Ok(export) if copies => spawn_local(async move {
            status.set(Some(if browser::copy(&export.text).await {
                export.warning.unwrap_or(msg!("copied"))
            } else {
                msg!("not-copied")
            }));
        }),
        Ok(export) => {
            let (ending, media_type) = format.file_type();
            files::download(&format!("{}.{ending}", session.work.file_stem()), media_type, &export.text);
            status.set(export.warning);
        }
    }
}

fn download_png(ui: &Ui, wanted: Wanted, status: UseStateHandle<Option<Message>>) {
    let (export, name) = (ui.session().export(Format::Svg, wanted), format!("{}.png", ui.session().work.file_stem()));
    spawn_local(async move {
        status.set(match export {
            Ok(export) => match rasterise(&export.text).await {
                Ok(blob) => {
                    files::download_blob(&name, blob.unchecked_ref());
                    export.warning
                }
                Err(_) => Some(msg!("png-failed")),
            },
            Err(reason) => Some(reason),
        });
    });
}

/// What is on paper: the program, the query, and the whole picture as it stands. It exists only while printing.
#[function_component]
pub fn Printed(Props { ui }: &Props) -> Html {
    let is_printing = use_state(|| false);
    use_effect_with((), {
        let is_printing = is_printing.setter();
        move |()| {
            let media = window().match_media("print").ok().flatten();
            let listen = |target: &web_sys::EventTarget, name, value: Option<bool>| {
                let (is_printing, media) = (is_printing.clone(), media.clone());
                EventListener::new(target, name, move |_| {
                    is_printing.set(value.unwrap_or(media.as_ref().is_some_and(|media| media.matches())))
                })
            };
            held((
                listen(&window(), PREPARE, Some(true)),
                listen(&window(), "beforeprint", Some(true)),
                listen(&window(), "afterprint", Some(false)),
                media.as_ref().map(|media| listen(media, "change", None)),
            ))
        }
    });
    let session = ui.session();
    if *is_printing && session.mode == Mode::Practice {
        return super::exercises::worksheet(ui);
    }
    let Some(run) = session.run.as_ref().filter(|_| *is_printing && session.has_a_tree()) else {
        return Html::default();
    };
    let scene = session.scene(Wanted {
        extent: if run.is_at_end() { Extent::Whole } else { Extent::UpToThisStep },
        is_as_shown: true,
    });
    html! {
        <div class="printed">
            { listing(&session.document) }
            { scene.filter(|_| !run.shown.sheet.is_text()).map(whole_picture) }
        </div>
    }
}

/// The program with its clause numbers, and the query.
pub fn listing(document: &crate::document::Document) -> Html {
    html! { <pre class="listing">{ document.numbered_program() }{ "\n?- " }{ document.query.trim_start_matches(['?', '-', '←', ' ']) }</pre> }
}

/// A scene scaled to its container, with no camera.
pub fn whole_picture(scene: Rc<Scene>) -> Html {
    let frame = svg::frame(&scene);
    let (view_box, width) =
        (format!("{} {} {} {}", frame.left, frame.top, frame.width(), frame.height()), frame.width().to_string());
    html! { <svg class="scene" viewBox={view_box} {width}><Shapes {scene} region={frame} /></svg> }
}
