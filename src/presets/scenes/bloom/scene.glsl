// The two nearer layers of the swarm, and specks adrift in the water, in front of the depths.

void mainImage(out vec4 color, in vec2 at) {
  float pixel = pixelSize();
  vec2 place = placeAt(at), drift = 9. * place + vec2(.03, .08) * iTime;
  vec3 cool = postToLinear(bellColor), warm = postToLinear(lampColor), speck = noiseRandom3(floor(drift));
  vec3 light = texture(depths, at / iResolution.xy).rgb;
  light += cool * 5. * pow(speck.z, 5.) * stroke(distance(fract(drift), .2 + .6 * speck.xy), .012, 6. * pixel);
  light += layerAt(place, 0., .6 * pixel, cool, warm) + layerAt(place, 1., .6 * pixel + .0022, cool, warm);
  color = vec4(light, 1);
}
