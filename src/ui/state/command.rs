//! What a control, a menu or a key asks of the shell.

use crate::math::Topic;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Command {
    Open,
    Save,
    SaveAs,
    Quit,
    Undo,
    Redo,
    SwitchProjection,
    AimCamera,
    FrameView,
    /// Goes to the Pipeline workspace, and looks at world space afresh.
    ShowWorld,
    /// Opens a worked derivation at its first line.
    Prove(Topic),
    Play,
    TogglePanel,
    ToggleMatrices,
    FullScreen,
    ListShortcuts,
    FirstLesson,
}
