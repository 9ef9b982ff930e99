// Each pixel adds up the discs in its tile's list.
#include <post>

vec3 core, arms, rim;

vec3 tint(float outwards) {
  return mix(mix(core, arms, smoothstep(.1, .45, outwards)), rim, smoothstep(.35, .7, outwards));
}

// The glow of all the stars too faint to draw, from where the pixel's ray meets the disc.
vec3 haze(vec2 p) {
  p = (p - CENTRE) * roll();
  float facing = max(FOCAL * sin(TILT) - p.y * cos(TILT), 1e-3);
  vec2 disc = vec2(p.x * sin(TILT), p.y) * EYE / facing;
  float radius = length(disc), arm = .5 + .5 * cos(2. * (atan(disc.y, disc.x + 1e-9) - armAngle(radius)));
  float lanes = mix(1., .15 + 1.6 * arm * arm * arm, smoothstep(.03, .3, radius));
  vec3 bulge = (core + .15) * 2.4 * exp(-38. * length(p * vec2(1, 1.6)));
  return .17 * tint(radius) * lanes * exp(-2.2 * radius - 1.6 * radius * radius) + bulge;
}

void mainImage(out vec4 color, in vec2 pixel) {
  core = postToLinear(colorA), arms = postToLinear(colorB), rim = postToLinear(colorC);
  vec2 p = pointerStage(pixel, iResolution.xy);
  float edge = 1.3 / sqrt(iResolution.x * iResolution.y);
  ivec2 list = ivec2(pixel / iResolution.xy * float(TILES)) * ivec2(LIST_TEXELS, 1);

  vec3 light = glow * haze(p);
  vec4 ids = vec4(0);
  for (int entry = 0; entry < 4 * LIST_TEXELS; entry++) {
    if (entry % 4 == 0) ids = stateLoad(tiles, list + ivec2(entry / 4, 0));
    if (ids.x < 0.) break;
    vec4 sprite = stateLoad(sprites, addressOf(int(ids.x)));
    float disc = smoothstep(0., edge + .2 * sprite.z, sprite.z - distance(p, sprite.xy));
    // Some colour from further in or out keeps the rings of colour from looking ruled.
    light += disc * sprite.w * (tint(ids.x / float(GROUP * GROUPS) + .7 * fract(.618 * ids.x) - .35) + .08);
    ids = ids.yzwx;
  }
  vec3 shown = mix(postToLinear(background), vec3(1), 1. - exp(-light));
  color = vec4(postDither(postToSrgb(inked(shown, 2. * light)), pixel), 1);
}
