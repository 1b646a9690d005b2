//! Line icons on a 24 × 24 grid.

use yew::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub enum Icon {
    Undo,
    Redo,
    Play,
    Pause,
    Back,
    Forward,
    End,
    Up,
    Down,
    Pencil,
    Erase,
    Hint,
    Close,
    Tick,
    Circle,
    Dot,
    Globe,
    Zoom,
}

impl Icon {
    pub fn view(self) -> Html {
        let path = match self {
            Self::Undo => "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3",
            Self::Redo => "m15 5 5 5-5 5M20 10H10a5 5 0 0 0 0 10h3",
            Self::Play => "M7 4.5v15L19 12z",
            Self::Pause => "M8 5v14M16 5v14",
            Self::Back => "m15 5-7 7 7 7",
            Self::Forward => "m9 5 7 7-7 7",
            Self::Up => "m5 15 7-7 7 7",
            Self::Down => "m5 9 7 7 7-7",
            Self::End => "m6 5 7 7-7 7M18 5v14",
            Self::Pencil => "m4 20 1-5L16 4l4 4L9 19zM14 6l4 4",
            Self::Erase => "M9 5h12v14H9l-6-7zM12 9l6 6M18 9l-6 6",
            Self::Hint => "M9 18h6M10 21h4M9 15c0-2-3-3-3-6a6 6 0 0 1 12 0c0 3-3 4-3 6z",
            Self::Close => "m6 6 12 12M18 6 6 18",
            Self::Tick => "m4 13 5 5L20 6",
            Self::Circle => "M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12",
            Self::Dot => "M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12M12 10a2 2 0 1 0 0 4 2 2 0 0 0 0-4",
            Self::Globe => "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18c-5 5-5 13 0 18 5-5 5-13 0-18M3 12h18",
            Self::Zoom => "M10 3a7 7 0 1 0 0 14 7 7 0 0 0 0-14m5 12 6 6M7 10h6M10 7v6",
        };
        html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
    }
}
