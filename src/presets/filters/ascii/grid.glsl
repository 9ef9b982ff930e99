// A character's cell is a whole number of the display's pixels, so every copy of it is drawn alike.
vec2 cellSize() { return max(floor(size * iPixelRatio * vec2(2. / 3., 1) + .5), vec2(4, 6)); }
