//! Text, tables and proofs for pdfLaTeX. Only characters that are known to be harmless are passed through.

use crate::draw::{Line, Role, Table};
use crate::explain::Proof;
use crate::message::{Catalogue, Message, msg};

pub const PACKAGES: &str =
    "\\usepackage[T1]{fontenc}\n\\usepackage[utf8]{inputenc}\n\\usepackage{lmodern}\n\\usepackage{amsmath,amssymb}\n";

const MATHEMATICS: &str = "←leftarrow →rightarrow ↔leftrightarrow ⇒Rightarrow ⇔Leftrightarrow ∧wedge ∨vee ¬neg ∀forall ∃exists ⊢vdash ⊨vDash \
    ⊥bot ⊤top □square ⋮vdots ▸triangleright ✗times ×times ✂dagger ≈approx ⚠triangle ↺circlearrowleft ≠neq ≤leq ≥geq ∈in ∪cup ∅emptyset ≐doteq ∘circ ✓checkmark \
    ′prime ↦mapsto ±pm ÷div ϵepsilon ↑uparrow ⇓Downarrow ⊃supset αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi \
    χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΦPhi ΨPsi ΩOmega";

pub fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        let sign = || MATHEMATICS.split(' ').find_map(|entry| entry.strip_prefix(c));
        let digit = |digits: &str| digits.chars().position(|digit| digit == c);
        out += &match c {
            '\\' => "\\textbackslash{}".into(),
            '^' => "\\textasciicircum{}".into(),
            '~' => "\\textasciitilde{}".into(),
            '\'' => "\\textquotesingle{}".into(),
            '`' => "\\textasciigrave{}".into(),
            '"' => "\\textquotedbl{}".into(),
            '…' => "\\ldots{}".into(),
            'º' => "\\textordmasculine{}".into(),
            'ª' => "\\textordfeminine{}".into(),
            '°' => "\\textdegree{}".into(),
            '€' => "\\texteuro{}".into(),
            '–' => "\\textendash{}".into(),
            '—' => "\\textemdash{}".into(),
            '\u{A0}' => "~".into(),
            // The letters of Latin Extended-A that the T1 encoding lacks are left to the last arm.
            'Ā'..='ž' if !"ĦħĸĿŀŉŦŧ".contains(c) => c.into(),
            '{' | '}' | '$' | '&' | '#' | '%' | '_' => format!("\\{c}"),
            // In braces they form no ligature, and cannot be taken for an option after `\\`.
            '-' | '<' | '>' | '[' | ']' | '*' => format!("{{{c}}}"),
            ',' if out.ends_with(',') => "{,}".into(),
            ' '..='~'
            | 'À'..='Ö'
            | 'Ø'..='ö'
            | 'ø'..='ÿ'
            | '¿'
            | '¡'
            | '«'
            | '»'
            | '“'
            | '”'
            | '‘'
            | '’'
            | '·'
            | '§'
            | '£' => c.into(),
            _ => match (sign(), digit("₀₁₂₃₄₅₆₇₈₉"), digit("⁰¹²³⁴⁵⁶⁷⁸⁹")) {
                (Some(name), ..) => format!("\\ensuremath{{\\{name}}}"),
                (_, Some(digit), _) => format!("\\textsubscript{{{digit}}}"),
                (.., Some(digit)) => format!("\\textsuperscript{{{digit}}}"),
                _ => format!("{{[}}U+{:04X}{{]}}", c as u32),
            },
        };
    }
    out
}

pub fn line(line: &Line) -> String {
    let run = |(role, text): &(Role, String)| match (role, escape(text)) {
        (Role::Word | Role::Folded, text) => format!("\\textsf{{{text}}}"),
        (Role::Clause, text) => format!("\\textsf{{\\bfseries {text}}}"),
        // An underlined box cannot break, so a long one is underlined in pieces.
        (Role::Selected | Role::Marked, text) => {
            let pieces = text.split_inclusive(' ').flat_map(|piece| piece.split_inclusive("),"));
            pieces.map(|piece| format!("\\underline{{\\texttt{{{piece}}}}}")).collect::<Vec<_>>().join("\\allowbreak{}")
        }
        (_, text) => format!("\\texttt{{{text}}}"),
    };
    line.0.iter().map(run).collect()
}

/// A page that is as large as what it holds.
pub fn document(preamble: &str, body: &str) -> String {
    format!(
        "\\documentclass[border=8pt]{{standalone}}\n{PACKAGES}{preamble}\\begin{{document}}\n{body}\\end{{document}}\n"
    )
}

/// On ordinary pages, since a table can be long.
pub fn tables(tables: &[Table]) -> String {
    let mut out = format!(
        "\\documentclass{{article}}\n{PACKAGES}\\usepackage[margin=2cm]{{geometry}}\n\\usepackage{{array,longtable}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\small\n"
    );
    for table in tables {
        let widths: Vec<_> = (0..table.head.len())
            .map(|column| {
                let cells = table.rows.iter().filter_map(|row| row.get(column));
                cells
                    .map(Line::columns)
                    .chain([table.head[column].chars().count().min(14)])
                    .max()
                    .unwrap_or(0)
                    .clamp(3, 50)
                    + 2
            })
            .collect();
        let total = widths.iter().sum::<usize>().max(90);
        let room = 1.0 - 0.026 * widths.len() as f32;
        let columns: String = widths
            .iter()
            .map(|&width| {
                format!(">{{\\raggedright\\arraybackslash}}p{{{:.3}\\linewidth}}", room * width as f32 / total as f32)
            })
            .collect();
        out += &format!("\\begin{{longtable}}{{{columns}}}\n");
        if table.head.iter().any(|name| !name.is_empty()) {
            out += &(table
                .head
                .iter()
                .map(|name| format!("\\textsf{{\\bfseries {}}}", escape(name)))
                .collect::<Vec<_>>()
                .join(" & ")
                + " \\\\ \\hline\n");
        }
        for row in &table.rows {
            // A long term may break after a comma.
            out += &(row.iter().map(|cell| line(cell).replace(',', ",\\allowbreak{}")).collect::<Vec<_>>().join(" & ")
                + " \\\\[3pt]\n");
        }
        out += "\\end{longtable}\n";
    }
    out + "\\end{document}\n"
}

/// As nested fractions, which need no package for proofs and take any number of premises.
pub fn proof(proof: &Proof, catalogue: &Catalogue) -> Result<String, Message> {
    // TeX allows 255 nested groups, and lines of about five metres.
    const MOST_LEVELS: usize = 40;
    const MOST_COLUMNS: usize = 2500;
    let premises = proof.premises();
    let mut written = vec![String::new(); proof.0.len()];
    let mut sizes = vec![(0, 0); proof.0.len()];
    for (index, inference) in proof.0.iter().enumerate().rev() {
        let (levels, columns) = premises[index]
            .iter()
            .fold((0, 0), |(levels, columns), &premise| (sizes[premise].0.max(levels), columns + sizes[premise].1 + 4));
        sizes[index] = (levels + 1, columns.max(inference.conclusion.chars().count()) + 4);
        if levels > MOST_LEVELS || columns > MOST_COLUMNS {
            return Err(msg!("export-proof-too-large"));
        }
        let above = premises[index]
            .iter()
            .map(|&premise| std::mem::take(&mut written[premise]))
            .collect::<Vec<_>>()
            .join("\\qquad\n");
        let conclusion = format!("\\text{{{}}}", line(&Line::of(Role::Code, &inference.conclusion)));
        written[index] = match &inference.rule {
            Some((name, _)) => format!("\\inference{{{above}}}{{{conclusion}}}{{{}}}", escape(&catalogue.text(name))),
            None => format!("\\overset{{\\vdots}}{{{conclusion}}}"),
        };
    }
    written.retain(|root| !root.is_empty());
    // The conclusion stands on the baseline, so that premises line up.
    let preamble = "\\newcommand{\\inference}[3]{\\begin{array}[b]{@{}c@{}}#1\\\\\\hline#2\\end{array}\\raisebox{1.9ex}{\\,\\scriptsize\\textsf{#3}}}\n";
    Ok(document(preamble, &format!("${}$\n", written.join("\\qquad\n"))))
}
