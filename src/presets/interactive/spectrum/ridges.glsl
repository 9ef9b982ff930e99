// Each row of the history is a ridge, and moves away as it ages. Drawing goes from the front backwards.
#include <post>

// In fractions of the canvas's height.
const float FRONT = .07, HORIZON = .5, PEAK = .28;
// How many times further away the last ridge is than the first.
const float DEPTH = 2.6;
// In perspective, a ridge drawn at `scale` stands at the height VANISHING - DROP * scale.
const float DROP = (HORIZON - FRONT) * DEPTH / (DEPTH - 1.), VANISHING = FRONT + DROP;

vec3 sky(vec2 at) {
  vec3 lowColor = postToLinear(low), highColor = postToLinear(high);
  float unit = min(iResolution.y, 1.25 * iResolution.x);
  vec2 point = (at - vec2(.5, .68) * iResolution.xy) / unit;
  float bass = textureLod(music, vec2(.006, .25), 0.).r;

  // Row 1 of an audio texture is the waveform. It runs down both sides of the sun, which joins its ends.
  float around = abs(atan(point.x, point.y + 1e-6)) / 3.1415927, wave = 0.;
  for (float tap = -3.; tap <= 3.; tap++) {
    wave += textureLod(music, vec2(.1 + .8 * around + tap / 200., .75), 0.).r - .5;
  }
  float reach = length(point) - .19 - .012 * bass, ring = abs(reach - .036 - .015 * wave);

  vec3 sun = lowColor * 1.8 + vec3(2, 1.1, .05) * pow(smoothstep(-.22, .3, point.y), 1.5);
  float outside = max(reach, 0.), altitude = at.y / iResolution.y - HORIZON;
  vec3 dusk = lowColor * highColor * vec3(2, .3, 1.6);
  vec3 light = glow * (.5 + .5 * bass) * (.4 * lowColor * exp(-16. * outside) + .5 * dusk * exp(-4. * outside));
  float haze = exp(altitude > 0. ? -10. * altitude : 30. * altitude);
  light += haze * (.3 * dusk + .25 * lowColor * exp(-4. * abs(point.x)));
  light += sun * (.4 * clamp(1. + .0012 * unit - ring * unit, 0., 1.) + .08 * glow * exp(-90. * ring));
  return mix(light, sun, clamp(.5 - reach * unit, 0., 1.));
}

// A lean towards violet keeps the middle from turning grey.
vec3 noteColor(float place) {
  float along = smoothstep(.1, .9, place);
  vec3 srgb = mix(low, high, along) * mix(vec3(1), vec3(1, .7, 1.3), 4. * along * (1. - along));
  // Near enough to linear light, and cheap in a loop.
  return srgb * srgb * (.7 + .3 * srgb);
}

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy;
  vec3 light = vec3(0);
  float rows = float(textureSize(history, 0).y), peak = height * PEAK * min(1., 1.3 * iResolution.x / iResolution.y);
  float clock = texelFetch(history, ivec2(0), 0).b, newest = floor(clock), lineWidth = .5 + .0012 * iResolution.y;

  // Ridges nearer than this one cannot reach up to the pixel, even with their glow.
  float largest = clamp((VANISHING + .03 - uv.y) / max(DROP - 1.1 * peak, .01), .01, 1.);
  float first = floor((1. / largest - 1.) / (DEPTH - 1.) * (rows - 1.));

  // How much of this pixel the ridges in front have left uncovered.
  float open = 1.;
  for (float age = first; age < rows && open > 0.; age++) {
    float away = max(age - 1. + fract(clock), 0.) / (rows - 1.), scale = 1. / mix(1., DEPTH, away);
    float base = VANISHING - DROP * scale, width = mix(.55, 1., scale), place = .5 + (uv.x - .5) / width;
    float taper = smoothstep(0., .08, place) * smoothstep(0., .08, 1. - place);
    vec2 level = taper * textureLod(history, vec2(place, (mod(newest - age + .5, rows)) / rows), 0.).rg;
    float slope = level.y * peak * scale / width * iResolution.y / iResolution.x;
    float above = (uv.y - base - level.x * peak * scale) * iResolution.y, gap = abs(above) / sqrt(1. + slope * slope);

    float fade = 1. - smoothstep(.8, 1., away), cover = clamp(.5 - sign(above) * gap, 0., 1.) * fade;
    vec3 ink = noteColor(place) * mix(1., .35, away) * (.4 + 2.6 * level.x) * fade;
    float line = clamp(lineWidth * mix(.4, 1., scale) + .5 - gap, 0., 1.);
    float halo = .25 * glow * exp(-gap / (.007 * iResolution.y));
    float slopeLight = .22 * level.x * cover * exp(min(above, 0.) / (.07 * scale * iResolution.y));
    light += open * ink * (line + halo + slopeLight);
    open *= 1. - cover;
  }
  if (open > 0.) light += open * sky(at);

  vec3 shown = postToLinear(background) + 1. - exp(-1.3 * light);
  color = vec4(postDither(postToSrgb(inked(shown, light)), at), 1);
}
