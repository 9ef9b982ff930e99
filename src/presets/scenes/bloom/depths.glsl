// Daylight from far above, and the furthest layer of the swarm. Both are soft, so a small buffer does.

void mainImage(out vec4 color, in vec2 at) {
  vec2 place = placeAt(at);
  vec3 cool = postToLinear(bellColor), warm = postToLinear(lampColor);
  float shafts = noiseValue(vec2(5. * place.x / (3. - place.y) + 2. * place.y, .15 * iTime));
  vec3 light = cool * .022 * (.5 + shafts) * pow(at.y / iResolution.y, 2.5);
  color = vec4(light + layerAt(place, 2., .5 * pixelSize() + .003, cool, warm), 1);
}
