// Colours mixed as the eye expects, in OKLab (Ottosson 2020). Unless a name says otherwise, colours come and go as
// sRGB with straight alpha, as in uniforms and pictures. `stops` and `count` are a uniform of type "colors".
#include <post>

vec3 colorLinearToOklab(vec3 light) {
  vec3 cones = light * mat3(
    .41222147, .53633254, .05144599, .2119035, .68069955, .10739696, .08830246, .28171884, .6299787);
  return sign(cones) * pow(abs(cones), vec3(1. / 3.)) * mat3(
    .21045426, .79361779, -.00407205, 1.9779985, -2.42859221, .45059371, .02590404, .78277177, -.80867577);
}

vec3 colorOklabToLinear(vec3 lab) {
  vec3 roots = lab * mat3(1, .39633778, .21580376, 1, -.10556135, -.06385417, 1, -.08948418, -1.29148555);
  return roots * roots * roots * mat3(
    4.07674166, -3.30771159, .23096993, -1.268438, 2.6097574, -.3413194, -.00419609, -.70341861, 1.7076147);
}

// Lightness from 0 to 1, then green to red and blue to yellow. What sRGB cannot show is clipped on the way back.
vec3 colorToOklab(vec3 srgb) { return colorLinearToOklab(postToLinear(srgb)); }
vec3 colorFromOklab(vec3 lab) { return postToSrgb(clamp(colorOklabToLinear(lab), 0., 1.)); }

// The form in which colours can be weighed and added: OKLab times alpha, so that a clear colour tints nothing.
vec4 colorPack(vec4 srgb) { return vec4(colorToOklab(srgb.rgb), 1) * srgb.a; }
vec4 colorUnpack(vec4 sum) { return vec4(colorFromOklab(sum.rgb / max(sum.a, 1e-6)), clamp(sum.a, 0., 1.)); }

// As CSS's color-mix(in oklab).
vec4 colorMix(vec4 first, vec4 second, float share) {
  return colorUnpack(mix(colorPack(first), colorPack(second), share));
}
vec3 colorMix(vec3 first, vec3 second, float share) { return colorMix(vec4(first, 1), vec4(second, 1), share).rgb; }

// As CSS's linear-gradient(in oklab), from the first stop at 0 to the last at 1.
vec4 colorRamp(vec4 stops[8], int count, float along) {
  float place = clamp(along, 0., 1.) * float(count - 1);
  return colorMix(stops[int(place)], stops[min(int(place) + 1, count - 1)], fract(place));
}

// A cubic from the second value to the third. Its slopes are harmonic means, which never overshoot (Butland 1980).
vec4 color_curve(vec4 before, vec4 from, vec4 to, vec4 after, float part) {
  vec4 rise = to - from, early = from - before, late = after - to;
  early = 2. * max(early * rise, 0.) * sign(rise) / max(abs(early + rise), 1e-6);
  late = 2. * max(late * rise, 0.) * sign(rise) / max(abs(late + rise), 1e-6);
  return from + part * (rise + (1. - part) * mix(early - rise, rise - late, part));
}

// The same stops joined by a curve. The corners of a straight ramp show as bright or dark lines, and this has none.
vec4 colorRampSmooth(vec4 stops[8], int count, float along) {
  float place = clamp(along, 0., 1.) * float(count - 1);
  vec4 near[4];
  for (int index = 0; index < 4; index++) near[index] = colorPack(stops[clamp(int(place) + index - 1, 0, count - 1)]);
  return colorUnpack(color_curve(near[0], near[1], near[2], near[3], fract(place)));
}

// A smooth ramp that returns to the first stop at every whole number.
vec4 colorCycle(vec4 stops[8], int count, float along) {
  float place = fract(along) * float(count);
  vec4 near[4];
  for (int index = 0; index < 4; index++) near[index] = colorPack(stops[(int(place) + index + count - 1) % count]);
  return colorUnpack(color_curve(near[0], near[1], near[2], near[3], fract(place)));
}

// A ramp costs many powers, so draw it once into a small buffer, which then rests until the colours change. Each texel
// holds the ramp at colorRampPlace, and colorRampRead gives it back in one fetch through a linear filter.
float colorRampPlace(vec2 pixel, vec2 size) { return (pixel.x - .5) / (size.x - 1.); }
vec4 colorRampRead(sampler2D ramp, float along) {
  float width = float(textureSize(ramp, 0).x);
  return textureLod(ramp, vec2((clamp(along, 0., 1.) * (width - 1.) + .5) / width, .5), 0.);
}

// One colour laid over another, as a browser does it.
vec4 colorOver(vec4 top, vec4 bottom) {
  float below = bottom.a * (1. - top.a), alpha = top.a + below;
  return vec4((top.rgb * top.a + bottom.rgb * below) / max(alpha, 1e-6), alpha);
}

// Hides banding in 8 bits, in alpha too, since a glow over a page bands by its alpha. Call it last.
vec4 colorDither(vec4 srgb, vec2 pixel) {
  // The R2 sequence (Roberts 2018) spreads its values evenly over any small patch. It is worked in whole numbers,
  // which lose no precision far from the origin. Less than half a step each way leaves an 8-bit colour as it is.
  uvec2 place = uvec2(pixel);
  float even = float(int(place.x * 3242174889u + place.y * 2447445414u)) / 4294967296.;
  return srgb + even * (.96 / 255.);
}
