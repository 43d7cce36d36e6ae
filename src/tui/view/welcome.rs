//! The side pane while there is no solution: the few keys that lead to everything else.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::{Painter, frame, remark};
use crate::tui::command::Command;
use crate::tui::theme::{ACCENT, MUTED};

/// Headings, each with commands and what they do.
const LEADS: [(&str, &[(&str, &str)]); 4] = [
    (
        "Watch",
        &[
            ("scramble", "scramble"),
            ("solve", "solve it live"),
            ("view", "see it in 3D"),
            ("larger", "a larger cube"),
        ],
    ),
    ("Solve your own cube", &[("edit", "enter its colors"), ("guide", "follow the guide")]),
    ("Practice", &[("timer", "time your solves"), ("hint", "get a hint")]),
    ("More", &[("pattern", "patterns"), ("help", "all keys")]),
];

impl Painter<'_> {
    pub(super) fn welcome(&mut self, area: Rect) {
        let app = self.app;
        let settings = format!("method {} · {}", app.config.method, app.config.effort);
        let area = self.text_pane(area, frame("cubetui").title_bottom(remark(settings)));
        let needed: usize = LEADS.iter().map(|(_, leads)| leads.len() + 2).sum();
        let mut rows = area.rows().skip(usize::from(needed <= usize::from(area.height)));
        for (heading, leads) in LEADS {
            let Some(row) = rows.next() else { return };
            self.lines(row, vec![Line::styled(heading, MUTED)]);
            for (&(command, words), row) in leads.iter().zip(&mut rows) {
                let key = Span::styled(format!("{:>6}  ", app.keymap.label(command)), ACCENT);
                self.lines(row, vec![Line::from(vec![key, words.into()])]);
                self.button(row, command);
            }
            if needed <= usize::from(area.height) + 1 {
                rows.next();
            }
        }
    }

    /// Makes an area run a command when it is clicked.
    pub(super) fn button(&mut self, area: Rect, command: &str) {
        let action = Command::split(command).and_then(|(command, rest)| command.action(rest).ok());
        self.hits.buttons.extend(action.map(|action| (area, action)));
    }
}
