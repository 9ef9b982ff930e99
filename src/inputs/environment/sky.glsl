// An afternoon over hills, in linear light. It is painted, not simulated: a white surface facing up comes to about 1.
out vec4 color;

const vec3 SUN = vec3(.6, .48, .64);
const vec3 SUNLIGHT = vec3(1, .88, .72);
// In radians: several texels, so that the disc is round.
const float SUN_RADIUS = .03;
const float SUN_RADIANCE = 1200.;

// Integer arithmetic gives every GPU the same clouds.
vec4 corners(vec2 cell) {
  uvec2 c = uvec2(ivec2(cell) + 4096);
  uvec4 h = (c.x + uvec4(0, 1, 0, 1)) * 0x9e3779b9u ^ (c.y + uvec4(0, 0, 1, 1)) * 0x85ebca6bu;
  h = (h ^ h >> 15) * 0xc2b2ae35u;
  h = (h ^ h >> 13) * 0x27d4eb2fu;
  return vec4(h >> 16) / 65535.;
}

float noise(vec2 p) {
  vec4 v = corners(floor(p));
  vec2 f = smoothstep(0., 1., fract(p));
  return mix(mix(v.x, v.y, f.x), mix(v.z, v.w, f.x), f.y);
}

// Octaves fade to their mean as they grow finer than a texel, which is `blur` wide.
float fbm(vec2 p, float blur) {
  float sum = .5, weight = .5;
  for (int i = 0; i < 5; i++) {
    sum += weight * (noise(p) - .5) * (1. - smoothstep(.3, .8, blur));
    p = mat2(1.6, 1.2, -1.2, 1.6) * p + 7.3;
    blur *= 2.;
    weight *= .52;
  }
  return sum;
}

void main() {
  vec3 d = normalize(directionAt(gl_FragCoord.xy));
  float up = abs(d.y), fromSun = distance(d, SUN);
  vec3 haze = mix(vec3(.62, .72, .86), vec3(1.15, 1.02, .86), exp(-1.6 * fromSun * fromSun));

  // One pattern, on a plane above and a plane below, makes both the clouds and the land.
  float depth = 1. / (up + .12);
  float scale = d.y > 0. ? 1.5 : 3.5;
  float pattern = fbm(d.xz * depth * scale + (d.y > 0. ? 5. : 40.), .006 * scale * depth * depth);

  vec3 sky = mix(vec3(.07, .19, .55), haze, exp(-4.5 * up));
  sky += SUNLIGHT * (.45 * exp(-3.5 * fromSun) + 4. * exp(-22. * fromSun));
  float cloud = smoothstep(.52, .7, pattern) * smoothstep(.02, .2, up) * smoothstep(.05, .3, fromSun);
  vec3 lit = vec3(1.05, 1.03, 1) + 1.6 * SUNLIGHT * exp(-3. * fromSun);
  sky = mix(sky, lit * mix(vec3(1), vec3(.56, .6, .7), smoothstep(.6, .85, pattern)), cloud * .92);
  sky += SUNLIGHT * SUN_RADIANCE * (1. - smoothstep(.8, 1.2, fromSun / SUN_RADIUS));

  vec3 land = mix(vec3(.13, .115, .09), vec3(.23, .195, .15), smoothstep(.15, .85, pattern));
  land = mix(land, haze * vec3(.45, .48, .5), exp(-14. * max(-d.y, 0.)));

  vec2 bearing = d.xz / max(length(d.xz), 1e-6);
  float far = .07 * noise(bearing * 3. + 11.) + .016 * noise(bearing * 11.);
  float near = .04 * noise(bearing * 4.5 + 23.) + .008 * noise(bearing * 17.) - .004;
  vec3 light = mix(haze * vec3(.62, .68, .76), sky, smoothstep(-.005, .005, d.y - far));
  color = vec4(mix(land, light, smoothstep(-.005, .005, d.y - near)), 1);
}
