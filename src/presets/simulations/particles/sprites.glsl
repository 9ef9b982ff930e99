// How each particle looks: its centre (xy), radius (z) and brightness (w).
const float BOKEH = .026; // the radius of a blur circle, for each unit of defocus

void mainImage(out vec4 sprite, in vec2 pixel) {
  int id = int(pixel.x) + GROUP * int(pixel.y);
  vec4 particle = stateLoad(motion, addressOf(id));
  vec2 chance = noiseRandom2(vec2(id, 2));
  float depth = home(id).z, size = (.0015 + .0036 * pow(chance.x, 10.)) * EYE / depth;
  float defocus = max(abs(EYE / depth - 1.) - .06, 0.);
  float smallest = .9 / sqrt(iCanvasSize.x * iCanvasSize.y);
  float radius = max(length(vec2(size, BOKEH * aperture * defocus)), smallest);

  // Blur spreads a particle's light. A true inverse square would leave the largest circles too faint to enjoy.
  float twinkle = 1. + .4 * sin(iTime * (1. + 2. * chance.y) + 40. * chance.x);
  float brightness = (.7 + 3. * chance.y * chance.y) * twinkle * pow(size / radius, 1.7);
  sprite = vec4(particle.xy, radius, brightness * (1. + 3. * length(particle.zw)));
}
