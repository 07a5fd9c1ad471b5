//! The scene file: TOML with a format version. `docs/scene-format.md` lists its keys.

use super::{Fault, Library, Object, Scene, Shared, World};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use std::fmt::Write as _;
use std::io::{self, Write as _};
use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use toml::de::{DeTable, DeValue};
use toml::{Table, Value};

/// The version of scene and lesson files that this build writes, and the newest that it reads.
pub(crate) const VERSION: u32 = 1;
pub(crate) const MAX_BYTES: u64 = 16 * super::text::MIB;

/// The scenes that ship with Clipspace, by name.
pub(crate) const BUILT_IN: [(&str, &str); 2] = [
    ("garden", include_str!("../../assets/scenes/garden.toml")),
    ("room", include_str!("../../assets/scenes/room.toml")),
];

/// The objects of a scene that names none.
pub(super) fn garden_objects() -> Shared<Vec<Object>> {
    #[derive(Default, Deserialize)]
    struct OnlyObjects {
        objects: Shared<Vec<Object>>,
    }
    static GARDEN: LazyLock<OnlyObjects> =
        LazyLock::new(|| toml::from_str(BUILT_IN[0].1).unwrap_or_default());
    GARDEN.objects.clone()
}

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("line {line}: {message}")]
pub(crate) struct FileError {
    pub line: usize,
    pub message: String,
}

impl FileError {
    fn at(text: &str, offset: usize, message: &str) -> Self {
        let line = 1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
        Self { line, message: message.trim().to_owned() }
    }

    /// Places `fault` at the deepest of its keys that the text has.
    pub(super) fn locate(text: &str, fault: &Fault) -> Self {
        let root = DeValue::Table(DeTable::parse_recoverable(text).0.into_inner());
        let (mut value, mut offset) = (&root, 0);
        for key in &fault.keys {
            let Some(next) =
                key.parse::<usize>().map_or_else(|_| value.get(key.as_str()), |index| value.get(index))
            else {
                break;
            };
            (value, offset) = (next.get_ref(), next.span().start);
        }
        Self::at(text, offset, &fault.message)
    }
}

/// Reads a scene or a lesson, once its version is known to be one that this build understands.
pub(super) fn versioned<T: DeserializeOwned>(text: &str) -> Result<T, FileError> {
    #[derive(Deserialize)]
    struct OnlyVersion {
        version: Option<u32>,
    }
    let placed = |error: toml::de::Error| {
        FileError::at(text, error.span().map_or(0, |span| span.start), error.message())
    };
    match toml::from_str::<OnlyVersion>(text).map_err(placed)?.version {
        None | Some(1..=VERSION) => toml::from_str(text).map_err(placed),
        Some(version) => {
            let remedy = if version == 0 { "write version = 1" } else { "it needs a newer Clipspace" };
            let message = format!(
                "the file has format version {version}, and this Clipspace reads version {VERSION}; {remedy}"
            );
            Err(FileError::locate(text, &Fault::new("version", message)))
        }
    }
}

impl Scene {
    /// Reads a scene whose model paths are relative to `folder`.
    pub fn from_toml(text: &str, folder: &Path) -> Result<Self, FileError> {
        versioned::<Self>(text)?.settled(folder).map_err(|fault| FileError::locate(text, &fault))
    }

    /// Checks a scene that was just read, and anchors its model paths.
    pub(super) fn settled(mut self, folder: &Path) -> Result<Self, Fault> {
        World::of(&self.objects, &Library::new())?;
        self.check()?;
        self.aspect_follows_viewport &= self.camera.is_undistorted();
        Ok(self.with_paths(|path| absolute(&folder.join(path))))
    }

    fn with_paths(mut self, change: impl Fn(&Path) -> PathBuf) -> Self {
        if self.objects.iter().any(|object| object.model.is_some()) {
            self.objects
                .iter_mut()
                .flat_map(|object| &mut object.model)
                .for_each(|path| *path = change(path));
        }
        self
    }

    /// The text of a file in `folder`. Every key is written, so it does not lean on any default.
    pub fn to_toml(&self, folder: &Path) -> io::Result<String> {
        let relative = |path: &Path| {
            let path = pathdiff::diff_paths(path, absolute(folder)).unwrap_or_else(|| path.to_owned());
            if cfg!(windows) { path.to_string_lossy().replace('\\', "/").into() } else { path }
        };
        let table = Table::try_from(self.clone().with_paths(relative)).map_err(io::Error::other)?;
        let mut text = String::new();
        write_table(&mut text, "", "", &table);
        Ok(text)
    }

    pub fn save(&self, path: &Path) -> io::Result<()> {
        write_atomically(path, self.to_toml(folder_of(path))?.as_bytes())
    }
}

/// Tables and objects get headers. Steps and panes stay inline, one to a line.
fn write_table(text: &mut String, header: &str, prefix: &str, table: &Table) {
    let is_section =
        |key: &str, value: &Value| value.is_table() || key == "objects" && value.get(0).is_some();
    let plain: Vec<(&String, &Value)> = table.iter().filter(|(key, value)| !is_section(key, value)).collect();
    if !plain.is_empty() {
        text.push_str(header);
    }
    for (key, value) in plain {
        let _ = match value.as_array().filter(|items| items.len() > 1 && items[0].is_table()) {
            Some(items) => writeln!(
                text,
                "{key} = [\n{}]",
                items.iter().map(|item| format!("    {item},\n")).collect::<String>()
            ),
            None => writeln!(text, "{key} = {value}"),
        };
    }
    for (key, value) in table.iter().filter(|(key, value)| is_section(key, value)) {
        match value {
            Value::Table(inner) => {
                write_table(text, &format!("\n[{prefix}{key}]\n"), &format!("{prefix}{key}."), inner)
            }
            _ => value
                .as_array()
                .into_iter()
                .flatten()
                .filter_map(Value::as_table)
                .for_each(|object| write_table(text, "\n[[objects]]\n", "", object)),
        }
    }
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// An absolute path with the links and `..` resolved, as far as it exists.
pub(crate) fn absolute(path: &Path) -> PathBuf {
    let resolved = |known: &Path| Some((known.canonicalize().ok()?, path.strip_prefix(known).ok()?));
    match path.ancestors().find_map(resolved) {
        Some((known, rest)) => known.components().chain(rest.components()).collect(),
        None => std::path::absolute(path).unwrap_or_else(|_| path.to_owned()),
    }
}

/// Writes beside `path` and then renames, so that a failure leaves any old file whole.
pub(crate) fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = std::fs::metadata(path).ok();
    if old.as_ref().is_some_and(|old| !old.is_file()) {
        return std::fs::write(path, bytes);
    }
    let path = absolute(path);
    let mut file =
        tempfile::Builder::new().make_in(folder_of(&path), |path| std::fs::File::create_new(path))?;
    file.write_all(bytes)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    file.as_file().sync_all()?;
    file.persist(&path).map(drop).map_err(|failure| failure.error)
}
