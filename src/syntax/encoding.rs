//! A file's bytes to text, however it was saved.

use crate::limits;
use crate::message::{Message, msg};

/// The most bytes worth reading: a text of the greatest length, in UTF-32.
pub const MOST_BYTES: usize = 4 * limits::PROGRAM_BYTES + 4;

/// The characters that Windows-1252 has from 0x80 to 0x9F. The rest are Latin-1's.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8D}Ž\u{8F}\u{90}‘’“”•–—˜™š›œ\u{9D}žŸ";

pub struct Decoded {
    /// Its lines end in `\n`.
    pub text: String,
    /// Given when the encoding had to be guessed.
    pub warning: Option<Message>,
}

pub fn decode(bytes: &[u8]) -> Result<Decoded, Message> {
    let too_long = || msg!("text-too-long", megabytes = limits::PROGRAM_BYTES >> 20);
    if bytes.len() > MOST_BYTES {
        return Err(too_long());
    }
    // Without a mark, UTF-16 shows in the zero half of each ASCII character.
    let zeros = |offset: usize| bytes.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
    let mut warning = None;
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => utf32(rest, u32::from_le_bytes),
        [0, 0, 0xFE, 0xFF, rest @ ..] => utf32(rest, u32::from_be_bytes),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if zeros(1) > bytes.len() / 4 => utf16(bytes, u16::from_le_bytes),
        _ if zeros(0) > bytes.len() / 4 => utf16(bytes, u16::from_be_bytes),
        _ => {
            // A file that was edited in two editors can have lines of each kind.
            let mut text = String::new();
            for chunk in bytes.utf8_chunks() {
                text.push_str(chunk.valid());
                text.extend(
                    chunk
                        .invalid()
                        .iter()
                        .map(|&byte| WINDOWS_1252.chars().nth(usize::from(byte) - 0x80).unwrap_or(byte.into())),
                );
                warning = warning.or((!chunk.invalid().is_empty()).then(|| msg!("read-as-windows-1252")));
            }
            Some(text)
        }
    };
    let text = text.filter(|text| !text.trim_end_matches('\0').contains('\0')).ok_or(msg!("not-text"))?;
    let text = unix_lines(text.trim_start_matches('\u{FEFF}').trim_end_matches(['\x1A', '\0']));
    if text.len() > limits::PROGRAM_BYTES { Err(too_long()) } else { Ok(Decoded { text, warning }) }
}

pub fn unix_lines(text: &str) -> String {
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(['\r', '\u{85}', '\u{2028}', '\u{2029}'], "\n")
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, left_over) = bytes.as_chunks();
    char::decode_utf16(units.iter().map(|&pair| unit(pair)))
        .collect::<Result<_, _>>()
        .ok()
        .filter(|_| left_over.is_empty())
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    bytes.as_chunks().0.iter().map(|&four| char::from_u32(unit(four))).collect()
}
