//! `resolvent tree`.

use super::Refused;
use super::arguments::{Tree, TreeFormat};
use super::console::{Console, Sources};
use crate::draw::{self, Outline, Room, json};
use crate::engine::Engine;
use crate::explain::{self, Viewer, Warning};
use crate::message::{Catalogue, msg};
use crate::syntax::Style;
use crate::tree::{Cursor, NodeId, Outcome, Totals};

pub fn run(command: &Tree, console: &Console) -> Result<(), Refused> {
    let (problem, catalogue) = (&command.problem, &console.catalogue);
    let document = problem.document(console.read(&problem.file)?);
    let sources = Sources { path: &problem.file, program: &document.program, query: &document.query };
    let program = document.read_program();
    let (unread, (loaded, diagnostics)) = (program.unread(), program.with_query(&document.query));
    console.report(&sources, diagnostics.iter().map(|diagnostic| (diagnostic.is_error(), diagnostic.into())));
    let loaded = loaded.filter(|_| unread == 0 || document.keep_going).ok_or(Refused)?;

    let mut engine = document.start(loaded);
    let outcome = engine.finish();
    let mut viewer = Viewer { tree: engine.tree(), cursor: &mut Cursor::default(), notation: document.notation };
    if let Outcome::NeedsPrologOrder(node) = outcome {
        return Err(console.refuse(&msg!("needs-prolog-order", literal = viewer.literal(node))));
    }
    let mut noticed = explain::run_warnings(&mut viewer);
    noticed.extend((unread > 0).then(|| Warning { message: msg!("clauses-skipped", count = unread), place: None }));
    console.report(&sources, noticed.iter().map(|warning| (false, warning.clone())));

    let warnings: Vec<_> = diagnostics.iter().map(Warning::from).chain(noticed).collect();
    let report = match command.format {
        TreeFormat::Text => listing(&engine, &mut viewer, catalogue),
        format => json::report(engine.tree(), &document.program, &warnings, catalogue, format == TreeFormat::Json),
    };
    console.write(command.output.as_deref(), &report)
}

/// The tree, the answers, and how the search ended.
fn listing(engine: &Engine, viewer: &mut Viewer, catalogue: &Catalogue) -> String {
    let tree = engine.tree();
    let outline = Outline::whole(tree, &Totals::new(tree), NodeId::ROOT);
    let mut out =
        draw::text::write(&draw::tree_figure(viewer, catalogue, &outline, Room::LISTING), tree.steps.len() as u32);
    out.push('\n');
    if !tree.effects.output().is_empty() {
        out += &format!("{}:\n{}\n\n", catalogue.text(&msg!("output")), tree.effects.output().trim_end_matches('\n'));
    }
    for (index, &leaf) in tree.answers.iter().enumerate() {
        let room = if out.len() < crate::limits::REPORT_BYTES { 1 << 16 } else { 200 };
        out += &format!("{}. {}\n", index + 1, viewer.answer(leaf, Style::VALUE.within(room)).join(", "));
    }
    let counts = tree.counts();
    let ending = [explain::conclusion(viewer, engine.budget(), counts), explain::size(tree, counts)];
    out + &ending.map(|message| catalogue.word(&message).quoted()).join(" ") + "\n"
}
