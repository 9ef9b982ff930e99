// The first colour is the paper, and up to four inks follow. Inks on light paper darken each other, as in print. On
// dark paper they add up as lamps do, which is the same sum with every colour turned to its negative.
vec3 paperColor() { return mix(vec3(step(postLuminance(colors[1].rgb), .6)), colors[0].rgb, colors[0].a); }
vec3 printed(vec3 color) { return postLuminance(paperColor()) < postLuminance(colors[1].rgb) - .1 ? 1. - color : color; }

// The share of each primary that an ink takes away.
vec3 absorbed(int ink) {
  return ink + 1 < colorsCount ? 1. - printed(colors[ink + 1].rgb) / max(printed(paperColor()), .02) : vec3(0);
}
