//! Solve times for a spreadsheet.

use std::fmt::Write;

use cubetui::Size;

use super::{Penalty, Solve};

/// One row a solve, under a header. `result` includes the penalty, and is empty for a DNF.
pub fn export(size: Size, solves: &[Solve]) -> String {
    let mut csv = String::from("size,kind,date,seconds,penalty,result,scramble,moves\r\n");
    for solve in solves {
        // A spreadsheet would take "+2" for a formula.
        let penalty = match solve.penalty {
            Penalty::PlusTwo => "2",
            other => other.label(),
        };
        let result = solve.score().seconds().map(|seconds| format!("{seconds:.3}"));
        let _ = write!(
            csv,
            "{},{},{},{:.3},{penalty},{},{},{}\r\n",
            size.get(),
            solve.kind.name(),
            solve.date(),
            solve.millis as f64 / 1000.0,
            result.unwrap_or_default(),
            text(&solve.scramble),
            text(&solve.moves),
        );
    }
    csv
}

/// A field that stays text, whatever someone has edited into the times file.
fn text(field: &str) -> String {
    let field = field.replace(char::is_control, " ").replace('"', "\"\"");
    let guard = if field.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
    format!("\"{guard}{field}\"")
}
