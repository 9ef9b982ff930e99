// How far from the pattern's centre, either way, the curtains can be in view.
float span() { return 1.4 * (frameExtent(iCanvasSize, rotation).x / max(scale, 1e-3) + abs(stage(vec2(.5)).x)); }
