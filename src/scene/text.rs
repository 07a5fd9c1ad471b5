//! The one place where bytes become text, and where input is read within a limit.

use std::borrow::Cow;
use std::io::{self, Read};
use std::path::Path;

pub(crate) const MIB: u64 = 1 << 20;

/// Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is taken as
/// Windows-1252, which leaves the ASCII of any legacy code page intact. Lines end in LF or CRLF.
pub(crate) fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let encoding = match bytes {
        [0, 1..128, 0, 1..128, ..] => encoding_rs::UTF_16BE,
        [1..128, 0, 1..128, 0, ..] => encoding_rs::UTF_16LE,
        _ if std::str::from_utf8(bytes).is_ok() => encoding_rs::UTF_8,
        _ => encoding_rs::WINDOWS_1252,
    };
    // `decode` lets a byte-order mark overrule the guess.
    let (text, ..) = encoding.decode(bytes);
    if text.contains('\n') || !text.contains('\r') { text } else { text.replace('\r', "\n").into() }
}

fn too_large(limit: u64) -> io::Error {
    let limit = if limit >= 1024 * MIB {
        format!("{} GiB", limit / MIB / 1024)
    } else {
        format!("{} MiB", limit / MIB)
    };
    io::Error::other(format!("it is larger than the limit of {limit}"))
}

/// Opens a file and gives its size, or refuses one that claims more than `limit` bytes.
pub(crate) fn open(path: &Path, limit: u64) -> io::Result<(std::fs::File, u64)> {
    let file = std::fs::File::open(path)?;
    match file.metadata()? {
        facts if facts.is_dir() => Err(io::Error::other("it is a folder, not a file")),
        facts if facts.len() > limit => Err(too_large(limit)),
        facts => Ok((file, facts.len())),
    }
}

/// Reads to the end, or refuses once there are more than `limit` bytes.
pub(crate) fn read_all(source: impl Read, expected: u64, limit: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::with_capacity(expected as usize + 1);
    source.take(limit + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limit { Err(too_large(limit)) } else { Ok(bytes) }
}

pub(crate) fn read_file(path: &Path, limit: u64) -> io::Result<String> {
    let (file, size) = open(path, limit)?;
    Ok(decode(&read_all(file, size, limit)?).replace("\r\n", "\n"))
}
