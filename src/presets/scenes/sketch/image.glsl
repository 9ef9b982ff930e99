// Puts the marks on paper as a hand would: the line wavers, the wash misses it, and both give out before the edge.
#include <post>

const float STROKES = 130.; // of hatching, across the shorter side

// The cubic filter rounds off the stairs of a line that is one texel wide.
vec4 marksAt(vec2 pixel) { return postBicubic(marks, pixel / iResolution.xy, 0); }

void mainImage(out vec4 color, in vec2 at) {
  float side = min(iResolution.x, iResolution.y);
  vec2 point = at / side, uv = at / iResolution.xy;
  vec4 habits = texture(hand, uv);
  vec2 waver = wobble * side * habits.xy;
  float line = marksAt(at + .0028 * waver).a;
  vec3 wash = marksAt(at - .004 * waver.yx).rgb;

  // Pigment pools in patches and settles into the paper's tooth. More pigment is a higher power of its colour.
  float tooth = noiseFbm(lattice, .45 * at, 2, .7), pools = habits.z;
  float border = sdfRoundBox(uv - .5, vec2(.46), .2) + .16 * (pools - .5);
  float painted = 1. - smoothstep(-.012, 0., border);
  float pigment = painted * (.35 + 1.05 * pools + .35 * tooth + .5 * exp(60. * min(border, 0.)));
  vec3 sheet = paperColor * (.975 + .05 * tooth) * pow(max(wash, .01), vec3(pigment));

  // The darker the wash, the wider the strokes over it.
  float strokes = min(STROKES, side / 4.), dark = smoothstep(.3, .75, 1. - postLuminance(wash));
  float across = abs(fract(strokes * (point.x - .7 * point.y) * .82 + 2. * pools) - .5);
  float hatch = hatching * dark * (1. - smoothstep(.05, .3, across));
  float pressure = habits.w;
  color = vec4(mix(sheet, inkColor, min(max(1.35 * line, hatch * painted) * pressure, 1.)), 1);
}
