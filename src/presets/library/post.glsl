// The last steps of a picture, in their usual order: lens effects and bloom, vignette, tone map, sRGB, dither.
// Colours are linear until postToSrgb. `uv` runs from 0 to 1.

vec3 postToLinear(vec3 srgb) {
  return mix(srgb / 12.92, pow((max(srgb, 0.) + .055) / 1.055, vec3(2.4)), greaterThan(srgb, vec3(.04045)));
}

vec3 postToSrgb(vec3 color) {
  return mix(color * 12.92, 1.055 * pow(max(color, 0.), vec3(1. / 2.4)) - .055, greaterThan(color, vec3(.0031308)));
}

float postLuminance(vec3 color) { return dot(color, vec3(.2126, .7152, .0722)); }

// Reinhard et al. 2002. The second form reaches 1 at `white`.
vec3 postReinhard(vec3 color) { return color / (1. + color); }
vec3 postReinhard(vec3 color, float white) { return color * (1. + color / (white * white)) / (1. + color); }

// Hable's filmic curve with its usual exposure of 2, reaching 1 at 5.6.
vec3 postFilmic(vec3 color) {
  vec4 light = vec4(2. * max(color, 0.), 11.2);
  vec4 curve = (light * (.15 * light + .05) + .004) / (light * (.15 * light + .5) + .06) - .004 / .06;
  return clamp(curve.rgb / curve.a, 0., 1.);
}

// Hill's fit of the ACES transforms, exposed as three.js does. Very bright colours turn white, as on film.
vec3 postAces(vec3 color) {
  vec3 wide = mat3(.59719, .076, .0284, .35458, .90834, .13383, .04823, .01566, .83777) * max(color, 0.) / .6;
  wide = (wide * (wide + .0245786) - .000090537) / (wide * (.983729 * wide + .432951) + .238081);
  return clamp(mat3(1.60475, -.10208, -.00327, -.53108, 1.10813, -.07276, -.07367, -.00605, 1.07602) * wide, 0., 1.);
}

// Hejl and Burgess-Dawson's filmic curve. It has the display's gamma built in, so do not call postToSrgb after it.
vec3 postHejlBurgess(vec3 color) {
  vec3 light = max(color - .004, 0.);
  return light * (6.2 * light + .5) / (light * (6.2 * light + 1.7) + .06);
}

// The light above `threshold`, for bloom, in its own hue. It fades in over `knee` either side, so nothing pops.
vec3 postBrightPass(vec3 color, float threshold, float knee) {
  float brightest = max(color.r, max(color.g, color.b)), eased = clamp(brightest - threshold + knee, 0., 2. * knee);
  return color * max(brightest - threshold, eased * eased / max(4. * knee, 1e-9)) / max(brightest, 1e-9);
}

// Guesses the light that an 8-bit picture lost to clipping, so that it can light a scene. White becomes `peak`, what
// is darker than half of white stays as it is, and hues do not change.
vec3 postBoost(vec3 color, float peak) {
  float clipped = clamp(2. * max(color.r, max(color.g, color.b)) - 1., 0., 1.);
  return color * mix(1., peak, clipped * clipped * clipped);
}

// Darkens towards the corners, which keep 1 - `strength` of their light.
vec3 postVignette(vec3 color, vec2 uv, float strength) {
  float reach = 2. * dot(uv - .5, uv - .5);
  return color * (1. - strength * smoothstep(0., 1., reach));
}

// Hides banding in 8 bits with triangular noise of one step each way. Call it last. Black and white stay exact.
vec3 postDither(vec3 srgb, vec2 pixel) {
  // Jimenez's interleaved gradient noise has little low-frequency energy, so the eye averages it away.
  float even = 2. * fract(52.9829189 * fract(dot(floor(pixel), vec2(.06711056, .00583715)))) - 1.;
  float peaked = sign(even) * (1. - sqrt(1. - abs(even)));
  return srgb + peaked * clamp(min(srgb, 1. - srgb), 0., 1. / 255.);
}

// Chromatic aberration in three fetches: red from uv + shift, blue from uv - shift.
vec3 postAberration(sampler2D picture, vec2 uv, vec2 shift) {
  return vec3(texture(picture, uv + shift).r, texture(picture, uv).g, texture(picture, uv - shift).b);
}

// The same spread as a continuous spectrum: each tap is a wavelength, weighted by each channel's response to it.
vec3 postDispersion(sampler2D picture, vec2 uv, vec2 shift, int taps) {
  vec3 total = vec3(0), weights = vec3(0);
  taps = max(taps, 3);
  for (int tap = 0; tap < taps; tap++) {
    float along = (2. * float(tap) + 1.) / float(taps) - 1.;
    vec3 response = smoothstep(0., 1., 1. - abs(along - vec3(.6, 0, -.6)) / .7);
    total += response * textureLod(picture, uv + shift * along, 0.).rgb;
    weights += response;
  }
  return total / weights;
}

// Brightness as the eye judges an edge, for linear and HDR colours alike.
float post_shade(sampler2D picture, vec2 uv) {
  float light = max(postLuminance(textureLod(picture, uv, 0.).rgb), 0.);
  return sqrt(light / (1. + light));
}

// Smooths the stairs of a picture drawn with one sample a pixel, by the idea of Reshetov 2009: walk along an edge to
// both ends of this stair, and take from across the edge as much as the line between them covers of the pixel.
vec4 postAntialias(sampler2D picture, vec2 uv) {
  vec2 texel = 1. / vec2(textureSize(picture, 0)), right = vec2(texel.x, 0), up = vec2(0, texel.y);
  float here = post_shade(picture, uv);
  vec4 around = vec4(
    post_shade(picture, uv + right), post_shade(picture, uv - right),
    post_shade(picture, uv + up), post_shade(picture, uv - up)) - here;
  vec4 contrast = abs(around);
  bool lying = max(contrast.z, contrast.w) > max(contrast.x, contrast.y);
  vec2 sides = lying ? around.zw : around.xy, along = lying ? right : up, across = lying ? up : right;
  if (abs(sides.y) > abs(sides.x)) {
    sides = sides.yx;
    across = -across;
  }
  if (abs(sides.x) < .025) return textureLod(picture, uv, 0.);

  // On the edge, the filter gives the mean of its two sides. The stair ends where that changes.
  vec2 lengths = vec2(0), ends = vec2(0);
  for (int way = 0; way < 2; way++) {
    for (int count = 1; count <= 10 && abs(ends[way]) < .25; count++) {
      lengths[way] = float(count) - .5;
      vec2 further = uv + .5 * across + float(way == 0 ? count : -count) * along;
      ends[way] = (post_shade(picture, further) - here) / sides.x - .5;
    }
  }
  int nearer = int(lengths.y < lengths.x);
  float cover = ends[nearer] >= .25 ? .5 - lengths[nearer] / (lengths.x + lengths.y) : 0.;
  // A corner with the other colour on two sides is part of a diagonal, whose stairs are too short to measure.
  float corner = min(max(contrast.x, contrast.y), max(contrast.z, contrast.w)) / abs(sides.x);
  return textureLod(picture, uv + max(cover, .15 * corner) * across, 0.);
}

// A mip level through a cubic B-spline in four fetches (Sigg and Hadwiger 2005): enlarged, it shows no diamonds.
vec4 postBicubic(sampler2D picture, vec2 uv, int level) {
  vec2 size = vec2(max(textureSize(picture, 0) >> level, 1)), texel = uv * size - .5;
  vec2 part = fract(texel), rest = 1. - part;
  vec2 first = rest * rest * rest / 6., last = part * part * part / 6.;
  vec2 second = 2. / 3. - part * part * (1. - .5 * part), upper = 1. - first - second;
  vec4 taps = (floor(texel).xyxy + vec4(second / (1. - upper) - .5, last / upper + 1.5)) / size.xyxy;
  float lod = float(level);
  return mix(
    mix(textureLod(picture, taps.xy, lod), textureLod(picture, taps.zy, lod), upper.x),
    mix(textureLod(picture, taps.xw, lod), textureLod(picture, taps.zw, lod), upper.x),
    upper.y);
}

// Bloom with no further pass: the mean of mip levels `finest` to `coarsest`. Needs filter="mipmap".
vec3 postBloom(sampler2D picture, vec2 uv, int finest, int coarsest) {
  vec3 total = vec3(0);
  for (int level = finest; level <= coarsest; level++) total += postBicubic(picture, uv, level).rgb;
  return total / float(max(coarsest - finest + 1, 1));
}

// A pyramid is one buffer with six copies of a picture, each half the size of the last, so that one small blur of
// the buffer gives six widths of glow. Each copy has a cell to itself, and a margin for the blur to reach into.
const int POST_PYRAMID_LEVELS = 6;
const float post_MARGIN = 6.;

// The corner and size of a level's copy, in texels. Levels 0 and 1 share the lower two thirds; the rest are above.
vec4 post_tile(int level, vec2 size) {
  vec4 cell = level == 0 ? vec4(0, 0, 8, 8) : level == 1 ? vec4(8, 0, 4, 8) : vec4(3 * level - 6, 8, 3, 4);
  cell *= size.xyxy / 12.;
  vec2 extent = max(floor(min(size * .6 / float(1 << level), cell.zw - 2. * post_MARGIN)), 1.);
  return vec4(floor(cell.xy + .5 * (cell.zw - extent)), extent);
}

// The texel at `pixel` of a pyramid of `size` texels. `picture` needs filter="mipmap".
vec4 postPyramidPack(sampler2D picture, vec2 pixel, vec2 size) {
  vec2 twelfths = 12. * pixel / size;
  vec4 tile = post_tile(twelfths.y < 8. ? int(twelfths.x / 8.) : 2 + int(twelfths.x / 3.), size);
  vec2 inside = clamp(pixel - tile.xy, vec2(.5), tile.zw - .5);
  if (any(greaterThan(abs(pixel - tile.xy - inside), vec2(post_MARGIN)))) return vec4(0);

  // A tent over a finer mip level. One fetch of the matching level would make a moving highlight flicker.
  vec2 shrink = vec2(textureSize(picture, 0)) / tile.zw;
  float lod = log2(max(shrink.x, shrink.y)) - 1.;
  vec4 total = vec4(0);
  for (int tap = 0; tap < 16; tap++) {
    vec2 offset = .5 * vec2(tap & 3, tap >> 2) - .75, tent = 1. - abs(offset);
    total += tent.x * tent.y * textureLod(picture, (inside + offset) / tile.zw, lod);
  }
  return total / 4.;
}

// One level of a pyramid, enlarged smoothly. Level 0 is the sharpest.
vec4 postPyramidRead(sampler2D pyramid, vec2 uv, int level) {
  vec2 size = vec2(textureSize(pyramid, 0));
  vec4 tile = post_tile(level, size);
  return postBicubic(pyramid, (tile.xy + clamp(uv, 0., 1.) * tile.zw) / size, 0);
}

// The weighted mean of all levels. Each weighs `spread` times the one before: below 1 a tight glow, above 1 a haze.
vec3 postPyramidBloom(sampler2D pyramid, vec2 uv, float spread) {
  vec4 total = vec4(0);
  float weight = 1.;
  for (int level = 0; level < POST_PYRAMID_LEVELS; level++) {
    total += weight * vec4(postPyramidRead(pyramid, uv, level).rgb, 1);
    weight *= spread;
  }
  return total.rgb / total.a;
}
