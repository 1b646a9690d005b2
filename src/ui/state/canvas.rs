//! How large a picture can be drawn in every browser.

/// iOS draws nothing on a larger canvas.
const MOST_PIXELS: u64 = 16_777_216;
const LONGEST_SIDE: u64 = 16_000;
/// Pixels for 100 units of the drawing: as many as are of use, and as few as can be read.
const FINEST: u64 = 300;
const COARSEST: u64 = 75;

/// The pixels for a drawing of this size; `None` if it is too large to be legible.
pub fn canvas_size(width: u32, height: u32) -> Option<(u32, u32)> {
    let scaled = |scale| [width, height].map(|side| u64::from(side) * scale / 100);
    let fits = |&[width, height]: &[u64; 2]| width.max(height) <= LONGEST_SIDE && width * height <= MOST_PIXELS;
    let [width, height] = (COARSEST..=FINEST).rev().map(scaled).find(fits)?;
    Some((width as u32, height as u32))
}

#[test]
fn pictures_are_as_fine_as_the_limits_allow() {
    assert_eq!(canvas_size(400, 300), Some((1200, 900)));
    assert_eq!(canvas_size(2048, 2048), Some((4096, 4096)));
    assert_eq!(canvas_size(500, 16_000), Some((500, 16_000)));
    assert_eq!(canvas_size(500, 30_000), None);
}
