// The first colour is the paper, and up to four inks follow. A colour by itself is an ink on white.
int inkCount() { return max(colorsCount - 1, 1); }
vec3 inkColor(int ink) { return colors[ink + min(colorsCount - 1, 1)].rgb; }
float paperAlpha() { return colorsCount > 1 ? colors[0].a : 1.; }

// Clear paper counts as white under a dark ink, and as black under a light one.
vec3 paperColor() {
  return colorsCount > 1 ? mix(vec3(step(postLuminance(inkColor(0)), .6)), colors[0].rgb, colors[0].a) : vec3(1);
}

// Inks on light paper darken each other, as in print. On dark paper they add up as lamps do, which is the same sum
// with every colour turned to its negative.
vec3 printed(vec3 color) { return postLuminance(inkColor(0) - paperColor()) > .1 ? 1. - color : color; }

// The share of each primary that an ink takes away.
vec3 absorbed(int ink) {
  return ink < inkCount() ? 1. - printed(inkColor(ink)) / max(printed(paperColor()), .02) : vec3(0);
}
