// The colours run from the depths of the folds to the sheen on their crests.
void mainImage(out vec4 color, in vec2 pixel) {
  vec4 here = readField(cloth, pixel / iResolution.xy);
  vec3 normal = normalize(vec3(-1.3 * depth * here.xy, 1));
  float lit = .5 + .5 * dot(normal, vec3(-.42, .72, .55));
  // Threads shine in a broad band where they face the lamp, and in a fainter one from the other side.
  vec2 tilt = vec2(dot(normal, vec3(-.4, .7, -.59)), dot(normal, vec3(.36, -.62, -.7)));
  vec2 shine = 1. / (1. + vec2(5, 4) * tilt * tilt);
  shine *= shine;
  float tone = lit * (.22 + 1.2 * here.z) + sheen * dot(shine * shine, vec2(.62, .22)) * (.45 + 2.6 * here.z);
  tone *= here.w;
  // The sheen eases towards the last colour and never reaches it, so that it keeps its shape.
  color = colorRampRead(ramp, tone * inversesqrt(1. + .8 * tone * tone));
  color.rgb *= 1. - shadow * (1. - color.rgb * .5) * (1. - smoothstep(0., .45, tone));
  color = finish(color, vec3(0), grain, pixel);
}
