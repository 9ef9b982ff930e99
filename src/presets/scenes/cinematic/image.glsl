// The lens and the film, in the order that light meets them.

void mainImage(out vec4 color, in vec2 at) {
  vec2 uv = at / iResolution.xy, outwards = uv - .5;
  // A lens is true at its centre, and parts the colours ever more towards its rim.
  vec3 light = postAberration(resolved, uv, .015 * aberration * outwards * length(outwards));
  light += glow * texture(halo, uv).rgb;
  light = postFilmic(2.2 * exposure * postVignette(light, uv, vignette));
  // The print: an S-curve deepens the shadows, which the tone map leaves rather thin.
  vec3 print = postToSrgb(light);
  color = vec4(postDither(mix(print, smoothstep(0., 1., print), .45), at), 1);
}
