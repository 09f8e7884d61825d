# What each name of format_1.yaml means, for docs/facts.md.
edid.clock_channels: the channels that the sheet's clock may be counted for
edid.nominal_rate: the typical frame rate; else that of the test conditions; else 60 Hz
edid.clock_is_whole: whether the sheet's clock is fast enough to carry every pixel, and so is not one channel's
edid.pixels_per_clock: the pixels that one cycle of the sheet's clock carries
optical.triangle: the typical red, green and blue points, for `area` and `inside`; without a typical value, the middle of the limits
pins.data_pairs: the number of data pairs that have both of their pins
pins.clock_pairs: the number of clock pairs that have both of their pins
pins.lone_halves: the data and clock pins that have no partner
timing.active_clocks: the active clocks of a line, from whichever column prints them
timing.active_lines: the active lines, from whichever column prints them
timing.total_clocks: the typical clocks of a line; where none is printed, active plus blanking
timing.total_lines: the typical lines of a frame; where none is printed, active plus blanking
timing.rotated: whether the panel is scanned at right angles to the way that its resolution is stated
timing.line_pixels: the pixels in one scanned line
timing.lvds_channels: the stated LVDS channels; 1 for another link, or where none is stated
timing.pixels_per_count: the pixels that one horizontal count stands for, which is 2 if it is for one of two channels
timing.mixed_factor: what turns a rate from the totals into the sheet's clock, where only one of the two is per channel
