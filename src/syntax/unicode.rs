//! What needs Unicode's large tables. The page asks the browser, which spares it much of its download.

pub use tables::{composed, lowercase, uppercase};

pub fn is_combining_mark(c: char) -> bool {
    // Latin, Greek, the signs of mathematics and Chinese have none, and asking the browser is slow.
    let is_plain = matches!(c, ..'\u{300}' | '\u{370}'..'\u{483}' | '\u{2100}'..'\u{2CEF}' | '\u{309B}'..'\u{A66F}');
    !is_plain && tables::is_combining_mark(c)
}

/// A letter that becomes several gives the first.
pub fn converted(c: char, convert: fn(&str) -> String) -> Option<char> {
    convert(c.encode_utf8(&mut [0; 4])).chars().next()
}

#[cfg(not(all(feature = "web", target_family = "wasm")))]
mod tables {
    pub use unicode_normalization::char::is_combining_mark;

    /// Normalization Form C.
    pub fn composed(text: &str) -> String {
        unicode_normalization::UnicodeNormalization::nfc(text).collect()
    }

    pub fn lowercase(text: &str) -> String {
        text.to_lowercase()
    }

    pub fn uppercase(text: &str) -> String {
        text.to_uppercase()
    }
}

#[cfg(all(feature = "web", target_family = "wasm"))]
mod tables {
    use js_sys::{JsString, RegExp};

    pub fn is_combining_mark(c: char) -> bool {
        thread_local!(static MARK: RegExp = RegExp::new(r"\p{M}", "u"));
        MARK.with(|mark| mark.test(c.encode_utf8(&mut [0; 4])))
    }

    pub fn composed(text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }

    pub fn lowercase(text: &str) -> String {
        if text.is_ascii() { text.to_ascii_lowercase() } else { JsString::from(text).to_lower_case().into() }
    }

    pub fn uppercase(text: &str) -> String {
        if text.is_ascii() { text.to_ascii_uppercase() } else { JsString::from(text).to_upper_case().into() }
    }
}

#[cfg(test)]
#[test]
fn the_short_cut_misses_no_mark() {
    assert!(('\0'..=char::MAX).all(|c| is_combining_mark(c) == tables::is_combining_mark(c)));
}
