//! The pane under the cube: the solution with its playhead, or else the moves so far.

use std::cmp::Ordering;

use cubetui::{Metric, Move};
use itertools::Itertools;
use ratatui::layout::Constraint::Length;
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::text::{grouped, wrap};
use super::{Painter, frame, remark};
use crate::store::times::Kind;
use crate::tui::action::Action;
use crate::tui::app::Activity;
use crate::tui::model::Replay;
use crate::tui::theme::{self, MUTED, SELECTED};

/// The border and the margins of the pane, in columns.
const MARGINS: u16 = 4;

impl Painter<'_> {
    /// Whoever scrambles a physical cube needs the whole scramble, so the pane grows for it.
    pub(super) fn timeline_height(&self, area: Rect) -> u16 {
        let is_physical = self.app.timer().is_some_and(|timer| timer.kind == Kind::Physical);
        let most = if is_physical { area.height.saturating_sub(14).max(2) } else { 2 };
        let lines = self.move_lines(&self.app.position().scramble, area.width - MARGINS, most);
        lines.len().max(2) as u16 + 2
    }

    pub(super) fn timeline(&mut self, area: Rect) {
        let app = self.app;
        let position = app.position();
        let length = |moves: &[Move]| {
            format!("{} {}", grouped(Metric::Obtm.count(position.size(), moves)), Metric::Obtm)
        };
        let searched = app.job.as_ref().and_then(|job| job.preview.as_ref());
        let (title, moves) = match (searched, &position.replay) {
            (Some((line, _)), _) => ("Best line so far", line),
            (None, Some(replay)) => return self.solution(area, replay),
            (None, None) if position.history.is_empty() && !position.scramble.is_empty() => {
                let area = self
                    .text_pane(area, frame(&format!("Scramble · {}", length(&position.scramble))));
                let lines = self.move_lines(&position.scramble, area.width, area.height);
                return self.lines(area, lines.into_iter().map(Line::from).collect());
            }
            (None, None) => ("Moves", &position.history),
        };
        let area = self.text_pane(area, frame(&format!("{title} · {}", length(moves))));
        let latest = &moves[moves.len().saturating_sub(area.area() as usize)..];
        let lines = self.move_lines(latest, area.width, u16::MAX);
        let mut lines: Vec<Line> =
            lines.into_iter().map(Line::from).tail(area.height.into()).collect();
        if moves.is_empty() && searched.is_none() {
            let keys = app.keymap.bindings("turn").map(|bound| bound.key.to_string());
            let keys = keys.filter(|key| !key.starts_with(char::is_uppercase)).take(12).join(" ");
            lines.push(Line::styled(format!("Turn with {keys}, or drag on the net."), MUTED));
        }
        self.lines(area, lines);
    }

    /// At most so many lines of moves. The last ends in an ellipsis if there are more.
    fn move_lines(&self, moves: &[Move], width: u16, most: u16) -> Vec<String> {
        let enough = moves.iter().take(usize::from(width) * usize::from(most));
        let mut lines = wrap(&enough.map(|&turned| self.notation(turned)).join(" "), width - 2);
        if lines.len() > most.into() {
            lines.truncate(most.into());
            lines.last_mut().into_iter().for_each(|last| last.push_str(" …"));
        }
        lines
    }

    fn solution(&mut self, area: Rect, replay: &Replay) {
        let (app, track) = (self.app, &replay.track);
        let played = grouped(Metric::Obtm.count(self.size(), replay.played()));
        let [whole, others @ ..] =
            track.lengths.map(|(length, metric)| format!("{} {metric}", grouped(length)));
        let state = match replay.next() {
            None => "done".into(),
            Some(_) if app.player.is_playing() => format!("playing {}/s", app.player.speed),
            Some(_) => "paused".into(),
        };
        let block = frame(&format!("Solution · {played} / {whole} · {state}"))
            .title_bottom(remark(others.join(" · ")));
        let [moves, bar] = Layout::vertical([Length(1); 2]).areas(self.text_pane(area, block));
        self.moves_around(moves, replay);

        let (length, last) = (track.moves.len(), usize::from(bar.width) - 1);
        let head = (replay.playhead() * last + length / 2).checked_div(length).unwrap_or(0);
        let cells = (0..=last).map(|column| {
            let style = theme::stage(track.stage_at(column * length / last));
            match column.cmp(&head) {
                Ordering::Less => Span::styled("━", style),
                Ordering::Equal => Span::styled("●", style.bold()),
                Ordering::Greater => Span::styled("─", style),
            }
        });
        self.lines(bar, vec![cells.collect()]);
        self.hits.bar = bar;
    }

    /// The moves on both sides of the playhead. The one that was played last is lit, or in the
    /// guide the one that it asks for.
    fn moves_around(&mut self, area: Rect, replay: &Replay) {
        let (track, playhead) = (&replay.track, replay.playhead());
        let word = |place: usize| {
            let divider = if place > 0 && track.phase_at(place - 1) != track.phase_at(place) {
                "│ "
            } else {
                ""
            };
            (divider, self.notation(track.moves[place]))
        };
        let width_of = |place| word(place).0.chars().count() + word(place).1.len() + 1;
        let room = usize::from(area.width);
        let ahead: usize = (playhead..track.moves.len()).take(room).map(width_of).sum();
        let mut left = room - ahead.min(room / 2) - 2;
        let fits = |&place: &usize| {
            left.checked_sub(width_of(place)).inspect(|&rest| left = rest).is_some()
        };
        let first = playhead - (0..playhead).rev().take_while(fits).count();

        let mut spans = Vec::from_iter((first > 0).then(|| Span::styled("… ", MUTED)));
        let lit = playhead + usize::from(matches!(self.app.activity, Activity::Guide));
        let mut buttons = Vec::new();
        let mut used: usize = spans.iter().map(Span::width).sum();
        for place in first..track.moves.len() {
            let (divider, notation) = word(place);
            if used + width_of(place) + usize::from(place + 1 < track.moves.len()) > room {
                spans.push(Span::styled("…", MUTED));
                break;
            }
            let emphasis = if place + 1 == lit { SELECTED } else { Style::new() };
            let style = theme::stage(track.stage_at(place)).patch(emphasis);
            spans.extend([Span::styled(divider, MUTED), Span::styled(notation, style), " ".into()]);
            let spot = Rect::new(area.x + used as u16, area.y, width_of(place) as u16, 1);
            buttons.push((spot, Action::Seek(place + 1)));
            used += width_of(place);
        }
        self.hits.buttons.extend(buttons);
        self.lines(area, vec![spans.into()]);
    }
}
