//! How long the generator takes.

use std::time::{Duration, Instant};

use calcrostic::generate::{Request, generate};

/// The time that this thread has had a processor, where the system tells it. Other programs then do not count.
fn processor_time() -> Option<Duration> {
    // The kernel brings the figure up to date when the thread gives way.
    std::thread::yield_now();
    let statistics = std::fs::read_to_string("/proc/thread-self/schedstat").ok()?;
    Some(Duration::from_nanos(statistics.split(' ').next()?.parse().ok()?))
}

/// "12 (80)": the median and the longest time in milliseconds, with how many seeds succeed unless all do.
pub fn summary(request: &Request, seeds: u64) -> String {
    let timed = |seed| {
        let (start, before) = (Instant::now(), processor_time());
        let is_made = generate(request, seed).is_ok();
        (processor_time().zip(before).map_or(start.elapsed(), |(after, before)| after - before), is_made)
    };
    let mut runs: Vec<(Duration, bool)> = (0..seeds).map(timed).collect();
    runs.sort();
    let made = runs.iter().filter(|run| run.1).count();
    let successes = if made == runs.len() { String::new() } else { format!(", {made} of {seeds}") };
    format!("{} ({}){successes}", runs[runs.len() / 2].0.as_millis(), runs[runs.len() - 1].0.as_millis())
}
