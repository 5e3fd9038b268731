//! A file gives the same result however it was saved.

mod support;

use support::resolvent;

const CLEAN: &str = "% Años\naño(josé, 'más €').\nmás(Él, X) :-\n    año(Él, X).\n";

fn tree(bytes: &[u8]) -> support::Finished {
    resolvent(&["tree", "-", "--query", "más(P, Q)"], bytes)
}

#[test]
fn every_way_of_saving_gives_the_clean_file_s_result() {
    let clean = tree(CLEAN.as_bytes()).stdout;
    assert!(clean.contains("P = josé, Q = 'más €'"));
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let marked = format!("\u{FEFF}{CLEAN}");
    let forms: [(&str, Vec<u8>); 13] = [
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16 LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 LE without a mark", utf16(CLEAN, u16::to_le_bytes)),
        ("UTF-16 BE without a mark", utf16(CLEAN, u16::to_be_bytes)),
        ("Windows-1252", CLEAN.chars().map(|c| if c == '€' { 0x80 } else { c as u8 }).collect()),
        ("CRLF", CLEAN.replace('\n', "\r\n").into()),
        ("CR", CLEAN.replace('\n', "\r").into()),
        (
            "decomposed",
            CLEAN
                .replace('ñ', "n\u{303}")
                .replace('é', "e\u{301}")
                .replace('É', "E\u{301}")
                .replace('á', "a\u{301}")
                .into(),
        ),
        ("no-break spaces", CLEAN.replace(' ', "\u{A0}").into()),
        ("#! line", format!("#!/usr/bin/env swipl\n{CLEAN}").into()),
        ("no final newline", CLEAN.trim_end().into()),
        ("Ctrl-Z", format!("{CLEAN}\x1A").into()),
    ];
    for (form, bytes) in forms {
        assert_eq!(tree(&bytes).stdout, clean, "{form}");
    }
}

#[test]
fn what_is_no_program_is_refused_by_name() {
    assert!(
        tree(b"PK\x03\x04\x14\0\x06\0\x08\0\0\0!\0\xdf\xa4\xd2lZ\x01[Content_Types].xml")
            .stderr
            .contains("not a text file")
    );
    assert!(tree(&vec![b' '; 3 << 20]).stderr.contains("limit of 2 MB"));
}
