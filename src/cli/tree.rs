//! `resolvent tree`.

use super::Refused;
use super::arguments::{Tree, TreeFormat};
use super::console::{Console, Sources};
use crate::document::Look;
use crate::draw::{self, Outline, Room, Survey, json};
use crate::explain::{self, Viewer, Warning};
use crate::message::{Catalogue, msg};
use crate::syntax::Style;
use crate::tree::{Cursor, NodeId, Outcome};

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
    let mut cursor = Cursor::default();
    let mut viewer = Viewer::new(&engine, &mut cursor, document.look.notation);
    let mut survey = Survey::new(&mut viewer);
    if let Outcome::NeedsPrologOrder(node) = outcome {
        return Err(console.refuse(&msg!("needs-prolog-order", literal = viewer.literal(node))));
    }
    let mut noticed = explain::run_warnings(&mut viewer, &survey.infinity);
    noticed.extend((unread > 0).then(|| Warning { message: msg!("clauses-skipped", count = unread), place: None }));
    console.report(&sources, noticed.iter().map(|warning| (false, warning.clone())));

    let warnings: Vec<_> = diagnostics.iter().map(Warning::from).chain(noticed).collect();
    let report = match command.format {
        TreeFormat::Text => listing(&mut viewer, &mut survey, catalogue, document.look),
        format => json::report(engine.tree(), &document.program, &warnings, catalogue, format == TreeFormat::Json),
    };
    console.write(command.output.as_deref(), &report)
}

/// The tree, the answers, and how the search ended.
fn listing(viewer: &mut Viewer, survey: &mut Survey, catalogue: &Catalogue, look: Look) -> String {
    let tree = viewer.tree;
    let outline = Outline::whole(tree, &survey.totals, NodeId::ROOT);
    let mut out = draw::text::write(
        &survey.figure(viewer, catalogue, outline, Room::LISTING, look.failed_attempts),
        tree.steps.len() as u32,
    );
    out.push('\n');
    if !tree.effects.output().is_empty() {
        out += &format!("{}:\n{}\n\n", catalogue.text(&msg!("output")), tree.effects.output().trim_end_matches('\n'));
    }
    for (index, &leaf) in tree.answers.iter().enumerate() {
        let room = if out.len() < crate::limits::REPORT_BYTES { 1 << 16 } else { 200 };
        out += &format!("{}. {}\n", index + 1, viewer.answer(leaf, Style::VALUE.within(room)).join(", "));
    }
    let counts = tree.counts();
    let ending = explain::conclusion(viewer, counts, &survey.infinity).into_iter().chain([explain::size(tree, counts)]);
    out + &ending.map(|message| catalogue.word(&message).quoted()).collect::<Vec<_>>().join(" ") + "\n"
}
