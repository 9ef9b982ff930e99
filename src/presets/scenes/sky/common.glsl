// The sky at the present hour, in linear light. It is painted from three palettes: night, dusk and day.
#include <noise>
#include <post>

struct Sky {
  vec3 sun, moon;
  // The colour straight up, at the horizon away from the sun, at the horizon below it, and of the sun itself.
  vec3 zenith, haze, glow, sunlight;
  float day, night;
};

Sky skyNow() {
  // 0 at noon. The clock lingers around sunrise and sunset, which are the hours worth watching.
  float angle = 6.283185 * ((hour - 12.) / 24. + iTime / dayLength);
  angle += .26 * sin(2. * angle);
  // A winter sun in the far north: its whole path lies ahead of the camera.
  vec2 path = vec2(.27 * sin(angle), .5 * cos(angle) + .02);
  float day = smoothstep(.03, .4, path.y), night = smoothstep(-.02, .24, -path.y);
  vec3 dusk = postToLinear(duskColor);

  Sky sky;
  sky.sun = normalize(vec3(path, -1));
  sky.moon = normalize(vec3(-1.4 * path.x, -.04 - .68 * path.y, -1));
  sky.zenith = mix(mix(vec3(.03, .075, .22), vec3(.015, .17, .6), day), vec3(.003, .007, .028), night);
  sky.haze = mix(mix(vec3(.5, .3, .4), vec3(.36, .66, .92), day), vec3(.025, .05, .12), night);
  sky.glow = mix(1.7 * dusk + vec3(0, .08, 0), vec3(.85, .9, .85), day) * (1. - night) * (1. - night);
  sky.glow += sky.haze * night;
  sky.sunlight = mix(dusk + vec3(0, .12, .03), vec3(1.3, 1.05, .8), day) * smoothstep(-.12, .02, path.y);
  sky.day = day;
  sky.night = night;
  return sky;
}

// A tall canvas has room to spare above and below, so it can come closer.
float focal() { return 2.7 * mix(1.3, 1., smoothstep(.5, 1., iCanvasSize.x / iCanvasSize.y)); }

// The part of the sky that can be seen, directly or in the water: the tangent of half the bearing, and the height.
vec2 cloudReach() {
  vec2 slopes = iCanvasSize.xy / (min(iCanvasSize.x, iCanvasSize.y) * focal()), secants = sqrt(1. + slopes * slopes);
  return min(slopes / (secants + vec2(1, 0)) + vec2(.1, .07), vec2(2, 1));
}

// As the sine of its angle above the horizon.
const float HIGHEST_HILL = .13;

const vec3 MOONLIGHT = vec3(.62, .76, 1);

// The air and the clouds above the horizon. Alpha is how much of the sun, moon and stars gets through.
vec4 air(Sky sky, vec3 direction, int octaves) {
  float up = max(direction.y, 0.), fromSun = distance(direction, sky.sun), fromMoon = distance(direction, sky.moon);
  vec3 light = mix(sky.zenith, sky.haze, exp(-5.5 * up));
  light = mix(light, sky.glow, exp(-9. * up - 1.6 * fromSun * fromSun));
  light += sky.sunlight * (.22 * (1. - .6 * sky.day) * exp(-4. * fromSun) + 1.3 * exp(-22. * fromSun));
  vec3 moonGlow = MOONLIGHT * sky.night * (.07 * exp(-4. * fromMoon) + .3 * exp(-24. * fromMoon));

  // The clouds lie on a plane, stretched by the wind. Thin ones take the sun's colour, and thick ones shade themselves.
  vec2 place = direction.xz / (up + .09) * vec2(.75, 1.2) + vec2(.03 * iTime + 3., 7.);
  float depth = noiseFbm(place, octaves, .55) + .4 * cloudCover - .7;
  float cloud = smoothstep(0., .17, depth) * smoothstep(.01, .16, up);
  vec3 lit = .9 * sky.haze + sky.sunlight * (.35 + .3 * sky.day + 1.5 * exp(-3. * fromSun)) + 2. * moonGlow;
  vec3 shaded = .55 * sky.haze + .45 * sky.zenith;
  light = mix(light + moonGlow, mix(lit, shaded, smoothstep(.03, .3, depth)), .85 * cloud);
  return vec4(light, 1. - .95 * cloud);
}
